using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

public class TravelTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_contactors_and_ideal_sensors_any_rectangular_slab_keeps_within_a_millimetre_at_little_cost(int seed)
    {
        var grid = RandomSites.RectangularGrid(new Dice(seed));
        var site = Sites.Depot with
        {
            Grid = grid,
            Jacks = Sites.Depot.Jacks with { CapacityKn = 1000 },
            Slabs = [Sites.Depot.Slabs[0] with { ThicknessMm = 230 }],
            Steps = [new LiftStep([0], 1.8, 3.6)],
        };
        var lift = new Lift(site, PlantSettings.Ideal with { Seed = seed });

        lift.AssertFinishes();

        Assert.InRange(lift.Judge.WorstInTravelMm, 0.1, 1.0);
        Assert.InRange(lift.Judge.MaxStartsPerHour, 1, 240);
        Assert.InRange(lift.Judge.TimeRatio!.Value, 0.999, 1.03);
    }

    /// <summary>Setting off level, jacks would end a stair apart by their whole gain. Noise and a cycle scatter a stop by 0.2.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Once_their_gains_are_known_fast_jacks_wait_short_and_lead_by_half_of_what_they_gain(int seed)
    {
        var site = Sites.Depot with { Jacks = Sites.Depot.Jacks with { SpeedMmS = 1 } };
        var lift = new Lift(site, PlantSettings.Ideal with { Seed = seed, CalibrationErrorMm = 0 }).WorkToRise(100);
        var gainMm = lift.Simulation.Supervisor.Check.Thresholds.StairMm
            * site.Grid.Pairs.Max(pair => Math.Abs(lift.Plant.LiftingMmS(pair.First) - lift.Plant.LiftingMmS(pair.Second)));
        var worstMm = 0.0;
        lift.Simulation.Cycled += () =>
            worstMm = Math.Max(worstMm, site.Grid.Pairs.Max(pair => Math.Abs(lift.RiseMm[pair.First] - lift.RiseMm[pair.Second])));

        lift.WorkToRise(200);

        Assert.InRange(worstMm, 0.4 * gainMm, (gainMm / 2) + 0.2);
    }

    [Fact]
    public void One_seed_always_gives_the_same_run_and_another_seed_another()
    {
        static string TraceOf(long seed)
        {
            var simulation = new Simulation(Sites.ShortDepot, new() { Plant = new() { Seed = seed } });
            using var text = new StringWriter();
            Trace.Record(simulation, text, null);
            simulation.Run();
            return text.ToString();
        }

        Assert.Equal(TraceOf(5), TraceOf(5));
        Assert.NotEqual(TraceOf(5), TraceOf(6));
    }

    [Fact]
    public void A_slab_stiff_enough_to_carry_a_column_on_slack_rods_is_not_taken_for_a_lying_sensor()
    {
        var site = Sites.Depot with
        {
            Grid = new([3, 3, 3], [3, 3], 0),
            Jacks = Sites.Depot.Jacks with { CapacityKn = 900 },
            Slabs = [Sites.Depot.Slabs[0]],
            Steps = [new LiftStep([0], 0.6, 3.6)],
        };
        var lift = new Lift(site, PlantSettings.Ideal with { JackSpeedSpread = 0.06 }).WorkTo(Phase.Lift);
        bool AnySlack() => site.Grid.Columns.Any(column => lift.Plant.RodKn(column.Index) < 0.005 * 900);

        lift.RunUntil(() => lift.Activity.Phase != Phase.Lift || AnySlack());

        Assert.Equal(Phase.Lift, lift.Activity.Phase);
        lift.AssertFinishes();
    }

    [Theory]
    [InlineData(100)]
    [InlineData(1000)]
    public void A_lift_finishes_at_either_end_of_the_range_of_expiry(int expiryMs) =>
        new Lift(Sites.ShortDepot with { Control = new() { ExpiryMs = expiryMs } }).AssertFinishes();

    [Fact]
    public void In_steady_travel_neither_step_function_allocates()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(20);

        // Between two of the crew's looks at the screen, which do allocate.
        var least = Enumerable.Range(0, 5).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            lift.Simulation.RunFor(1200);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });

        Assert.Equal(0, least);
    }
}
