using LiftControl.Core.Sites;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

public class ParkingTests
{
    [Theory]
    [InlineData(0.0, new double[0])]
    [InlineData(-0.4, new double[0])]
    [InlineData(-8.2, new[] { 5.0, 2, 1 })]
    [InlineData(-13.6, new[] { 10.0, 2, 2 })]
    public void A_hole_gets_the_fewest_plates_that_make_it_up(double holeMm, double[] platesMm)
    {
        var lift = new Lift(Sites.ShortDepot).WorkUntil(() => true);

        lift.Do(new Command.EnterHoles(lift.Site.Grid.Columns.ToDictionary(column => column.Id, _ => holeMm)));

        Assert.Equal(platesMm, lift.Screen.Columns[0].ShimsMm!.Value);
    }

    [Fact]
    public void Only_the_plates_on_site_are_asked_for()
    {
        var lift = new Lift(Sites.ShortDepot with { Control = new() { ShimPlatesMm = [3, 4] } }).WorkUntil(() => true);

        lift.Do(new Command.EnterHoles(lift.Site.Grid.Columns.ToDictionary(column => column.Id, _ => -6.0)));

        Assert.Equal([3.0, 3], lift.Screen.Columns[0].ShimsMm!.Value.ToArray());
    }

    [Theory]
    [InlineData("Z9", -3, "no column 'Z9'")]
    [InlineData("A1", 1800, "A1's hole is given as 1800 mm")]
    [InlineData("A1", double.NaN, "A1's hole")]
    public void A_bad_hole_level_is_refused_with_all_that_came_with_it(string id, double levelMm, string reason)
    {
        var lift = new Lift(Sites.ShortDepot).WorkUntil(() => true);

        var refusal = lift.Refused(new Command.EnterHoles(new Dictionary<string, double> { ["B2"] = -4, [id] = levelMm }));

        Assert.Contains(reason, refusal, StringComparison.Ordinal);
        Assert.All(lift.Screen.Columns, column => Assert.Null(column.HoleMm));
    }

    [Fact]
    public void The_slab_is_not_set_down_until_the_last_pin_is_confirmed()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Pin).Wait(2);
        foreach (var column in lift.Site.Grid.Columns.SkipLast(1))
            lift.Do(new Command.Confirm(Chore.Pin, column.Id));

        Assert.Contains("C4's pin is in", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        Assert.Contains("not asked for now", lift.Refused(new Command.Confirm(Chore.RodsReleased)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_hole_surveyed_too_low_is_found_out_and_the_shims_to_change_are_named()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Lift);
        var b2 = lift.Index("B2");
        lift.Do(new Command.EnterHoles(new Dictionary<string, double> { ["B2"] = lift.Plant.SurveyHoleMm(b2) - 7 }));

        lift.WorkTo(Phase.SetDown).WorkTo(Phase.Preload).Wait(2);

        Assert.False(lift.Events.OfType<LiftEvent.SetDown>().Single().Stroke.Accepted);
        Assert.Matches(@"B2 -[678]\b", lift.Screen.Warnings.Single(warning => warning.Kind == "shims").Remedy.En);
        Assert.NotEmpty(lift.Refused(new Command.Confirm(Chore.RodsReleased)));
        lift.AssertFinishes();

        // The sound columns keep their shims, so it rests no worse than if B2 had been entered rightly.
        var unharmed = new Lift(Sites.ShortDepot);
        unharmed.AssertFinishes();
        Assert.InRange(lift.Judge.WorstParkedMm, 0, unharmed.Judge.WorstParkedMm);
    }

    [Fact]
    public void Differences_that_a_slab_was_parked_with_survive_the_re_anchoring_of_its_sensors()
    {
        var lift = new Lift(Sites.TwoStrokes).WorkTo(Phase.Preload, step: 2).Wait(1);

        Assert.True(lift.RiseMm.Max() - lift.RiseMm.Min() > 1);
        Assert.All(lift.RiseMm.Zip(lift.Screen.Columns), column => Assert.Equal(column.First, column.Second.RiseMm, 0.15));
    }

    [Fact]
    public void Between_strokes_the_screws_run_back_and_the_jacks_climb()
    {
        var lift = new Lift(Sites.TwoStrokes).WorkTo(Phase.RunBack, step: 2);
        Assert.All(Enumerable.Range(0, 12), column => Assert.True(lift.Plant.ScrewMm(column) > 100));

        lift.WorkTo(Phase.Rig, step: 2);

        Assert.All(Enumerable.Range(0, 12), column => Assert.Equal(15, lift.Plant.ScrewMm(column), 1.0));
        Assert.Contains("5.40 m", lift.Screen.Chores.Single(chore => chore.Chore == Chore.JacksClimbed).Text.En, StringComparison.Ordinal);
    }

    [Fact]
    public void Wedges_go_in_before_the_rods_come_off()
    {
        var lift = new Lift(Sites.TwoStrokes).WorkTo(Phase.Release, step: 2);

        Assert.Contains("Wedge the slab first", lift.Refused(new Command.Confirm(Chore.RodsReleased)), StringComparison.Ordinal);
        lift.Do(new Command.Confirm(Chore.Wedged)).Do(new Command.Confirm(Chore.RodsReleased));

        Assert.Equal(Phase.Done, lift.Activity.Phase);
    }

    [Fact]
    public void A_stack_is_lifted_together_then_split_tied_and_fixed()
    {
        var site = Sites.TwoStrokes with
        {
            CoreStiffnessRatio = 12,
            Jacks = Sites.TwoStrokes.Jacks with { CapacityKn = 1200, RodAreaMm2 = 3200 },
            Slabs = [Sites.Depot.Slabs[0] with { SeatM = 0.3 }, Sites.Depot.Slabs[2] with { SeatM = 1.0 }],
            Steps = [new LiftStep([0, 1], 0.3, 3.6), new LiftStep([1], 1.0, 3.6), new TieStep(0), new FixStep(0, Joint.Cap),
                new FixStep(1, Joint.Welded)],
        };
        var lift = new Lift(site).WorkTo(Phase.Fix, step: 4);

        Assert.Equal(2, lift.Events.OfType<LiftEvent.PhaseBegan>().Count(began => began.Phase == Phase.BreakOut));
        Assert.Equal([3150, 1575], lift.Events.OfType<LiftEvent.Weighed>().Select(weighed => Math.Round(weighed.Weighing.DesignKn)));
        Assert.Contains("at least 10", lift.Refused(new Command.Confirm(Chore.CapStrength, Value: 9.9)), StringComparison.Ordinal);
        lift.AssertFinishes();
        Assert.Equal(300, lift.Plant.RiseMm(0)[0], 2.0);
        Assert.Equal(800, lift.Plant.RiseMm(1)[0], 2.0);
        Assert.Equal((true, true, true), (lift.Screen.Slabs[0].Tied, lift.Screen.Slabs[0].Fixed, lift.Screen.Slabs[1].Fixed));
    }

    [Fact]
    public void A_wedged_slab_is_not_lifted_clear_until_the_wedges_are_confirmed_out()
    {
        var lift = AwaitingWedges().Do(new Command.Confirm(Chore.Wedged));

        Assert.Contains("wedges are out", lift.Refused(new Command.LiftClear()), StringComparison.Ordinal);
        lift.Do(new Command.Confirm(Chore.WedgesOut)).Do(new Command.LiftClear()).RunUntilIdle();

        Assert.Equal(Phase.Pin, lift.Activity.Phase);
        lift.AssertFinishes();
    }

    [Fact]
    public void Wedges_count_in_eta_only_once_they_are_confirmed()
    {
        var lift = AwaitingWedges();
        var hanging = new Lift(lift.Site).WorkTo(Phase.Pin).Wait(1).Screen.Eta!.Value;
        var parked = lift.Screen.Eta!.Value;

        // On its pins the slab bears low on the columns instead of at the jacks. Wedged there, it stiffens them as well.
        Assert.InRange(parked, 1, hanging - 1e-3);
        Assert.InRange(lift.Do(new Command.Confirm(Chore.Wedged)).Wait(1).Screen.Eta!.Value, 1, parked - 1e-5);
    }

    private static Lift AwaitingWedges() => new Lift(Sites.ShortDepot with
    {
        Columns = Sites.ShortDepot.Columns with { TopBearingPins = true },
        Steps = [(LiftStep)Sites.ShortDepot.Steps[0] with { Wedge = true }],
    }).WorkTo(Phase.Release).Wait(1);

    [Fact]
    public void A_set_down_can_be_given_up_and_the_pins_are_then_confirmed_again()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Release);

        lift.Do(new Command.LiftClear()).RunUntilIdle();

        Assert.Equal(Phase.Pin, lift.Activity.Phase);
        Assert.All(lift.Screen.Chores, chore => Assert.Null(chore.DoneBy));
        lift.AssertFinishes();
    }
}
