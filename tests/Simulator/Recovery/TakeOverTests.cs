using System.Text.Json;
using System.Text.Json.Nodes;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

/// <summary>A gateway whose journal is lost, old, or of the first release.</summary>
public class TakeOverTests
{
    private static Lift InTheSecondStroke(out string backup)
    {
        var lift = new Lift(Sites.TwoStrokes).KeepJournal().WorkToRise(40);
        backup = lift.Simulation.Supervisor.Checkpoint();
        return lift.WorkUntil(() => lift.Activity is { Step: 2, Phase: Phase.Lift } && lift.RiseMm.Min() > 200);
    }

    private static Command.TakeOver Scaled(Command.TakeOver right, double by) =>
        right with { RisesMm = right.RisesMm.ToDictionary(rise => rise.Key, rise => by * rise.Value) };

    [Theory]
    [InlineData("gateway-crash")]
    [InlineData("power-dip")]
    public void A_backup_from_the_stroke_before_moves_nothing_whatever_is_pressed(string outage)
    {
        var lift = InTheSecondStroke(out var backup).RestartFrom(backup, outage);

        Assert.Equal(("unexplained", Wanted.TakeOver), (lift.Screen.Trip!.Cause.Kind, lift.Screen.Next.Wanted));
        Command[] pressed =
            [new Command.Reset(), new Command.Confirm(Chore.PositionChecked), new Command.Level(), new Command.MakeSafe(),
                new Command.Start()];
        Assert.All(pressed, command => lift.Refused(command));
        lift.Restart().AssertNoMotorRunsFor(10);
        Assert.Equal(Wanted.TakeOver, lift.Screen.Next.Wanted);
    }

    [Fact]
    public void A_gateway_with_no_journal_says_that_the_rods_are_loaded()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(40).RestartFrom(null, "power-dip");

        Assert.StartsWith("The rods carry a load", lift.Screen.Trip!.Cause.Message.En, StringComparison.Ordinal);
        Assert.False(lift.Screen.AtRest || lift.Screen.Trip.Routine);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_slab_that_has_been_taken_over_is_lowered_to_its_bed(bool bowl)
    {
        var lift = new Lift(bowl ? Sites.ShortLibrary : Sites.ShortDepot).WorkToRise(40).RestartFrom(null);

        lift.Recover().Wait(1).Do(new Command.LowerBack()).RunUntilIdle().AssertComesToRest();

        Assert.InRange(lift.RiseMm.Max(), -0.1, 0.1);
        lift.AssertFinishes();
    }

    [Fact]
    public void A_slab_that_has_been_taken_over_is_lowered_to_pins_that_the_gateway_never_saw()
    {
        var lift = InTheSecondStroke(out _).RestartFrom(null);

        lift.Do(lift.TakeOver()).Wait(1).Do(new Command.Reset()).Wait(1).Do(new Command.MakeSafe()).AssertComesToRest();

        Assert.InRange(lift.RiseMm.Average(), 98, 102);
        Assert.Null(lift.Judge.Violation());
    }

    [Fact]
    public void A_slab_that_has_been_taken_over_is_weighed_and_goes_on_and_its_landing_says_so()
    {
        var lift = InTheSecondStroke(out var backup).RestartFrom(backup);
        var weighings = lift.Events.OfType<LiftEvent.Weighed>().Count();

        lift.Do(lift.TakeOver()).Wait(1).Do(new Command.Reset()).AssertFinishes();

        Assert.Equal(weighings + 1, lift.Events.OfType<LiftEvent.Weighed>().Count());
        Assert.True(lift.Events.OfType<LiftEvent.SetDown>().Last().Stroke.TakenOver);
    }

    [Fact]
    public void A_backup_that_misses_a_whole_stroke_is_found_by_what_the_columns_remember()
    {
        var lift = new Lift(Sites.TwoStrokes).KeepJournal().WorkTo(Phase.Rig);
        var backup = lift.Simulation.Supervisor.Checkpoint();

        lift.WorkTo(Phase.Checklist, step: 2).RestartFrom(backup);

        Assert.StartsWith("The columns have made moves", lift.Screen.Trip!.Cause.Message.En, StringComparison.Ordinal);
        lift.Recover().AssertFinishes();
    }

    [Fact]
    public void Figures_that_cannot_be_right_are_refused_and_doubtful_ones_questioned()
    {
        var lift = InTheSecondStroke(out _).RestartFrom(null);
        var right = lift.TakeOver();
        Command.TakeOver With(double byMm) =>
            right with { RisesMm = new Dictionary<string, double>(right.RisesMm) { ["B2"] = right.RisesMm["B2"] + byMm } };

        Assert.StartsWith("Give a step from 1 to 2", lift.Refused(right with { Step = 3 }), StringComparison.Ordinal);
        Assert.StartsWith("That step lifts from 0 to 100", lift.Refused(right with { Step = 1 }), StringComparison.Ordinal);
        Assert.StartsWith("Give a rise for every column",
            lift.Refused(right with { RisesMm = right.RisesMm.Skip(1).ToDictionary() }), StringComparison.Ordinal);
        Assert.StartsWith("These rises put the slab out of step", lift.Refused(With(6)), StringComparison.Ordinal);
        lift.Refused(With(6));
        Assert.StartsWith("A slab of that shape", lift.Refused(With(-90) with { ReadAgain = true }), StringComparison.Ordinal);
        lift.Do(right).Refused(right);
    }

    [Fact]
    public void Rises_that_are_all_wrong_alike_are_questioned_where_the_wires_or_the_loads_speak_against_them()
    {
        var lift = new Lift(Sites.ShortDepot).KeepJournal().WorkToRise(10);
        var backup = lift.Simulation.Supervisor.Checkpoint();
        lift.WorkToRise(40).RestartFrom(backup);
        Assert.StartsWith("These rises are far from", lift.Refused(Scaled(lift.TakeOver(), 2)), StringComparison.Ordinal);

        lift.RestartFrom(null);

        Assert.Contains("the slab is on its bed", lift.Refused(Scaled(lift.TakeOver(), 0.001)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_slab_that_lands_far_above_its_bed_is_not_lifted_or_unrigged_until_its_rises_are_put_right()
    {
        var lift = new Lift(Sites.Depot).WorkToRise(25).RestartFrom(null);
        lift.Simulation.CrewRole = CrewRole.Hands;
        var right = lift.TakeOver();
        lift.Do(right with { RisesMm = right.RisesMm.ToDictionary(rise => rise.Key, rise => rise.Value + 223) });

        lift.Wait(1).Do(new Command.Reset()).Wait(1).Do(new Command.MakeSafe()).RunUntilIdle();

        Assert.Equal("landed-high", lift.Screen.Trip!.Cause.Kind);
        Assert.StartsWith("Levels are wanted", lift.Do(new Command.Reset()).Wait(1).Refused(new Command.Start()), StringComparison.Ordinal);
        Assert.StartsWith("The slab rests above", lift.Refused(new Command.Unrig()), StringComparison.Ordinal);
        lift.FollowUntil(() => lift.Screen.LevelsWanted is null);
        Assert.All(lift.Screen.Columns, column => Assert.InRange(column.RiseMm, -1, 1));
        lift.Do(new Command.Unrig());
    }

    [Fact]
    public void A_bowl_that_was_taken_over_too_low_is_not_undone_in_mid_air()
    {
        var lift = new Lift(Sites.ShortLibrary).WorkToRise(20);
        var stale = lift.TakeOver();
        lift.WorkToRise(80).RestartFrom(null).RunUntil(() => lift.Screen.Next.Column is null).Simulation.CrewRole = CrewRole.Hands;

        lift.Wait(3).Do(stale).Wait(1).Do(new Command.Reset()).Wait(1).Do(new Command.LowerBack()).RunUntilIdle();

        Assert.StartsWith("Levels are wanted", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        lift.AssertComesToRest();
        Assert.Null(lift.Judge.Violation());
    }

    [Fact]
    public void One_wire_that_was_knocked_while_the_power_was_off_is_measured_and_nothing_more()
    {
        var lift = new Lift(Sites.ShortDepot).KeepJournal().WorkToRise(40).Do(new Command.Stop()).Wait(3);
        lift.Simulation.CrewRole = CrewRole.Hands;
        lift.Simulation.Site.Inject(lift.Fault("power-dip"));
        lift.Wait(1).Simulation.Site.Inject(lift.Fault("sensor-jump", "B2", 6));

        lift.Wait(6).Do(new Command.Reset());

        Assert.StartsWith("B2's rise must be measured", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        lift.Recover().Do(new Command.Start()).AssertFinishes();
    }

    [Fact]
    public void A_wire_that_moved_unseen_bears_out_no_figure()
    {
        var lift = new Lift(Sites.ShortDepot).KeepJournal().WorkToRise(40).Do(new Command.Stop()).Wait(3);
        lift.Simulation.CrewRole = CrewRole.Hands;
        lift.Simulation.Site.Inject(lift.Fault("power-dip"));
        lift.Wait(1).Simulation.Site.Inject(lift.Fault("sensor-jump", "A1", -20));
        var mistypedMm = lift.Wait(12).RiseMm[0] - 20;

        lift.Refused(new Command.EnterRise("A1", mistypedMm));
        lift.Refused(new Command.EnterLevels(new Dictionary<string, double> { ["A1"] = mistypedMm }));

        Assert.Equal(Wanted.Levels, lift.Do(new Command.Confirm(Chore.Inspected)).Screen.Next.Wanted);
        lift.Recover().Do(new Command.Start()).AssertFinishes();
    }

    [Fact]
    public void A_journal_that_has_the_slab_on_its_pins_is_not_believed_while_the_rods_carry_it()
    {
        var lift = new Lift(Sites.ShortDepot).KeepJournal().WorkTo(Phase.Release);
        var backup = lift.Simulation.Supervisor.Checkpoint();

        lift.Do(new Command.LiftClear()).RunUntil(() => lift.Plant.RodKn(lift.Index("B2")) > 100).RestartFrom(backup);

        Assert.StartsWith("The rods carry a load", lift.Screen.Trip!.Cause.Message.En, StringComparison.Ordinal);
        lift.AssertComesToRest();
    }

    [Fact]
    public void No_reset_is_taken_until_the_journal_has_been_held_against_every_column()
    {
        var lift = new Lift(Sites.ShortDepot).KeepJournal().WorkTo(Phase.Rig);
        var backup = lift.Simulation.Supervisor.Checkpoint();
        lift.WorkToRise(10).Simulation.Site.Inject(lift.Fault("link-delay", value: 270));
        lift.RestartFrom(backup).Simulation.CrewRole = CrewRole.Hands;

        for (var press = 0; press < 100; press++)
            lift.Wait(0.35).Refused(new Command.Reset());

        lift.Simulation.Site.Clear(lift.Fault("link-delay", value: 270));
        Assert.Equal(Wanted.TakeOver, lift.Wait(2).Screen.Next.Wanted);
    }

    [Fact]
    public void A_name_can_be_proved_after_its_wire_has_been_anchored_afresh()
    {
        var lift = new Lift(Sites.ShortLibrary).WorkToRise(40);
        lift.Simulation.Site.Inject(lift.Fault("sensor-frozen", "A1"));
        lift.RestartFrom(null).Wait(10);
        Assert.Contains("sensor is stuck", lift.Screen.Next.Advice.En, StringComparison.Ordinal);

        lift.Simulation.Site.Clear(lift.Fault("sensor-frozen", "A1"));
        lift.Simulation.Site.Inject(lift.Fault("sensor-jump", "A1", 4));

        Assert.NotEqual("A1", lift.Wait(90).Screen.Next.Column);
    }

    /// <summary>The first release wrote this checkpoint as its gateway was killed in the second stroke, 300 mm up.</summary>
    [Fact]
    public void A_checkpoint_that_the_first_release_left_in_a_later_stroke_resumes()
    {
        var stored = File.ReadAllText(Repository.PathOf("tests/Simulator/Recovery/first-release-in-travel.json"));
        var datumsMm = JsonNode.Parse(stored)!["stroke"]!["datum_mm"].Deserialize<double[]>()!;
        var lift = new Lift(Sites.TwoStrokes, PlantSettings.Ideal);
        lift.WorkUntil(() => lift.Activity is { Step: 2, Phase: Phase.Lift } && lift.RiseMm.Min() >= 300).Do(new Command.Stop()).Wait(2);

        // While the power is off, each wire is anchored where it was in that lift.
        var columns = lift.Screen.Columns;
        lift.Simulation.Site.Inject(lift.Fault("power-dip"));
        lift.Simulation.Gateway.SwapJournalFor(stored);
        lift.Wait(0.5);
        for (var column = 0; column < datumsMm.Length; column++)
            lift.Plant.PullWire(column, columns[column].RiseMm - datumsMm[column] - columns[column].HeightMm!.Value);
        lift.Wait(7);

        Assert.Equal(("gateway-restarted", new Activity(2, Phase.Lift, RunState.Tripped)), (lift.Screen.Trip!.Cause.Kind, lift.Activity));
        lift.Do(new Command.Reset()).AssertFinishes();
    }
}
