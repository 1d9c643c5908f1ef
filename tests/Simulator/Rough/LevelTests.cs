using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

/// <summary>What the level is asked for, and what is done with its readings.</summary>
public class LevelTests
{
    private static readonly Site Seating = Sites.TwoStrokes with
    {
        Slabs = [Sites.Depot.Slabs[0] with { SeatM = 0.5 }],
        Steps = [new LiftStep([0], 0.5, 3.6)],
    };

    [Fact]
    public void A_seated_slab_is_not_released_until_every_column_has_been_read_by_the_level()
    {
        var lift = AwaitingLevels().Wait(60);
        Assert.Equal(12, lift.Screen.LevelsWanted!.Value.Length);
        Assert.Contains("read its rise at every column", lift.Refused(new Command.Confirm(Chore.RodsReleased)), StringComparison.Ordinal);

        lift.AssertFinishes();

        var record = lift.Events.OfType<LiftEvent.SetDown>().Last().Stroke;
        Assert.All(record.Sources!.Value, source => Assert.Equal(RiseSource.Level, source));

        // Two readings good to 0.5 mm have a standard deviation of 0.41 mm between them; the wires only add to what is known.
        Assert.All(record.RestingUncertaintyMm!.Value, mm => Assert.InRange(mm, 0.3, 3 * 0.41));
    }

    [Fact]
    public void An_ordinary_first_landing_needs_no_level()
    {
        var lift = new Lift(Sites.ShortDepot);

        lift.AssertFinishes();

        Assert.DoesNotContain(lift.Events, happening => happening is LiftEvent.Commanded { Command: Command.EnterLevels });
        Assert.All(lift.Events.OfType<LiftEvent.SetDown>().Single().Stroke.Sources!.Value, source => Assert.Equal(RiseSource.Hole, source));
    }

    [Fact]
    public void A_mistyped_level_is_questioned_and_changes_nothing_but_one_that_is_borne_out_is_taken()
    {
        var lift = AwaitingLevels();
        var (trueMm, shownMm) = (lift.RiseMm[0], lift.Screen.Columns[0].RiseMm);
        Command.EnterLevels Levels(double a1Mm) => new(new Dictionary<string, double> { ["A1"] = a1Mm, ["A2"] = lift.RiseMm[1] });

        Assert.Contains("bears out these readings: A1.", lift.Refused(Levels(trueMm + 9)), StringComparison.Ordinal);
        Assert.Contains("bears out these readings: A1.", lift.Refused(Levels(trueMm + 6)), StringComparison.Ordinal);
        Assert.Equal((12, shownMm), (lift.Screen.LevelsWanted!.Value.Length, lift.Screen.Columns[0].RiseMm));

        lift.Do(Levels(trueMm + 6.4) with { ReadAgain = true }).Wait(1);
        Assert.Equal(trueMm + 6.4, lift.Screen.Columns[0].RiseMm, 0.15);
    }

    [Theory]
    [InlineData("Z9", 500, "no column 'Z9'")]
    [InlineData("A1", 5000, "over 50 mm from its neighbours")]
    [InlineData("A1", double.NaN, "over 50 mm from its neighbours")]
    public void A_level_that_cannot_be_is_refused(string id, double riseMm, string reason) => Assert.Contains(reason,
        AwaitingLevels().Refused(new Command.EnterLevels(new Dictionary<string, double> { [id] = riseMm })), StringComparison.Ordinal);

    [Fact]
    public void Where_hole_and_wire_disagree_the_level_decides_before_any_shim_is_changed()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Lift);
        lift.Do(new Command.EnterHoles(new Dictionary<string, double> { ["B2"] = lift.Plant.SurveyHoleMm(lift.Index("B2")) - 4 }));

        lift.WorkTo(Phase.Survey).Simulation.CrewRole = CrewRole.Hands;

        Assert.Contains("B2", lift.Wait(10).Screen.LevelsWanted!.Value);
        Assert.Empty(lift.Events.OfType<LiftEvent.SetDown>());
    }

    /// <summary>Wire and hole are both wrong by 2.5 mm the same way, so that only the level can know.</summary>
    [Fact]
    public void A_slab_that_is_truly_out_at_its_seat_is_not_passed()
    {
        var lift = new Lift(Seating with { Tightened = new() { SeatedMm = 2.5 } }).WorkTo(Phase.Lift);
        lift.Do(new Command.EnterHoles(new Dictionary<string, double> { ["A1"] = lift.Plant.SurveyHoleMm(0) + 3 }));
        lift.Simulation.Site.Inject(lift.Fault("column-sink", "A1", 6));
        lift.Simulation.CrewRole = CrewRole.Hands;

        lift.RunUntilIdle().Simulation.Site.Clear(lift.Fault("column-sink", "A1"));
        lift.Simulation.CrewRole = CrewRole.Everything;
        lift.AssertStops();
        lift.Recover().AssertFinishes();

        Assert.False(lift.Events.OfType<LiftEvent.SetDown>().First().Stroke.Accepted);
    }

    [Fact]
    public void In_a_bowl_a_taped_rise_must_be_followed_by_the_level_before_the_slab_lifts_on()
    {
        var lift = new Lift(Sites.ShortLibrary, "sensor-jump:B2@30=4");
        lift.AssertStops();
        lift.Simulation.CrewRole = CrewRole.Hands;

        lift.Do(new Command.EnterRise("B2", lift.Plant.TapeRiseMm(lift.Index("B2")))).Wait(2).Do(new Command.Reset()).Wait(1);

        Assert.Contains("read its rise at B2", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        lift.AssertFinishes();
    }

    [Theory]
    [InlineData("depot", "A1")]
    [InlineData("depot", "B2")]
    [InlineData("library-bowl", "A1")]
    [InlineData("library-bowl", "B3")]
    public void A_sinking_column_is_named_and_stops_inside_the_limit(string name, string column)
    {
        var lift = new Lift(Sites.Load(name), $"column-sink:{column}@40");

        var cause = lift.AssertStops();

        Assert.Equal(("sinking", column), (cause.Kind, cause.Column));
        Assert.InRange(lift.Judge.WorstMm, 1, lift.Site.Limits.LiftingMm);
    }

    [Fact]
    public void On_four_columns_too_the_one_that_sinks_is_named()
    {
        var lift = new Lift(Sites.Depot with { Grid = new([6], [6], 1.5) }, "column-sink:B1@40");

        Assert.Equal("B1", lift.AssertStops().Column);
        Assert.Null(lift.Judge.Violation());
    }

    [Fact]
    public void If_nobody_reads_the_sinking_the_screen_says_so()
    {
        var lift = new Lift(Sites.Library).WorkTo(Phase.Lift);
        lift.Simulation.CrewRole = CrewRole.Hands;
        var everyMm = lift.Screen.Sinking!.EveryMm;

        lift.RunUntil(() => lift.RiseMm.Max() > everyMm - 10);
        Assert.DoesNotContain(lift.Screen.Warnings, warning => warning.Kind == "no-sinking");
        lift.Wait(20);

        Assert.Contains(lift.Screen.Warnings, warning => warning.Kind == "no-sinking");
    }

    [Fact]
    public void Weighing_again_needs_a_reason_and_a_slab_that_stands_in_mid_travel()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30);
        Assert.Contains("automatic move is running", lift.Refused(new Command.WeighAgain("Barrow")), StringComparison.Ordinal);
        lift.Do(new Command.Stop()).Wait(2);
        Assert.Contains("Say why", lift.Refused(new Command.WeighAgain(" ")), StringComparison.Ordinal);

        lift.Do(new Command.WeighAgain("Barrow")).RunUntilIdle();

        Assert.Equal((2, Phase.Pin), (lift.Events.OfType<LiftEvent.Weighed>().Count(), lift.Activity.Phase));
    }

    /// <summary>The operator never reads the level, and answers every trip by weighing again.</summary>
    [Fact]
    public void Weighing_again_and_again_does_not_follow_a_sinking_column_past_the_limit()
    {
        var lift = new Lift(Sites.Depot, "column-sink:B2@40").WorkTo(Phase.Lift);
        lift.Simulation.CrewRole = CrewRole.Hands;

        for (var tries = 0; tries < 10 && lift.RunUntilIdle().Screen.Trip is not null; tries++)
            lift.Do(new Command.Reset()).Wait(1).Do(new Command.WeighAgain("It tripped"));

        Assert.Contains("B2", lift.Screen.LevelsWanted!.Value);
        Assert.Contains("Levels are wanted first", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        Assert.InRange(lift.Judge.WorstMm, 2, 10);
    }

    [Fact]
    public void Parts_that_are_too_coarse_forbid_a_new_lift_but_not_one_that_is_under_way()
    {
        var coarse = Sites.ShortLibrary with { Jacks = Sites.Library.Jacks with { LeadErrorMm = 1.8 } };
        var hanging = new Lift(Sites.ShortLibrary).WorkToRise(30).Simulation.Supervisor.Checkpoint();

        Assert.Equal("Mend the site", new Supervisor(coarse, 1).Snapshot().Next.Label.En);
        Assert.Equal("Reset", new Supervisor(coarse, 1, hanging).Snapshot().Next.Label.En);
    }

    private static Lift AwaitingLevels()
    {
        var lift = new Lift(Seating).WorkTo(Phase.Survey);
        lift.Simulation.CrewRole = CrewRole.Hands;
        return lift.Wait(6);
    }
}
