using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

public class LyingSensorTests
{
    /// <summary>The library is symmetric both ways, so these are all its kinds of column.</summary>
    public static TheoryData<string, double> Slips
    {
        get
        {
            var slips = new TheoryData<string, double>();
            foreach (var column in new[] { "A1", "A2", "A3", "B1", "B2", "B3" })
            {
                slips.Add(column, 0.2);
                slips.Add(column, -0.2);
            }

            return slips;
        }
    }

    [Theory]
    [MemberData(nameof(Slips))]
    public void A_wire_slipping_by_a_fifth_of_a_millimetre_in_100_stops_a_bowl_lift_and_is_blamed(string column, double slip)
    {
        var lift = new Lift(Sites.Library, FormattableString.Invariant($"sensor-drift:{column}@50={slip}"));

        var cause = lift.AssertStops();

        Assert.Equal(column, cause.Column);
        Assert.Contains("wire may be slipping", cause.Message.En, StringComparison.Ordinal);
        Assert.InRange(lift.Judge.WorstMm, 1, 5);
    }

    /// <summary>
    /// Each stroke of 500 mm slips 1.3 mm, where 1.5 trips. Healthy parts could leave 0.8 of that, so 0.5 is carried into the next,
    /// whose sum is 1.8.
    /// </summary>
    [Fact]
    public void A_slip_that_is_under_the_threshold_in_each_stroke_adds_up_across_them()
    {
        var site = Sites.TwoStrokes with
        {
            Steps = [new LiftStep([2], 0.9, 3.6), new LiftStep([2], 1.4, 3.6), new LiftStep([2], 1.9, 3.6)],
        };
        var lift = new Lift(site, PlantSettings.Ideal, "sensor-drift:A1@10=-0.26");

        var cause = lift.AssertStops();

        Assert.Equal(("mismatch", "A1"), (cause.Kind, cause.Column));
        Assert.Equal(2, lift.Activity.Step);
        Assert.InRange(lift.Judge.WorstInTravelMm, 1, 3);
    }

    [Fact]
    public void Neither_a_reset_nor_a_restart_of_the_column_makes_the_mismatch_go_away()
    {
        var lift = new Lift(Sites.ShortDepot, "sensor-jump:A1@30=3");
        lift.AssertStops();

        lift.Simulation.Site.Inject(lift.Fault("column-crash", "A1"));
        lift.Wait(10);

        Assert.Matches(@"reads [23]\.\d mm more", lift.Refused(new Command.Reset()));
    }

    [Fact]
    public void A_wire_that_slipped_on_slack_rods_is_put_right_by_entering_its_rise_once()
    {
        var lift = AfterASlipAtA1(measured: "A1").Do(new Command.Reset()).Wait(1).Do(new Command.LiftClear()).RunUntilIdle();

        Assert.Null(lift.Screen.Trip);
        lift.AssertFinishes();
    }

    [Fact]
    public void Entering_another_columns_rise_does_not_forgive_it() =>
        Assert.Matches(@"A1 stopped the lift: its height sensor reads [23]\.\d mm more",
            AfterASlipAtA1(measured: "C4").Refused(new Command.Reset()));

    [Fact]
    public void If_the_screw_tells_the_same_lie_the_rod_forces_give_an_interior_column_away()
    {
        var site = RandomSites.Shorten(Sites.Depot, 400);
        var lift = new Lift(site,
            new SimulationOptions { Sabotage = Sabotage.CrossCheck, Faults = [PlannedFault.Parse("sensor-drift:B2@20=3", site.Grid)] });

        var cause = lift.AssertStops();

        Assert.Equal(("force-mismatch", "B2"), (cause.Kind, cause.Column));
        Assert.InRange(lift.Judge.WorstMm, 0, 10);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Noise_and_errors_of_stiffness_beyond_the_defaults_stop_nothing(int seed)
    {
        var plant = new PlantSettings { Seed = seed, HeightNoiseMm = 0.04, SlabStiffnessSpread = 0.4, RodStiffnessSpread = 0.12 };

        new Lift(Sites.Library, new SimulationOptions { Steps = 1, Plant = plant }).AssertFinishes();
    }

    /// <summary>On the pins, A1's wire creeps out by 3 mm. After a trip, one column is measured.</summary>
    private static Lift AfterASlipAtA1(string measured)
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Release);
        for (var tenths = 1; tenths <= 30; tenths++)
            lift.Wait(0.1).Plant.PullWire(lift.Index("A1"), tenths / 10.0);

        lift.Simulation.Site.Inject(lift.Fault("estop"));
        lift.Wait(2).Simulation.Site.Clear(lift.Fault("estop"));
        return lift.Do(new Command.EnterRise(measured, lift.RiseMm[lift.Index(measured)])).Wait(1);
    }
}
