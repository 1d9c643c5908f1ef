using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

public class PermitIssuerTests
{
    [Fact]
    public void A_gateway_that_wakes_mid_lift_needs_a_reset_and_then_a_start()
    {
        var gateway = new HandGateway(Sites.Depot).Run(1000);
        Assert.False(gateway.Accepts(new Command.Start()));
        AllOff(gateway.Step());

        AllOff(gateway.Do(new Command.Reset()).Run(1000));

        gateway.Do(new Command.Start()).Run(100);
        Assert.All(gateway.Permits, permit => Assert.Equal((true, Direction.Up), (permit.Power, permit.Direction)));
    }

    [Fact]
    public void An_entered_reading_over_its_limit_outlasts_a_restart_of_the_gateway()
    {
        var before = HandGateway.Lifting(Sites.Depot).Do(new Command.EnterReading(Gauge.Plumb, 30, "B2")).Step();
        var after = new HandGateway(Sites.Depot, checkpoint: before.Supervisor.Checkpoint()).Run(200);

        Assert.False(after.Accepts(new Command.Reset()));
        Assert.True(after.Do(new Command.EnterReading(Gauge.Plumb, 5, "B2")).Step().Accepts(new Command.Reset()));
    }

    [Fact]
    public void A_permit_echoes_the_boot_and_stamp_of_its_own_columns_latest_report()
    {
        var gateway = HandGateway.Lifting(Sites.Depot).Set("B2", report => report with { StampMs = 77_000 }).Step();

        Assert.Equal(
            gateway.Reports.Select(report => (report.Boot, report.StampMs, 300)),
            gateway.Permits.Select(permit => (permit.Boot, permit.EchoMs, permit.ExpiryMs)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_ceiling_is_about_a_millimetre_above_the_slowest_column_on_the_curve(bool bowl)
    {
        var site = bowl ? Sites.Library : Sites.Depot;
        var gateway = HandGateway.Lifting(site).Set("A2", report => report with { HeightMm = report.HeightMm - 0.4 }).Step();

        var leadsMm = site.Grid.Columns.Select(column =>
            gateway.PermitOf(column.Id).HeightBoundMm + site.DepthMm(column.Index) - (HandGateway.LevelMm - 0.4)).ToArray();

        Assert.InRange(leadsMm[0], 0.6, 1.1);
        Assert.All(leadsMm, leadMm => Assert.Equal(leadsMm[0], leadMm, 1e-9));
    }

    [Fact]
    public void Lowering_mirrors_it_with_a_floor_under_the_highest()
    {
        var gateway = HandGateway.Ready(Sites.Depot).Set("C1", report => report with { HeightMm = HandGateway.LevelMm + 0.4 });

        Assert.All(gateway.Do(new Command.LowerBack()).Run(100).Permits, permit =>
        {
            Assert.Equal(Direction.Down, permit.Direction);
            Assert.InRange(HandGateway.LevelMm + 0.4 - permit.HeightBoundMm, 0.6, 1.1);
        });
    }

    [Fact]
    public void A_new_epoch_gives_no_direction_until_every_column_has_stood_still_in_it()
    {
        var gateway = HandGateway.Ready(Sites.Depot);
        var before = gateway.PermitOf("A1").Epoch;

        gateway.Cut.Add("C4");
        Assert.All(gateway.Do(new Command.Start()).Run(200).Permits, permit => Assert.Equal(Direction.Hold, permit.Direction));
        Assert.NotEqual(before, gateway.PermitOf("A1").Epoch);

        gateway.Set("C4", report => report with { Still = false }).Cut.Clear();
        Assert.All(gateway.Run(200).Permits, permit => Assert.Equal(Direction.Hold, permit.Direction));

        gateway.Set("C4", report => report with { Still = true });
        Assert.All(gateway.Step().Permits, permit => Assert.Equal(Direction.Up, permit.Direction));
    }

    [Fact]
    public void One_late_column_ends_every_permit()
    {
        var gateway = HandGateway.Lifting(Sites.Depot);
        gateway.Cut.Add("B3");

        Assert.All(gateway.Run(350).Permits, permit => Assert.Equal(1, permit.SpeedShare));
        Assert.All(gateway.Step().Permits, permit => Assert.Equal(0, permit.SpeedShare));
    }

    [Fact]
    public void A_trip_or_a_stop_cuts_every_columns_power_in_the_next_step()
    {
        AllOff(HandGateway.Lifting(Sites.Depot).Set("B3", report => report with { Trip = new(Cause.Stalled) }).Step());
        AllOff(HandGateway.Lifting(Sites.Depot).Do(new Command.Stop()).Step());
    }

    [Fact]
    public void A_reset_is_sent_until_the_column_has_adopted_its_epoch()
    {
        var gateway = new HandGateway(Sites.Depot).Run(100);
        Assert.All(gateway.Permits, permit => Assert.False(permit.Reset));
        gateway.Cut.Add("B3");

        gateway.Do(new Command.Reset()).Run(200);

        Assert.Equal((true, false), (gateway.PermitOf("B3").Reset, gateway.PermitOf("B2").Reset));
    }

    [Fact]
    public void A_jog_moves_its_own_column_only_as_far_as_the_guard_allows_and_ends_when_it_is_not_held()
    {
        var gateway = HandGateway.Lifting(Sites.Depot);
        Assert.False(gateway.Accepts(new Command.Jog(["B2"], Direction.Up)));

        gateway.Do(new Command.Stop()).Step().Do(new Command.Jog(["B2"], Direction.Up)).Run(300);

        Assert.Equal(gateway.PermitOf("B2"), Assert.Single(gateway.Permits, permit => permit.SpeedShare > 0));
        Assert.InRange(gateway.PermitOf("B2").HeightBoundMm - HandGateway.LevelMm, 1, 10 - 1.5);
        AllOff(gateway.Step());
        Assert.False(gateway.Accepts(new Command.HoldJog()));
    }

    [Fact]
    public void A_jog_far_below_the_pins_that_the_slab_last_rested_on_is_still_bounded_by_its_neighbours()
    {
        var gateway = HandGateway.Ready(Sites.Depot, state => state.Stroke!.RestAt(state.Stroke.RestMm.Select(_ => 1400.0)));

        gateway.Do(new Command.Start()).Step().Do(new Command.Stop()).Step().Do(new Command.Jog(["B2"], Direction.Up)).Run(150);

        Assert.InRange(gateway.PermitOf("B2").HeightBoundMm - HandGateway.LevelMm, 1, 10 - 1.5);
    }

    [Theory]
    [InlineData(1, 0, true)]
    [InlineData(-1.01, 0, false)]
    [InlineData(0, 0.1, true)]
    [InlineData(0, -0.13, false)]
    public void A_slab_resumes_only_with_the_heights_and_loads_that_it_stopped_with(double movedMm, double loadShare, bool resumes)
    {
        var gateway = HandGateway.Lifting(Sites.Depot).Do(new Command.Stop()).Run(2000);

        gateway.Set("B2", report => report with { HeightMm = report.HeightMm + movedMm, LoadKn = report.LoadKn * (1 + loadShare) }).Step();

        Assert.Equal(resumes, gateway.Accepts(new Command.Start()));
    }

    private static void AllOff(HandGateway gateway) => Assert.All(gateway.Permits, permit =>
        Assert.Equal((false, Direction.Hold, 0), (permit.Power, permit.Direction, permit.SpeedShare)));
}
