using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

public class PinTests
{
    [Fact]
    public void Progress_at_the_pins_counts_those_that_are_confirmed()
    {
        var lift = AtThePins();
        Assert.Equal(0, lift.Screen.Progress);

        Confirm(lift, "A1", "A2", "B2").Do(new Command.UndoPin("A2"));

        Assert.Equal(2 / 12.0, lift.Screen.Progress);
        Assert.Equal(["A1", "B2"], lift.Screen.Columns.Where(column => column.PinBy == "operator").Select(column => column.Id));
        Assert.Contains("A2's pin is not confirmed", lift.Refused(new Command.UndoPin("A2")), StringComparison.Ordinal);
    }

    [Fact]
    public void Undoing_the_last_pin_holds_the_set_down_back_and_leaves_the_others_confirmed()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.SetDown).Wait(1);

        lift.Do(new Command.UndoPin("B3"));

        Assert.Contains("B3's pin is in", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        Assert.Equal(["B3"], lift.Screen.Columns.Where(column => column.PinBy is null).Select(column => column.Id));
        lift.AssertFinishes();
    }

    [Fact]
    public void Once_the_set_down_has_begun_the_person_at_the_column_is_told_what_to_do_instead()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.SetDown).Wait(1).Do(new Command.Start()).Wait(2);

        Assert.Contains("press STOP", lift.Refused(new Command.UndoPin("B3")), StringComparison.Ordinal);
        lift.Do(new Command.Stop()).Wait(2);
        Assert.Contains("lift the slab clear", lift.Refused(new Command.ReportMisfit("B3")), StringComparison.Ordinal);
        Assert.False(lift.Screen.Offers.ChangePin);
    }

    [Fact]
    public void A_shim_that_does_not_fit_has_its_hole_surveyed_again_and_holds_up_no_other_column()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Lift);
        var b2 = lift.Index("B2");
        lift.Do(new Command.EnterHoles(new Dictionary<string, double> { ["B2"] = lift.Plant.SurveyHoleMm(b2) - 12 }));
        Confirm(lift.WorkTo(Phase.Pin).Wait(1), "B2").Do(new Command.ReportMisfit("B2"));

        Assert.Equal("operator says that the shims do not fit at B2.",
            lift.Screen.Warnings.Single(alarm => alarm.Column == "B2").Message.En);
        Assert.Null(lift.Simulation.Supervisor.Holes()[0].LevelsMm[b2]);
        Assert.Contains("Survey B2's hole again", lift.Refused(new Command.Confirm(Chore.Pin, "B2")), StringComparison.Ordinal);
        Confirm(lift, [.. lift.Site.Grid.Columns.Select(column => column.Id).Where(id => id != "B2")]);
        Assert.Equal(Wanted.Holes, lift.Screen.Next.Wanted);

        lift.AssertFinishes();
        Assert.True(lift.Events.OfType<LiftEvent.SetDown>().Single().Stroke.Accepted);
    }

    [Fact]
    public void A_hole_that_was_right_after_all_puts_the_slabs_rise_in_doubt()
    {
        var lift = AtThePins().Do(new Command.ReportMisfit("B2"));

        lift.Do(new Command.EnterHoles(new Dictionary<string, double> { ["B2"] = lift.Plant.SurveyHoleMm(lift.Index("B2")) }));

        Assert.Equal(["B2"], lift.Screen.LevelsWanted!.Value.ToArray());
        Assert.Empty(lift.Screen.Warnings);
        lift.AssertFinishes();
    }

    [Fact]
    public void A_hole_that_is_surveyed_again_is_still_held_against_its_first_figure()
    {
        var lift = AtThePins();
        var firstMm = lift.Plant.SurveyHoleMm(0);
        lift.Do(new Command.ReportMisfit("A1"));

        var refusal = lift.Refused(new Command.SurveyHoles([new("A1", lift.Plant.Rigged!.ToM, firstMm < -7 ? -1 : -14)]));

        Assert.EndsWith($"and was {firstMm} mm before. Correct them, or read them again and say that you have.", refusal,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_pin_that_did_not_carry_is_not_blamed_on_the_plates_nor_lifted_clear_twice()
    {
        var lift = new Lift(Sites.ShortDepot, "pin-missing:B2@10");
        lift.AssertStops();

        lift.FollowUntil(() => lift.Screen is { Activity.Phase: Phase.Pin, Next.Command: Command.Confirm });

        Assert.Equal("The slab did not rest on all its pins. Look at each pin that is not confirmed, and put it right.",
            lift.Screen.Warnings.Single(warning => warning.Kind == "shims").Text().En);
    }

    [Fact]
    public void A_slab_whose_only_pin_was_undone_is_not_lowered_until_someone_has_looked()
    {
        var lift = Confirm(AtThePins(), "A1").Do(new Command.UndoPin("A1")).Do(new Command.MakeSafe());

        lift.AssertNoMotorRunsFor(5);
        Assert.Equal(new Command.Confirm(Chore.PinsOut), lift.Screen.Next.Command);
        lift.AssertComesToRest();
    }

    [Fact]
    public void The_centre_of_gravity_of_a_hanging_slab_is_its_middle()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Preload);
        Assert.Null(lift.Screen.CentreOfGravity);

        var centre = lift.WorkToRise(30).Screen.CentreOfGravity!.Value;

        Assert.Equal(9, centre.XM, 0.1);
        Assert.Equal(6, centre.YM, 0.1);
    }

    private static Lift AtThePins() => new Lift(Sites.ShortDepot).WorkTo(Phase.Pin).Wait(2);

    private static Lift Confirm(Lift lift, params string[] ids) =>
        ids.Aggregate(lift, (same, id) => same.Do(new Command.Confirm(Chore.Pin, id)));
}
