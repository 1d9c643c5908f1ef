using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

/// <summary>From every state the screen leads to a slab at rest.</summary>
public class WayDownTests
{
    public static TheoryData<bool, Phase, double> Moments => new()
    {
        { false, Phase.Preload, 20 }, { false, Phase.BreakOut, 6 }, { false, Phase.Level, 0 }, { false, Phase.Weigh, 1 },
        { false, Phase.Lift, 20 }, { false, Phase.Pin, 0 }, { false, Phase.SetDown, 8 },
        { true, Phase.Preload, 20 }, { true, Phase.BreakOut, 30 }, { true, Phase.Level, 0 }, { true, Phase.Weigh, 1 },
        { true, Phase.Lift, 20 }, { true, Phase.Pin, 0 }, { true, Phase.SetDown, 8 },
    };

    [Theory]
    [MemberData(nameof(Moments))]
    public void Make_safe_brings_the_slab_to_its_nearest_rest_from_any_phase_in_wind(bool bowl, Phase phase, double afterS)
    {
        var lift = new Lift(bowl ? Sites.ShortLibrary : Sites.ShortDepot).WorkTo(phase);
        if (phase is Phase.Preload or Phase.SetDown)
            lift.Do(new Command.Start());
        lift.Wait(afterS).Simulation.Site.Inject(lift.Fault("wind"));
        lift.RunUntil(() => lift.Activity.State == RunState.Tripped).Wait(1);
        var highestMm = lift.RiseMm.Max();

        lift.Do(new Command.MakeSafe()).AssertComesToRest();

        Assert.InRange(lift.RiseMm.Max(), phase == Phase.SetDown ? 95 : -0.1, phase == Phase.SetDown ? highestMm : 0.1);
        Assert.Null(lift.Judge.Violation());
    }

    [Fact]
    public void In_wind_with_every_pin_in_the_big_button_sets_the_slab_down_on_them()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.SetDown);
        lift.Simulation.Site.Inject(lift.Fault("wind"));

        lift.Wait(2).Do(lift.Screen.Next.Command!).RunUntil(() => lift.Activity.Phase == Phase.Release);

        Assert.True(lift.Screen.AtRest);
        Assert.Contains(lift.Screen.Warnings, warning => warning.Kind == "surroundings");
        Assert.Contains("The wind is", lift.Refused(new Command.LiftClear()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_slab_that_is_snagged_in_break_out_can_be_lowered_back(bool bowl)
    {
        var lift = new Lift(bowl ? Sites.ShortLibrary : Sites.ShortDepot, "slab-snag:A2@break-out+1");
        Assert.Equal("overload", lift.AssertStops().Kind);

        lift.Do(new Command.Reset()).Wait(1).Do(new Command.LowerBack()).RunUntilIdle();

        Assert.True(lift.Screen.AtRest);
        Assert.Null(lift.Judge.Violation());
    }

    [Fact]
    public void A_slab_with_one_slack_rod_at_its_pins_is_lowered_back()
    {
        var lift = new Lift(Sites.ShortDepot, "rod-break:B2@pin");
        Assert.Equal("support-lost", lift.AssertStops().Kind);

        lift.Do(new Command.MakeSafe()).AssertComesToRest();

        Assert.InRange(lift.RiseMm.Max(), -0.1, 0.1);
    }

    [Fact]
    public void A_slab_that_was_lowered_back_is_unrigged_and_its_step_and_jacks_changed()
    {
        var site = Sites.TwoStrokes;
        var changed = site with { Jacks = site.Jacks with { SpeedMmS = 2 }, Steps = [new LiftStep([2], 0.6, 3.6)] };
        var lift = new Lift(site).WorkToRise(40);
        lift.Refused(new Command.Unrig());
        lift.Do(new Command.MakeSafe()).RunUntilIdle();
        Assert.NotNull(Supervisor.Reconcile(site, changed, lift.Simulation.Supervisor.Checkpoint()));

        lift.Do(new Command.Unrig()).Wait(1).Do(new Command.Confirm(Chore.RodsReleased));

        Assert.Null(Supervisor.Reconcile(site, changed, lift.Simulation.Supervisor.Checkpoint()));
        lift.AssertFinishes();
    }

    /// <summary>Fast contactors travel in a widened band, which the guard takes away from a slab that is out of step.</summary>
    [Theory]
    [InlineData(7.5, true)]
    [InlineData(7.5, false)]
    [InlineData(-7.5, true)]
    [InlineData(-7.5, false)]
    public void A_slab_that_is_out_of_step_on_fast_contactors_is_levelled_or_lowered(double outMm, bool levelling)
    {
        var site = Sites.ShortDepot with { Grid = new([6], [6], 1.5), Jacks = Sites.Depot.Jacks with { SpeedMmS = 2 } };
        var lift = new Lift(site).WorkToRise(60).Do(new Command.Stop()).Wait(3);
        var read = new Command.EnterLevels(new Dictionary<string, double> { ["A1"] = lift.RiseMm[1] + outMm });
        lift.Refused(read);

        lift.Do(read with { ReadAgain = true }).Wait(1).Do(levelling ? new Command.Level() : new Command.MakeSafe()).Wait(20);

        Assert.Null(lift.Screen.Trip);
        Assert.InRange(lift.Screen.WorstDifferenceMm, 0, 3);
    }

    [Fact]
    public void Props_that_wind_called_for_stay_in_until_the_last_pin_is()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Pin).Do(new Command.Confirm(Chore.Pin, "A1"));
        lift.Simulation.Site.Inject(lift.Fault("wind"));

        lift.Wait(5).Do(new Command.MakeSafe());

        Assert.Equal(new Command.Confirm(Chore.Pin, "A2"), lift.Screen.Next.Command);
        lift.AssertComesToRest();
    }

    [Fact]
    public void A_snagged_column_is_relieved_by_itself_before_anyone_frees_it()
    {
        var lift = new Lift(Sites.ShortDepot, "slab-snag:B2@40");
        lift.AssertStops();
        var screwsMm = lift.Site.Grid.Columns.Select(column => lift.Plant.ScrewMm(column.Index)).ToArray();

        lift.Do(lift.Screen.Next.Command!).Wait(1);
        Assert.Equal(new Command.Relieve("B2"), lift.Screen.Next.Command);
        lift.Do(new Command.Relieve("B2")).RunUntilIdle();

        var b2 = lift.Screen.Columns[lift.Index("B2")];
        Assert.InRange(b2.LoadKn!.Value, 0.9 * b2.ExpectedLoadKn, 1.02 * b2.ExpectedLoadKn);
        Assert.Equal(["B2"], lift.Site.Grid.Columns
            .Where(column => lift.Plant.ScrewMm(column.Index) != screwsMm[column.Index]).Select(column => column.Id));
        Assert.Equal(new Command.Confirm(Chore.Inspected), lift.Screen.Next.Command);
        Assert.StartsWith("Clear the gap around B2", lift.Screen.Next.Advice.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_site_that_now_fails_its_check_forbids_lifting_and_not_lowering()
    {
        var site = Sites.TwoStrokes;
        var failing = site with { Steps = [site.Steps[0], new LiftStep([2], 9, 5.4)] };
        var lift = new Lift(site).KeepJournal().WorkToRise(40).Do(new Command.Stop()).Wait(2);
        lift.Simulation.Gateway.Site = failing;

        lift.Restart().Do(new Command.Reset()).Wait(1);

        Assert.StartsWith("The site fails its checks", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        Assert.IsType<Command.MakeSafe>(lift.Screen.Next.Command);
        lift.AssertComesToRest();
    }

    [Theory]
    [InlineData("9.1.2")]
    [InlineData("4.2.2")]
    public void A_stricter_check_or_a_frame_past_its_limit_leaves_the_way_down_open(string clause)
    {
        var site = Sites.TwoStrokes;
        var lift = new Lift(site).KeepJournal().WorkToRise(40).Do(new Command.Stop()).Wait(2);
        lift.Simulation.Gateway.Site = clause == "9.1.2"
            ? site with { Jacks = site.Jacks with { RodStrengthMpa = 300 } }
            : site with { Footing = new Footing { RotationKnmPerRad = 400 } };

        lift.Restart();

        Assert.Equal(clause, lift.Simulation.Supervisor.Check.Findings[0].Clause);
        Assert.Equal(clause == "4.2.2", lift.Screen.Eta is < 0 or > 3);
        lift.Refused(new Command.Start());
        lift.AssertComesToRest();
        Assert.All(lift.RiseMm, riseMm => Assert.InRange(riseMm, -2, 2));
    }

    [Fact]
    public void A_full_disk_in_preload_leads_back_down()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Preload).Do(new Command.Start());
        lift.RunUntil(() => lift.Plant.RodKn(0) > 30).Do(new Command.Stop()).Simulation.Site.Inject(lift.Fault("disk-full"));

        Assert.IsType<Command.MakeSafe>(lift.Wait(2).Screen.Next.Command);
        lift.AssertComesToRest();
    }

    [Theory]
    [InlineData(0.35)]
    [InlineData(-0.35)]
    public void A_wire_that_shifts_a_little_before_preload_does_not_stop_the_rods_taking_their_load(double byMm) =>
        new Lift(Sites.ShortDepot, FormattableString.Invariant($"sensor-jump:B2@0={byMm}")).AssertFinishes();

    [Fact]
    public void Pins_that_the_crew_may_have_begun_are_asked_for_before_the_slab_goes_back()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Pin).Wait(1);

        lift.Do(new Command.MakeSafe()).AssertNoMotorRunsFor(5);

        Assert.Equal(new Command.Confirm(Chore.PinsOut), lift.Screen.Next.Command);
    }

    [Fact]
    public void Once_a_pin_is_confirmed_the_pins_are_the_nearest_rest()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Pin).Wait(1).Do(new Command.Confirm(Chore.Pin, "A1"));

        lift.Do(new Command.MakeSafe()).AssertComesToRest();

        Assert.InRange(lift.RiseMm.Min(), 95, 105);
    }

    [Fact]
    public void The_simulated_crew_does_not_lift_a_slab_that_a_person_has_made_safe()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30).Do(new Command.MakeSafe()).RunUntilIdle();
        lift.Simulation.CrewRole = CrewRole.Everything;

        lift.AssertNoMotorRunsFor(30);

        lift.Do(new Command.Start()).AssertFinishes();
    }
}
