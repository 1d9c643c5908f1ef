using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using static LiftControl.Simulator.Tests.PlantBench;

namespace LiftControl.Simulator.Tests;

/// <summary>What lies between a motor and the slab.</summary>
public class LoadPathTests
{
    [Theory]
    [InlineData(0.7)]
    [InlineData(1)]
    public void The_stretch_is_that_of_the_length_not_yet_wound_in(double share)
    {
        var bench = new PlantBench(Exact with { ScrewShare = share }).Move(1500);

        Assert.Equal(ShareKn * (3600 - (share * 1500)) / (200 * 1608), bench.LostMm(0), 0.002);
    }

    [Fact]
    public void Jack_and_couplers_give_in_series_with_the_rods() =>
        Assert.Equal(ShareKn * (RodMmPerKn + 0.01), new PlantBench(Exact with { GiveMmPer100Kn = 1 }).Move(10).LostMm(0), 0.001);

    [Fact]
    public void Joints_bed_in_once_in_each_stroke_and_do_not_spring_back()
    {
        var bench = new PlantBench(Exact with { BeddingMm = 2 }).Move(10);
        var beddedMm = bench.Each(column => bench.LostMm(column) - (bench.Plant.RodKn(column) * RodMmPerKn));

        // 101 kN is 3.4 times a twentieth of the capacity, which leaves 3.4 % to come.
        Assert.All(beddedMm, mm => Assert.InRange(mm, 0.96, 1.94));
        bench.Move(-9.5);
        Assert.Equal(0, bench.TotalKn);

        bench.Move(9.5);
        Assert.All(bench.Columns, column =>
            Assert.Equal(beddedMm[column], bench.LostMm(column) - (bench.Plant.RodKn(column) * RodMmPerKn), 0.01));

        bench.Move(-10).Rig();
        Assert.InRange(bench.Move(10).LostMm(0) - (ShareKn * RodMmPerKn), 0.9, 2);
    }

    [Fact]
    public void One_coupler_snaps_home_while_the_slab_is_still_on_the_ground()
    {
        var bench = new PlantBench(Exact with { CouplerSnapMm = 0.5 }).Move(1);

        var loadsKn = bench.Each(bench.Plant.RodKn).Order().ToArray();
        Assert.Equal(0.5 / RodMmPerKn, loadsKn[1] - loadsKn[0], 1.5);
        Assert.Equal(loadsKn[1], loadsKn[3], 0.1);
        Assert.InRange(bench.RiseMm(0), 0, 0.03);
    }

    [Fact]
    public void Backlash_is_lost_on_reversing_and_regained_on_reversing_again()
    {
        var bench = new PlantBench(Exact with { BacklashMm = 1 }).Move(10);

        Assert.Equal((ShareKn * RodMmPerKn) - 1, bench.Move(-3).LostMm(0), 0.001);
        Assert.Equal(ShareKn * RodMmPerKn, bench.Move(3).LostMm(0), 0.001);
    }

    [Fact]
    public void A_screw_keeps_its_lead_error_from_stroke_to_stroke()
    {
        var bench = new PlantBench(Exact with { LeadErrorMm = 1.8 });
        double[] GainsMm() => bench.Move(100).Each(column => (bench.Plant.RodKn(column) * RodMmPerKn) - bench.LostMm(column));

        var firstMm = GainsMm();
        bench.Move(-100).Rig();

        // 1.8 mm in a stroke of 1,800 is 0.1 mm in 100.
        Assert.InRange(firstMm.Max(Math.Abs), 0.03, 0.1);
        Assert.Equal(firstMm, GainsMm(), (one, other) => Math.Abs(one - other) < 0.002);
    }

    [Theory]
    [InlineData(30, 30.0)]
    [InlineData(60, 36.0)]
    public void A_column_shortens_between_the_slabs_rest_and_the_jack_and_the_wire_goes_with_it(int grade, double modulusKnPerMm2)
    {
        var site = Square with { Columns = Square.Columns with { Concrete = new Concrete(grade) } };
        var bench = new PlantBench(Exact with { ColumnGive = 1 }, site);
        var offsetMm = bench.WireOffsetMm(0);

        bench.Move(10);

        var shortenedMm = ShareKn * 3600 / (modulusKnPerMm2 * 400 * 400);
        Assert.Equal((ShareKn * RodMmPerKn) + shortenedMm, bench.LostMm(0), 0.001);
        Assert.Equal(shortenedMm, bench.WireOffsetMm(0) - offsetMm, 0.001);
        Assert.Equal(0, bench.Plant.SunkMm(0));
    }

    [Theory]
    [InlineData(15, 50)]
    [InlineData(-15, 10)]
    public void Sun_lengthens_one_rows_rods_at_the_same_pace_whatever_the_tick(double warmerK, int tickMs)
    {
        var bench = new PlantBench(Exact with { SunK = warmerK }, tickMs: tickMs).Move(32).Wait(598_000);

        var grownMm = bench.Each(column => bench.LostMm(column) - (ShareKn * RodMmPerKn)).OrderBy(Math.Abs).ToArray();
        var expectedMm = 12e-6 * warmerK * (3600 - 32) * (1 - (1 / Math.E));
        Assert.Equal([0, 0, expectedMm, expectedMm], grownMm, (one, other) => Math.Abs(one - other) < 0.003);
        Assert.Equal(bench.RiseMm(0), bench.RiseMm(1), 0.001);
    }

    [Theory]
    [InlineData(DriveKind.Variable, 0.4, 0.3)]
    [InlineData(DriveKind.Contactor, 0, 0.08)]
    public void Only_an_inverter_has_to_wake_and_ramp(DriveKind drive, double readyS, double rampS)
    {
        var site = Square with { Jacks = Square.Jacks with { Drive = drive } };

        var bench = new PlantBench(Exact with { InverterReadyMs = 400, RampMs = 300 }, site).Run(2000, Direction.Up);

        Assert.Equal(SpeedMmS * (2 - 0.03 - readyS - (rampS / 2)), bench.Plant.ScrewMm(0) - 15, 0.002);
    }

    [Fact]
    public void An_inverter_whose_main_contactor_has_been_closed_is_awake()
    {
        var site = Square with { Jacks = Square.Jacks with { Drive = DriveKind.Variable } };

        var bench = new PlantBench(Exact with { InverterReadyMs = 400, RampMs = 1500 }, site).Wait(500).Run(2000, Direction.Up);

        Assert.Equal(SpeedMmS * (2 - 0.03 - 0.75), bench.Plant.ScrewMm(0) - 15, 0.003);
    }

    [Theory]
    [InlineData(0.4, 0, 1, 2, 3)]
    [InlineData(0.1, 0)]
    public void Motors_stand_for_longer_the_more_start_together(double standS, params int[] starting)
    {
        var bench = new PlantBench(Exact with { SupplySagMs = 400 }).Run(2000, Direction.Up, starting);

        Assert.Equal(SpeedMmS * (2 - 0.03 - standS - 0.04), bench.Plant.ScrewMm(0) - 15, 0.005);
    }
}
