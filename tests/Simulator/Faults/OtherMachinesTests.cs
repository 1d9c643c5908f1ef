using LiftControl.Controller;
using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

/// <summary>Things that have gone wrong in other people's machines.</summary>
public class OtherMachinesTests
{
    [Fact]
    public void Starting_or_restarting_a_column_gives_no_motor_pulse()
    {
        var lift = new Lift(Sites.ShortDepot, "column-crash:B2@30");
        lift.RunUntil(() => lift.Simulation.FaultMs is not null).Wait(1);

        lift.AssertNoMotorRunsFor(30);

        Assert.False(lift.Screen.Columns[lift.Index("B2")].Stale);
    }

    [Fact]
    public void A_retained_permit_opens_nothing_for_a_column_that_reconnects_or_restarts()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30);
        var retained = lift.Simulation.Supervisor.Permits[0];
        Assert.Equal((Direction.Up, true), (retained.Direction, retained.Power));
        var inputs = new ColumnInputs { HeightMm = retained.HeightBoundMm - 50, LoadKn = 80, MainClosed = true };

        // Another boot at the very moment that the permit echoes, and the same boot a moment too late.
        var wakings = new[] { (retained.Boot + 2, retained.EchoMs), (retained.Boot, retained.EchoMs + retained.ExpiryMs + 1) };
        foreach (var (boot, fromMs) in wakings)
        {
            var column = new ColumnController(ColumnSettings.Of(lift.Site.Jacks), boot);
            for (var nowMs = fromMs; nowMs < fromMs + 2000; nowMs += 50)
            {
                column.Receive(retained with { Reset = true }, nowMs);
                Assert.Equal((Direction.Hold, false), (column.Step(inputs, nowMs).Motor, column.Step(inputs, nowMs).Main));
            }
        }
    }

    [Fact]
    public void A_dead_link_stops_the_motors_by_expiry_with_no_disconnect_to_wait_for()
    {
        var lift = new Lift(Sites.ShortDepot, "link-loss@30=1");

        lift.RunUntil(() => lift.Simulation.FaultMs is not null).Wait(0.4);

        Assert.InRange(lift.Plant.PoweredMs - lift.Simulation.FaultMs!.Value, 0, 300 + 50 + 30);
        Assert.All(lift.Site.Grid.Columns, column => Assert.False(lift.Plant.Read(column.Index).MainClosed));
    }

    [Fact]
    public void A_jog_whose_button_is_no_longer_heard_from_ends_within_half_a_second_and_a_late_heartbeat_does_not_revive_it()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30).Do(new Command.Stop()).Wait(2).Jog(Direction.Up, 3, "A1");
        var lastHeardMs = lift.Simulation.NowMs;
        Assert.Equal(lastHeardMs, lift.Plant.PoweredMs, 50.0);

        lift.Wait(0.6).Refused(new Command.HoldJog());
        lift.Wait(5);

        Assert.InRange(lift.Plant.PoweredMs - lastHeardMs, 0, 500);
    }

    [Fact]
    public void Jogging_is_refused_during_an_automatic_lift()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30);

        Assert.Contains("An automatic move is running", lift.Refused(new Command.Jog(["A1"], Direction.Up)), StringComparison.Ordinal);
        lift.Do(new Command.EndJog());

        Assert.Equal(RunState.Running, lift.Activity.State);
    }

    [Fact]
    public void A_dead_links_values_carry_their_age_and_look_stale()
    {
        var lift = new Lift(Sites.ShortDepot, "link-cut:B2@30");
        lift.RunUntil(() => lift.Simulation.FaultMs is not null).Wait(3);

        Assert.All(lift.Screen.Columns, column => Assert.Equal(column.Id == "B2", column.Stale));
        Assert.InRange(lift.Screen.Columns[lift.Index("B2")].AgeMs!.Value, 3000, 3200);
    }

    [Fact]
    public void Motion_does_not_come_back_with_the_cable_but_takes_a_reset_and_a_start()
    {
        var lift = new Lift(Sites.ShortDepot, "link-cut:B2@30");
        lift.AssertStops();

        lift.Simulation.Site.Clear(lift.Fault("link-cut", "B2"));
        lift.AssertNoMotorRunsFor(30);
        Assert.Contains("tripped", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        lift.Do(new Command.Reset()).AssertNoMotorRunsFor(30);

        lift.AssertFinishes();
    }

    [Theory]
    [InlineData("depot", "B2")]
    [InlineData("library-bowl", "B2")]
    [InlineData("library-bowl", "A1")]
    public void As_at_LAmbiance_Plaza_a_confirmed_pin_that_carries_nothing_keeps_every_rod_on(string name, string column)
    {
        var lift = new Lift(RandomSites.Shorten(Sites.Load(name), 100), $"pin-missing:{column}@30");

        Assert.Equal(column, lift.AssertStops().Column);

        Assert.NotEmpty(lift.Refused(new Command.Confirm(Chore.RodsReleased)));
        Assert.NotEmpty(lift.Do(new Command.Reset()).Wait(1).Refused(new Command.Confirm(Chore.RodsReleased)));
        Assert.True(lift.Plant.RodKn(lift.Index(column)) > 50);
        Assert.Null(lift.Judge.Violation());
    }
}
