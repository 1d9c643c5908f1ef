using LiftControl.Controller;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;

namespace LiftControl.Simulator.Tests;

/// <summary>The plant against mechanics, with no controller: the test drives the pins.</summary>
public class PlantTests
{
    private static readonly PlantSettings Perfect = PlantSettings.Ideal with
    {
        SlabStiffnessSpread = 0,
        SlabWeightSpread = 0,
        RodStiffnessSpread = 0,
        MostRodSlackMm = 0,
        JackSpeedSpread = 0,
        SlowingAtCapacity = 0,
        SuctionKpa = 0,
    };

    /// <summary>Four columns under a square slab 9 m a side and 200 mm thick: 101.25 kN each. The rods are 3.6 m long.</summary>
    private static readonly Site Square =
        Sites.Depot with { Grid = new([6], [6], 1.5), Slabs = [Sites.Depot.Slabs[0]], Steps = [new LiftStep([0], 1.8, 3.6)] };

    private long nowMs;

    [Fact]
    public void A_hanging_slab_puts_its_weight_on_the_rods_and_stretches_them_by_FL_over_EA()
    {
        var plant = Rigged(Perfect);
        var screwMm = plant.ScrewMm(0);

        Run(plant, 20_000, [0, 1, 2, 3]);

        Assert.All(Enumerable.Range(0, 4), column => Assert.Equal(101.25, plant.RodKn(column), 0.01));
        Assert.Equal(101.25 * 3600 / (200 * 1608), plant.ScrewMm(0) - screwMm - plant.RiseMm(0)[0], 0.001);
    }

    [Fact]
    public void Raising_one_corner_twists_the_slab_and_the_reactions_still_balance()
    {
        var plant = Rigged(Perfect);
        Run(plant, 20_000, [0, 1, 2, 3]);

        Run(plant, 10_000, [0]);

        Assert.Equal(405, Enumerable.Range(0, 4).Sum(plant.RodKn), 0.01);
        Assert.Equal(plant.RodKn(0), plant.RodKn(3), 0.01);
        Assert.True(plant.RodKn(0) > plant.RodKn(1) + 5);
    }

    [Fact]
    public void Suction_holds_the_slab_to_its_limit_and_then_lets_it_jump()
    {
        var plant = Rigged(Perfect with { SuctionKpa = 1.5 });
        var (peakKn, jumpMm) = (0.0, 0.0);

        for (var cycle = 0; cycle < 100; cycle++)
        {
            var beforeMm = plant.RiseMm(0)[0];
            Run(plant, 50, [0, 1, 2, 3]);
            (peakKn, jumpMm) = (Math.Max(peakKn, plant.RodKn(0)), Math.Max(jumpMm, plant.RiseMm(0)[0] - beforeMm));
        }

        // 1.5 kPa on a quarter of 81 m² is 30.4 kN, which had stretched the rods by 0.34 mm. One cycle's travel is worth 2.3 kN.
        Assert.InRange(peakKn, 101.25 + 30.4 - 2.4, 101.25 + 30.4);
        Assert.Equal(0.34, jumpMm, 0.05);
    }

    [Fact]
    public void A_jack_coasts_for_its_contactors_delay_and_a_tenth_of_a_second()
    {
        var plant = new LiftPlant(Square, Perfect);
        Run(plant, 2000, [0]);
        var cutMm = plant.ScrewMm(0);

        Run(plant, 1000, []);

        Assert.Equal(0.525 * 0.130, plant.ScrewMm(0) - cutMm, 0.001);
    }

    [Fact]
    public void Outputs_left_on_without_the_watchdog_toggling_stop_the_motor()
    {
        var plant = new LiftPlant(Square, Perfect);
        Run(plant, 2000, [0]);
        var lastToggleMs = nowMs - 50;

        plant.Advance(nowMs + 10_000);

        Assert.Equal(Timing.WatchdogMs + 30, plant.PoweredMs - lastToggleMs);
        Assert.False(plant.Read(0).MainClosed);
    }

    [Fact]
    public void The_height_sensor_has_the_stated_noise()
    {
        var plant = Rigged(Perfect);
        var readings = Enumerable.Range(0, 20_000).Select(_ => plant.Read(0).HeightMm).ToArray();
        var mean = readings.Average();

        // 0.03 mm of noise, and steps of 0.05 mm, which add a twelfth of their square.
        Assert.Equal(Math.Sqrt((0.03 * 0.03) + (0.05 * 0.05 / 12)), Math.Sqrt(readings.Average(mm => (mm - mean) * (mm - mean))), 0.001);
    }

    private static LiftPlant Rigged(PlantSettings settings)
    {
        var plant = new LiftPlant(Square, settings);
        plant.Rig((LiftStep)Square.Steps[0]);
        return plant;
    }

    private void Run(LiftPlant plant, int ms, int[] rising)
    {
        for (var untilMs = nowMs + ms; nowMs < untilMs; plant.Advance(nowMs += 50))
        {
            for (var column = 0; column < 4; column++)
                plant.Drive(column, new ColumnOutputs(rising.Contains(column) ? Direction.Up : Direction.Hold, 1, true, nowMs % 100 == 0),
                    nowMs);
        }
    }
}
