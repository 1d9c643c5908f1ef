using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

/// <summary>Ways round the guards that a person could find from the screen.</summary>
public class ImpossibleMoveTests
{
    private static string[] All(Lift lift) => [.. lift.Site.Grid.Columns.Select(column => column.Id)];

    [Fact]
    public void A_slab_that_weighed_too_much_cannot_be_jogged_up_even_after_levelling()
    {
        var lift = new Lift(Sites.Depot, new PlantSettings { ExtraLoadKpa = 1.6 });
        Assert.Equal("overweight", lift.AssertStops().Kind);
        var weighedAtMm = lift.RiseMm.Max();

        lift.Do(new Command.Reset()).Wait(1).Do(new Command.Level()).RunUntilIdle();

        Assert.Contains("not been weighed within its limit", lift.Refused(new Command.Jog(All(lift), Direction.Up)),
            StringComparison.Ordinal);
        Assert.InRange(lift.RiseMm.Max(), 0, weighedAtMm + 1);
        Assert.IsType<Command.MakeSafe>(lift.Screen.Next.Command);
        lift.AssertComesToRest();
    }

    [Fact]
    public void Levelling_after_a_trip_does_not_free_the_jog()
    {
        var lift = new Lift(Sites.ShortDepot, "estop:B2@40");
        lift.AssertStops();
        lift.Simulation.Site.Clear(lift.Fault("estop", "B2"));

        lift.Wait(1).Do(new Command.Reset()).Wait(1).Do(new Command.Level()).RunUntilIdle();

        Assert.StartsWith("After a trip only moves", lift.Refused(new Command.Jog(All(lift), Direction.Up)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_screw_whose_rods_have_broken_runs_no_further_than_their_slack_however_often_it_is_started()
    {
        var lift = new Lift(Sites.Depot, "rod-break:B2@100");
        lift.AssertStops();
        var brokeAtMm = lift.Plant.ScrewMm(lift.Index("B2"));

        for (var press = 0; press < 10; press++)
        {
            lift.Recover().Wait(1);
            foreach (var command in new Command[] { new Command.Confirm(Chore.PositionChecked), new Command.Level(), new Command.Start() })
                lift.Simulation.Execute(command, "operator");
            lift.RunUntilIdle();
        }

        // 18 mm of slack is allowed for after the break, and after each of the two resets before the trip escalates.
        Assert.InRange(lift.Plant.ScrewMm(lift.Index("B2")) - brokeAtMm, 0, 3 * 18);
        Assert.IsType<Command.MakeSafe>(lift.Screen.Next.Command);
    }

    [Fact]
    public void A_right_rise_at_another_column_leaves_a_snagged_columns_trip_where_it_was()
    {
        var lift = new Lift(Sites.Depot, "slab-snag:B2@100");
        lift.AssertStops();
        var tripKn = lift.Screen.Columns[lift.Index("B2")].TripLoadKn;

        lift.Do(new Command.EnterRise("A1", Math.Round(lift.RiseMm[lift.Index("A1")]))).Wait(1);

        Assert.Equal(tripKn, lift.Screen.Columns[lift.Index("B2")].TripLoadKn, 3.0);
    }

    [Fact]
    public void Weighing_again_and_again_does_not_ratchet_a_snagged_columns_trip()
    {
        var lift = new Lift(Sites.Depot, "slab-snag:B2@100");
        lift.AssertStops();
        var tripsKn = new List<double>();

        for (var round = 0; round < 6; round++)
        {
            Command[] pressed =
                [new Command.Reset(), new Command.Confirm(Chore.EngineerAgreed), new Command.WeighAgain("try"), new Command.Start()];
            foreach (var command in pressed)
                lift.Wait(1).Simulation.Execute(command, "operator");
            tripsKn.Add(lift.RunUntilIdle().Screen.Columns[lift.Index("B2")].TripLoadKn);
        }

        // Only the doubt in a reaction, as the others draw a little ahead, may still add to it.
        Assert.InRange(tripsKn[^1], 0, 1.05 * tripsKn[1]);
        lift.Simulation.Site.Clear(lift.Fault("slab-snag", "B2"));
        Assert.Null(lift.Wait(5).Judge.Violation());
    }

    [Fact]
    public void A_rise_that_is_measured_at_release_has_the_landing_judged_again()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Release);
        var wrong = new Command.EnterLevels(new Dictionary<string, double> { ["B2"] = lift.RiseMm[lift.Index("B1")] + 7.8 });
        lift.Simulation.CrewRole = CrewRole.Hands;

        lift.Refused(wrong);
        lift.Do(wrong with { ReadAgain = true }).Wait(6);

        Assert.Equal(Phase.Preload, lift.Activity.Phase);
        Assert.DoesNotContain(lift.Screen.Chores, chore => chore.Chore == Chore.RodsReleased);
        Assert.Contains("B2", lift.Events.OfType<LiftEvent.SetDown>().Last().Stroke.Rejection!.En, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(18)]
    [InlineData(-18)]
    public void A_rise_that_is_mistyped_moves_nothing_however_it_is_sent(double byMm)
    {
        var lift = new Lift(Sites.ShortDepot, "sensor-jump:B2@40=5");
        lift.AssertStops();
        var wrongMm = lift.RiseMm[lift.Index("B2")] + byMm;
        var byLevel = new Command.EnterLevels(new Dictionary<string, double> { ["B2"] = wrongMm });

        Assert.StartsWith("Nothing else bears out", lift.Refused(new Command.EnterRise("B2", wrongMm)), StringComparison.Ordinal);
        lift.Refused(new Command.EnterRise("B2", wrongMm));
        lift.Refused(byLevel);
        Assert.Contains("would load the rods", lift.Refused(byLevel with { ReadAgain = true }), StringComparison.Ordinal);

        lift.Recover().AssertFinishes();
    }

    [Fact]
    public void A_rise_that_is_copied_from_a_lying_wire_is_not_taken()
    {
        var lift = new Lift(Sites.ShortDepot, "sensor-jump:B2@40=8");
        lift.AssertStops();

        lift.Refused(new Command.EnterRise("B2", lift.Screen.Columns[lift.Index("B2")].RiseMm));

        Assert.Equal((Wanted.Rise, "B2"), (lift.Do(new Command.Confirm(Chore.Inspected)).Screen.Next.Wanted, lift.Screen.Next.Column));
    }

    [Fact]
    public void After_wind_nothing_moves_until_someone_has_said_that_the_wedges_are_out()
    {
        var lift = new Lift(Sites.ShortDepot, "wind@40");
        lift.AssertStops();
        Assert.Equal(new Command.Confirm(Chore.Secured), lift.Screen.Next.Command);
        lift.Simulation.Site.Clear(lift.Fault("wind"));

        lift.Wait(2).Do(new Command.Reset());

        Assert.Equal(new Command.Confirm(Chore.WedgesOut), lift.Screen.Next.Command);
        Assert.Contains("wedges and props", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        lift.Do(new Command.Confirm(Chore.WedgesOut)).Do(new Command.Start()).AssertFinishes();
    }

    [Fact]
    public void Wedges_and_ties_are_undone_by_name_before_a_slab_is_lifted_again()
    {
        var site = Sites.TwoStrokes with
        {
            CoreStiffnessRatio = 10,
            Steps = [new LiftStep([2], 0.5, 3.6, Wedge: true), new TieStep(2), new LiftStep([2], 0.95, 5.4)],
        };

        var lift = new Lift(site).WorkTo(Phase.Rig, step: 3);

        Assert.Subset(lift.Screen.Chores.Select(chore => chore.Chore).ToHashSet(), new HashSet<Chore> { Chore.Untied, Chore.Unwedged });
    }

    [Fact]
    public void Nothing_that_holds_a_hanging_slab_can_be_changed_in_the_site_file()
    {
        var site = Sites.TwoStrokes;
        var checkpoint = new Lift(site).WorkToRise(30).Simulation.Supervisor.Checkpoint();
        Site[] changed =
        [
            site with { Grid = new(site.Grid.XSpansM, site.Grid.YSpansM, site.Grid.OverhangM + 0.3) },
            site with { Columns = site.Columns with { SizeXMm = site.Columns.SizeXMm + 50 } },
            site with { Slabs = site.Slabs.SetItem(2, site.Slabs[2] with { Form = new Core.Slabs.RibbedForm(120, 900, 60) }) },
            site with { Slabs = site.Slabs.SetItem(2, site.Slabs[2] with { Concrete = new(40) }) },
        ];

        Assert.All(changed, after => Assert.NotNull(Supervisor.Reconcile(site, after, checkpoint)));
    }

    [Fact]
    public void A_higher_grade_of_concrete_has_its_strength_confirmed_again()
    {
        var site = Sites.TwoStrokes;
        var checkpoint = new Lift(site).WorkTo(Phase.Rig).Simulation.Supervisor.Checkpoint();
        var stronger = site with { Slabs = site.Slabs.SetItem(2, site.Slabs[2] with { Concrete = new(50) }) };

        var screen = new Supervisor(stronger, 1, checkpoint).Snapshot();

        Assert.Equal(Phase.Rig, new Supervisor(site, 1, checkpoint).Activity.Phase);
        Assert.Equal((Chore.SlabStrength, 50), screen.Chores.Where(chore => chore is { DoneBy: null, Optional: false })
            .Select(chore => (chore.Chore, chore.LeastValue.GetValueOrDefault())).Single());
    }

    [Fact]
    public void Columns_that_were_swapped_while_the_site_was_off_are_found_by_a_new_nudge()
    {
        var lift = new Lift(Sites.TwoStrokes).KeepJournal().WorkTo(Phase.Checklist, step: 2);
        lift.Simulation.Site.Inject(lift.Fault("power-dip"));
        lift.Simulation.Site.Inject(lift.Fault("columns-swapped", "B2"));

        lift.Wait(7).Do(new Command.Reset());

        Assert.Equal("trial-failed", lift.AssertStops().Kind);
    }

    /// <summary>On this seed the wires of B2 and C2 were anchored 1 mm apart, so only their loads tell them apart.</summary>
    [Theory]
    [InlineData("A1")]
    [InlineData("B2")]
    public void Columns_that_were_swapped_under_a_hanging_slab_are_found_by_their_wires_and_loads(string column)
    {
        var lift = SwappedInAPowerCut(column);

        Assert.Equal(("swapped", column), (lift.Screen.Trip!.Cause.Kind, lift.Screen.Trip!.Cause.Column));
        lift.Refused(new Command.Reset());
        lift.Refused(new Command.EnterRise(column, 40));

        lift.Simulation.Site.Clear(lift.Fault("columns-swapped", column));
        lift.Recover().Do(new Command.Start()).AssertFinishes();
        Assert.DoesNotContain(lift.Events, happened => happened is LiftEvent.Commanded { Command: Command.TakeOver });
    }

    [Fact]
    public void A_bowl_is_not_taken_over_while_two_columns_have_each_others_names()
    {
        var lift = new Lift(Sites.ShortLibrary).WorkToRise(40).Do(new Command.Stop()).Wait(3);
        lift.Simulation.Site.Inject(lift.Fault("columns-swapped", "B2"));

        lift.RestartFrom(null, "power-dip").Wait(120);

        Assert.StartsWith("First prove B2's name", lift.Refused(lift.TakeOver()), StringComparison.Ordinal);
        lift.Simulation.Site.Clear(lift.Fault("columns-swapped", "B2"));
        lift.Recover().Do(new Command.MakeSafe()).AssertComesToRest();
        Assert.Null(lift.Judge.Violation());
    }

    [Fact]
    public void A_column_can_be_nudged_between_any_two_strokes()
    {
        var lift = new Lift(Sites.TwoStrokes).WorkTo(Phase.Checklist, step: 2).Wait(1);
        var starts = lift.Plant.Starts(lift.Index("B2"));

        lift.Do(new Command.Nudge("B2")).RunUntilIdle();

        Assert.Equal(starts + 2, lift.Plant.Starts(lift.Index("B2")));
    }

    [Fact]
    public void After_a_persons_stop_the_simulated_crew_starts_nothing_until_a_person_has()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30);
        lift.Simulation.CrewRole = CrewRole.Everything;

        lift.Do(new Command.Stop()).Wait(1).AssertNoMotorRunsFor(60);

        Assert.Equal("operator", lift.Screen.StoppedBy);
        lift.Do(new Command.Start()).AssertFinishes();
    }

    [Fact]
    public void A_start_that_was_sent_before_the_stop_was_seen_is_refused()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30);
        var seen = lift.Screen.Stops;
        lift.Simulation.Execute(new Command.Stop(), "foreman");

        Assert.StartsWith("STOP was pressed", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        Assert.StartsWith("STOP was pressed", lift.Wait(30).Refused(new Command.Start { SeenStops = seen }), StringComparison.Ordinal);
        lift.Do(new Command.Start { SeenStops = lift.Screen.Stops });
    }

    private static Lift SwappedInAPowerCut(string column)
    {
        var lift = new Lift(Sites.ShortDepot).KeepJournal().WorkToRise(40).Do(new Command.Stop()).Wait(3);
        lift.Simulation.Site.Inject(lift.Fault("power-dip"));
        lift.Simulation.Site.Inject(lift.Fault("columns-swapped", column));
        return lift.Wait(7);
    }
}
