using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

public class GatewayGuardTests
{
    [Fact]
    public void It_starts_tripped_and_cannot_be_reset_until_every_column_is_heard()
    {
        var guard = new HandGuard(Sites.Depot) { Cut = { "C4" } };
        guard.Move = guard.Move with { Rigged = false, Moving = Direction.Hold };

        Assert.False(guard.Run(2000).Guard.Reset());
        guard.Shows(Cause.GatewayStarted);

        guard.Cut.Clear();
        guard.Step().Shows(Cause.GatewayStarted);
        guard.Reset().Run(5000).Shows(Cause.None);
    }

    [Fact]
    public void It_cannot_be_reset_before_it_has_looked() => Assert.False(new HandGuard(Sites.Depot).Guard.Reset());

    [Fact]
    public void A_column_silent_for_over_a_second_trips_and_its_return_does_not_end_the_trip()
    {
        var guard = HandGuard.Ready(Sites.Depot);
        guard.Cut.Add("B3");

        guard.Run(1000).Shows(Cause.None);
        guard.Run(1).Shows(Cause.ColumnSilent, "B3");
        Assert.False(guard.Guard.Reset());

        guard.Cut.Clear();
        guard.Run(1000).Shows(Cause.ColumnSilent, "B3");
        guard.Reset().Shows(Cause.None);
    }

    [Theory]
    [InlineData(6, Cause.ColumnSilent, "A1")]
    [InlineData(7, Cause.NetworkSilent, null)]
    public void If_most_of_twelve_columns_are_silent_the_network_is_blamed(int silent, Cause cause, string? column)
    {
        var guard = HandGuard.Ready(Sites.Depot);
        guard.Cut.UnionWith(Sites.Depot.Grid.Columns.Take(silent).Select(cut => cut.Id));

        guard.Run(1050).Shows(cause, column);
        Assert.False(guard.Guard.Reset());
    }

    [Theory]
    [InlineData(1000, Cause.None)]
    [InlineData(1001, Cause.GatewayLate)]
    public void A_gateway_that_missed_over_a_second_trips_itself(int elapsedMs, Cause cause) =>
        HandGuard.Ready(Sites.Depot).Step(elapsedMs).Shows(cause);

    [Fact]
    public void A_column_that_restarts_trips_the_gateway_once()
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("A3", report => report with { Boot = 101, Epoch = 0 });

        guard.Step().Shows(Cause.ColumnStarted, "A3");
        guard.Reset().Shows(Cause.None);
    }

    [Fact]
    public void A_columns_trip_is_the_gateways_with_its_figures()
    {
        var breach = new Breach(Cause.Stalled, 0.72, 0.7);
        var guard = HandGuard.Ready(Sites.Depot).Set("C2", report => report with { Trip = breach, MismatchMm = 1 });

        guard.Step().Shows(Cause.Stalled, "C2");
        Assert.Equal((breach, guard.NowMs), (guard.First.Breach, guard.Guard.Latch.AtMs));
    }

    [Theory]
    [InlineData(5, Cause.None)]
    [InlineData(6, Cause.Stalled)]
    [InlineData(7, Cause.Stalled)]
    public void A_reset_trip_is_overlooked_only_until_its_column_has_heard_of_the_reset(uint epoch, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("C2", report => report with { Trip = new(Cause.Stalled) }).Step();
        guard.Move = guard.Move with { ResetEpoch = 6 };

        guard.Set("C2", report => report with { Epoch = epoch }).Reset().Shows(cause, "C2");
    }

    [Fact]
    public void A_new_trip_that_crosses_a_reset_on_the_link_is_raised()
    {
        var guard = new HandGuard(Sites.Depot).Step();
        guard.Move = guard.Move with { ResetEpoch = 6 };

        guard.Set("B2", report => report with { Trip = new(Cause.SupportLost) }).Reset().Shows(Cause.SupportLost, "B2");
    }

    [Theory]
    [InlineData(Cause.EmergencyStop, 0, 0)]
    [InlineData(Cause.Mismatch, -1.7, 1.5)]
    public void A_cause_that_stands_at_a_column_refuses_the_reset_and_is_named(Cause cause, double value, double limit)
    {
        var guard = HandGuard.Ready(Sites.Depot)
            .Set("B1", report => report with { Trip = new(cause), Standing = cause, MismatchMm = -1.7 })
            .Set("C4", report => report with { Standing = Cause.HeightLost, WindMS = 30 })
            .Step();

        Assert.False(guard.Guard.Reset());
        Assert.Equal(new Trip(new(cause, value, limit), Sites.Depot.Index("B1")), guard.Guard.Standing);
        guard.Shows(cause, "B1");
    }

    [Theory]
    [InlineData(Cause.Overload, 412, 400)]
    [InlineData(Cause.EmergencyStop, 0, 0)]
    public void A_standing_cause_has_the_figures_of_the_columns_trip_on_it_and_of_no_other(Cause standing, double value, double limit)
    {
        var guard = HandGuard.Ready(Sites.Depot)
            .Set("B1", report => report with { Trip = new(Cause.Overload, 412, 400), Standing = standing })
            .Step();

        Assert.Equal(new Breach(standing, value, limit), guard.Guard.Standing?.Breach);
    }

    /// <summary>The depot's limits: √(1600 × 0.18 kPa) = 16.97 m/s; 12.9 m / 1000; 25 mm (GBJ 130-90 9.5.5, 7.1.3, 9.6.1).</summary>
    [Theory]
    [InlineData(16.96, 12.9, 25, Cause.None, null)]
    [InlineData(16.98, 0, 0, Cause.Wind, null)]
    [InlineData(0, 12.91, 0, Cause.Plumb, "A2")]
    [InlineData(0, -12.91, 0, Cause.Plumb, "A2")]
    [InlineData(0, 0, 25.01, Cause.Drift, "A2")]
    [InlineData(0, 0, -25.01, Cause.Drift, "A2")]
    public void Wind_plumb_and_drift_trip_above_their_limits_and_stand_until_they_read_better(
        double windMS, double plumbMm, double driftMm, Cause cause, string? column)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("A2", report => report with { WindMS = windMS, PlumbMm = plumbMm, DriftMm = driftMm });

        guard.Step().Shows(cause, column);
        Assert.Equal(cause, guard.Guard.Standing?.Cause ?? Cause.None);

        guard.Set("A2", report => report with { WindMS = 0, PlumbMm = 0, DriftMm = 0 }).Step().Reset().Shows(Cause.None);
    }

    [Fact]
    public void An_anemometer_that_dies_in_a_gale_does_not_end_the_gale()
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("A1", report => report with { WindMS = 25 }).Step();

        Assert.False(guard.Set("A1", report => report with { WindMS = double.NaN }).Step().Guard.Reset());

        guard.Gauges.Enter(Gauge.Wind, new(8, -1, guard.NowMs, "operator"));
        guard.Step().Reset().Shows(Cause.None);
    }

    [Fact]
    public void An_entered_reading_over_its_limit_never_runs_out()
    {
        var guard = HandGuard.Ready(Sites.Depot);
        guard.Gauges.Enter(Gauge.Wind, new(20, -1, guard.NowMs, "operator"));
        guard.Step().Shows(Cause.Wind);

        Assert.False(guard.Step(24 * 3_600_000).Guard.Reset());

        guard.Gauges.Enter(Gauge.Wind, new(8, -1, guard.NowMs, "operator"));
        guard.Step().Reset().Shows(Cause.None);
    }

    /// <summary>GBJ 130-90 4.2.2: η is at most 3, and a negative one means that the columns have buckled.</summary>
    [Theory]
    [InlineData(1, Cause.None)]
    [InlineData(3, Cause.None)]
    [InlineData(3.001, Cause.Unstable)]
    [InlineData(0, Cause.Unstable)]
    [InlineData(-2, Cause.Unstable)]
    [InlineData(double.PositiveInfinity, Cause.Unstable)]
    [InlineData(double.NaN, Cause.Unstable)]
    public void Eta_must_be_positive_and_at_most_3(double eta, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot);
        guard.Move = guard.Move with { Eta = eta };

        guard.Step().Shows(cause);
        Assert.Equal(cause == Cause.None, guard.Guard.Reset());
    }

    [Fact]
    public void Loose_wires_have_no_shape_to_guard()
    {
        var guard = HandGuard.Ready(Sites.Depot);
        guard.Move = guard.Move with { Rigged = false };

        guard.Put("B2", 300).Step().Shows(Cause.None);
    }

    [Fact]
    public void Of_two_causes_that_stand_the_first_is_given()
    {
        var guard = HandGuard.Ready(Sites.Depot);
        (guard.MismatchMm[0], guard.MismatchMm[11]) = (2, 3);

        Assert.Equal(0, guard.Step().Guard.Standing!.Value.Column);
    }
}
