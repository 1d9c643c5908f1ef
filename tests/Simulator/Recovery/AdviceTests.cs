using LiftControl.Core.Sites;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

/// <summary>What the screen says after a trip stays true, and points at the column that is at fault.</summary>
public class AdviceTests
{
    [Fact]
    public void A_loss_of_support_is_still_the_alarm_after_a_power_cut()
    {
        var lift = new Lift(Sites.ShortDepot, "rod-break:B2@40").KeepJournal();
        var before = lift.AssertStops();
        lift.Do(new Command.Acknowledge());

        var trip = lift.Restart("power-dip").Screen.Trip!;

        Assert.Equal((before, "operator"), (trip.Cause, trip.AcknowledgedBy));
        Assert.Contains(trip.Consequences, alarm => alarm.Kind == "gateway-restarted");
        Assert.DoesNotContain(trip.Consequences, alarm => alarm.Kind == "mismatch");
        Assert.DoesNotContain("slipping", lift.Refused(new Command.Reset()), StringComparison.Ordinal);
    }

    [Fact]
    public void After_a_lying_sensor_the_big_button_leads_through_inspection_and_measurement()
    {
        var lift = new Lift(Sites.ShortDepot, "sensor-jump:B2@40=5");
        lift.AssertStops();
        Assert.Equal([RecoveryStep.Inspect, RecoveryStep.Measure, RecoveryStep.Reset, RecoveryStep.Resume],
            lift.Screen.Recovery!.Value.Select(each => each.Step));

        lift.Do(lift.Screen.Next.Command!);
        Assert.Equal((Wanted.Rise, "B2", null), (lift.Screen.Next.Wanted, lift.Screen.Next.Column, lift.Screen.Next.Command));
        lift.Do(new Command.EnterRise("B2", lift.Plant.TapeRiseMm(lift.Index("B2")))).Wait(1);

        Assert.Equal("B2's rise is entered. Reset.", lift.Screen.Trip!.Cause.Remedy.En);
        Assert.IsType<Command.Reset>(lift.Screen.Next.Command);
    }

    [Fact]
    public void A_small_jump_that_is_reset_without_measuring_still_moves_nothing()
    {
        var lift = new Lift(Sites.ShortDepot, "sensor-jump:B2@40=1.1");
        lift.AssertStops();

        lift.Do(new Command.Reset());

        Assert.StartsWith("B2's rise must be measured", lift.Refused(new Command.Start()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_trip_that_keeps_coming_calls_for_the_level_and_then_for_an_engineer()
    {
        var lift = new Lift(Sites.Depot, "sensor-drift:B2@50=10");
        lift.AssertStops();

        Assert.Contains("has stopped the stroke before", lift.Recover().AssertStops().Remedy.En, StringComparison.Ordinal);
        Assert.Contains("stopped the stroke 3 times", lift.Recover().AssertStops().Remedy.En, StringComparison.Ordinal);
        lift.Recover();

        Assert.Contains(lift.Events, happened => happened is LiftEvent.Commanded { Command: Command.EnterLevels });
        Assert.Contains("until an engineer agrees", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        Assert.IsType<Command.MakeSafe>(lift.Screen.Next.Command);
        Assert.Equal("Bring to rest", lift.Screen.Recovery!.Value[^1].Label.En);
        lift.AssertComesToRest();
        Assert.Contains("An engineer must agree", lift.Refused(new Command.Unrig()), StringComparison.Ordinal);
        lift.Do(new Command.Confirm(Chore.EngineerAgreed)).Do(new Command.Start());
    }

    [Theory]
    [InlineData(10)]
    [InlineData(-10)]
    public void One_wrong_hole_level_changes_the_shims_at_that_column_alone(double byMm)
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Pin);
        var b2 = lift.Index("B2");
        lift.Do(new Command.EnterHoles(new Dictionary<string, double> { ["B2"] = Math.Min(0, lift.Plant.SurveyHoleMm(b2) + byMm) }));
        var shimsMm = lift.Screen.Columns.Select(column => column.ShimsMm!.Value.Sum()).ToArray();

        lift.WorkUntil(() => lift.Events.OfType<LiftEvent.SetDown>().Any()).Wait(1);

        var screen = lift.Screen;
        Assert.All(lift.Site.Grid.Columns.Where(column => column.Index != b2),
            column => Assert.Equal(shimsMm[column.Index], screen.Columns[column.Index].ShimsMm!.Value.Sum()));
        Assert.Matches(@"^[^0-9]*B2[^A-Z]*$", screen.Warnings.Single(warning => warning.Kind == "shims").Remedy.En.Replace("Lift", "lift")
            .Replace("Look", "look"));
        lift.Recover().AssertFinishes();
    }

    [Fact]
    public void A_failed_set_down_gives_its_reason_and_is_not_shown_as_a_preload_nearly_done()
    {
        var lift = new Lift(Sites.ShortDepot, "pin-missing:B2@40");
        lift.AssertStops();

        lift.Do(new Command.Reset());

        Assert.Equal("The pin did not carry at B2.", lift.Events.OfType<LiftEvent.SetDown>().Single().Stroke.Rejection!.En);
        Assert.Equal((true, "The set-down was not accepted."), (lift.Screen.LandingFailed, lift.Screen.Doing.En));
    }

    [Fact]
    public void A_slab_that_has_hung_long_at_its_pins_is_to_be_set_down_and_not_propped()
    {
        var lift = new Lift(Sites.ShortDepot).WorkTo(Phase.Pin).Wait(16 * 60);

        Assert.StartsWith("Finish the pins", lift.Screen.Warnings.Single(warning => warning.Kind == "hanging").Remedy.En,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_slab_that_awaits_its_wedges_has_the_eta_of_one_parked_without_any()
    {
        double EtaAtRelease(bool wedge) =>
            new Lift(Sites.TwoStrokes with { Steps = [new LiftStep([2], 0.5, 3.6, wedge)] }).WorkTo(Phase.Release).Wait(1)
                .Screen.Eta!.Value;

        Assert.Equal(EtaAtRelease(wedge: false), EtaAtRelease(wedge: true));
    }

    [Fact]
    public void A_mistyped_sinking_moves_no_rise_and_is_dropped_when_the_level_sides_with_the_wire()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(40);
        var a2 = lift.Index("A2");

        lift.Do(new Command.EnterSinking(new Dictionary<string, double> { ["A2"] = -8 })).Wait(3);
        Assert.Equal(lift.RiseMm[a2], lift.Screen.Columns[a2].RiseMm, 1.0);

        lift.Recover().Do(new Command.EnterSinking(new Dictionary<string, double> { ["A2"] = -0.8 })).AssertFinishes();
    }
}
