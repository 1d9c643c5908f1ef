using LiftControl.Core.Protocol;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>That the step function hands each guard what it needs, and each permit what the guards allow.</summary>
public class SupervisorTests
{
    [Fact]
    public void A_first_start_and_a_restart_are_told_apart()
    {
        Assert.Equal("gateway-started", new Supervisor(Sites.Depot, 1).Snapshot().Trip!.Cause.Kind);
        Assert.Equal("gateway-restarted", new HandGateway(Sites.Depot).Alarm!.Kind);
        Assert.Throws<ArgumentOutOfRangeException>(() => new Supervisor(Sites.Depot, 0));
    }

    [Fact]
    public void A_trip_and_what_followed_it_outlast_a_restart_and_a_deeper_cause_at_the_start_does_not_replace_it()
    {
        var before = HandGateway.Lifting(Sites.Depot).Set("B2", report => report with { Trip = new(Cause.Overload, 300, 270) }).Run(2000)
            .Set("A1", report => report with { Trip = new(Cause.Stalled) }).Step();

        var after = new HandGateway(Sites.Depot, checkpoint: before.Supervisor.Checkpoint())
            .Set("C4", report => report with { Trip = new(Cause.ColumnStarted) }).Run(200);

        var trip = after.Supervisor.Snapshot().Trip!;
        Assert.Equal(before.Alarm!.Message, trip.Cause.Message);
        Assert.Equal(["stalled", "gateway-restarted"], trip.Consequences.Select(alarm => alarm.Kind));
        after.Set("C4", report => report with { Trip = default }).Step().Do(new Command.Reset()).Run(200);
        Assert.Equal("column-started", after.Set("C4", report => report with { Trip = new(Cause.ColumnStarted) }).Step().Alarm!.Kind);
    }

    [Fact]
    public void A_checkpoint_says_how_far_this_gateway_got_once_the_last_ones_mark_has_been_checked()
    {
        var gateway = new HandGateway(Sites.Depot, state => state.MarkGateway(new(7, 20)));
        Assert.Equal(new(7, 20), Checkpoints.Parse(gateway.Supervisor.Checkpoint()).Mark);

        gateway.Run(200);

        Assert.Equal(new(HandGateway.Boot, gateway.PermitOf("A1").Epoch), Checkpoints.Parse(gateway.Supervisor.Checkpoint()).Mark);
    }

    [Theory]
    [InlineData(3, 20)]
    [InlineData(40, 40)]
    public void A_restarted_gateway_counts_its_epochs_on_from_its_journal_or_from_the_columns(uint remembered, uint epoch)
    {
        var supervisor = new HandGateway(Sites.Depot, state => state.MarkGateway(new(7, 20))).Supervisor;

        supervisor.Receive(0, new() { Boot = 100, Gateway = 8, Epoch = remembered }, 0);
        supervisor.Step(50);

        Assert.Equal(epoch, supervisor.Permits[0].Epoch);
    }

    [Fact]
    public void Heights_that_the_journal_cannot_explain_move_nothing()
    {
        var gateway = new HandGateway(Sites.Depot).Set("B2", Higher).Set("B3", Higher).Run(200);

        Assert.Equal(("unexplained", false), (gateway.Alarm!.Kind, gateway.Accepts(new Command.Reset())));
    }

    [Fact]
    public void A_slab_is_lowered_through_wind_that_stopped_its_lift()
    {
        var gateway = HandGateway.Lifting(Sites.Depot).Set("A1", report => report with { WindMS = 30 }).Run(2000);

        gateway.Do(new Command.MakeSafe()).Step().Do(new Command.Confirm(Chore.WedgesOut)).Do(new Command.Start()).Run(200);

        Assert.All(gateway.Permits, permit => Assert.Equal(Direction.Down, permit.Direction));
    }

    [Theory]
    [InlineData(Phase.Lift, "support-lost")]
    [InlineData(Phase.Preload, "rigging-settled")]
    [InlineData(Phase.Survey, "rigging-settled")]
    [InlineData(Phase.Release, "rigging-settled")]
    public void Only_a_slab_that_should_be_at_rest_can_have_its_rigging_settle(Phase phase, string kind)
    {
        var gateway = HandGateway.Ready(Sites.Depot, state =>
        {
            state.BeginStep(0, phase);
            state.Stroke!.RestAt(state.StoodMm);
        });

        Assert.Equal(kind, gateway.Set("B2", report => report with { Trip = new(Cause.SupportLost) }).Step().Alarm!.Kind);
    }

    [Fact]
    public void A_permit_gives_loads_as_the_columns_own_cell_reads_them()
    {
        var plain = HandGateway.Lifting(Sites.Depot).PermitOf("B2");
        var gateway = new HandGateway(Sites.Depot, state => state.Stroke!.Columns[B2].Tare(7))
            .Set("B2", report => report with { LoadKn = report.LoadKn + 7 }).Run(100).Do(new Command.Reset()).Run(100)
            .Do(new Command.Start()).Run(100);
        Assert.Equal((plain.TripLoadKn + 7, 1e6, 1e6), (gateway.PermitOf("B2").TripLoadKn, plain.LoadBoundKn, plain.ScrewBoundMm));

        // Slack rods are taken up until they are taut, at 6 kN, and for no more than 18 mm.
        var slack = gateway.Set("B2", report => report with { LoadKn = 7 }).Step().PermitOf("B2");

        Assert.Equal((13, 18), (slack.LoadBoundKn, slack.ScrewBoundMm));
    }

    [Fact]
    public void Going_down_the_bounds_are_below()
    {
        var gateway = HandGateway.Ready(Sites.Depot).Do(new Command.LowerBack()).Run(100);
        Assert.Equal((-1e6, -1e6), (gateway.PermitOf("B2").LoadBoundKn, gateway.PermitOf("B2").ScrewBoundMm));

        Assert.Equal(-18, gateway.Set("B2", report => report with { LoadKn = 0 }).Step().PermitOf("B2").ScrewBoundMm);
    }

    [Fact]
    public void A_ceiling_is_given_as_the_columns_own_wire_reads()
    {
        var plain = HandGateway.Lifting(Sites.Depot).PermitOf("B2");

        var shifted = new HandGateway(Sites.Depot, state => state.Stroke!.ShiftDatum(B2, 30))
            .Set("B2", report => report with { HeightMm = 470 }).Run(100).Do(new Command.Reset()).Run(100).Do(new Command.Start()).Run(100);

        Assert.Equal(plain.HeightBoundMm - 30, shifted.PermitOf("B2").HeightBoundMm, 1e-9);
    }

    [Fact]
    public void A_column_with_no_slab_is_told_so_and_trips_at_what_its_cell_may_read_on_slack_rods()
    {
        var supervisor = new Supervisor(Sites.Depot, 1);

        supervisor.Step(50);
        supervisor.Step(100);

        var permit = supervisor.Permits[B2];
        Assert.Equal((0, 0, 2), (permit.RodKnPerMm, permit.HeightBoundMm, permit.Serial));
        Assert.Equal(supervisor.Check.Thresholds.MostZeroKn, permit.TripLoadKn);
        Assert.Equal(321_600 / 2825.0, HandGateway.Lifting(Sites.Depot).PermitOf("B2").RodKnPerMm, 1e-9);
    }

    [Fact]
    public void A_column_is_let_off_its_own_count_through_its_permit()
    {
        var gateway = HandGateway.Lifting(Sites.Depot).Set("B2", report => report with { MismatchMm = 1, Reference = 1 });

        var permit = gateway.Run(1000).PermitOf("B2");

        Assert.Equal((2u, 0.75), (permit.Reference, permit.MismatchMm));
    }

    [Fact]
    public void A_command_is_journalled_before_what_it_sets_off_and_a_refusal_says_what_to_do_next()
    {
        var supervisor = HandGateway.Ready(Sites.Depot).Supervisor;
        List<LiftEvent> Taken()
        {
            var taken = new List<LiftEvent>();
            while (supervisor.TryTakeEvent(out var happening))
                taken.Add(happening);
            return taken;
        }

        Taken();
        var refusal = supervisor.Execute(new Command.HoldJog(), "operator", 20_000).Refusal!;
        supervisor.Execute(new Command.EnterSinking(new Dictionary<string, double> { ["B2"] = 5 }), "operator", 0);

        Assert.Matches("Next: .* then start", refusal.En);
        Assert.Equal([(typeof(LiftEvent.Commanded), 20_000), (typeof(LiftEvent.Tripped), 20_000)],
            Taken().Select(each => (each.GetType(), each.AtMs)));
    }

    [Fact]
    public void The_shape_of_a_rigged_slab_and_its_eta_reach_the_guard()
    {
        var bent = HandGateway.Lifting(Sites.Depot).Set("B2", report => report with { HeightMm = report.HeightMm + 9 }).Step();
        var slender = new HandGateway(Sites.Depot with { Columns = Sites.Depot.Columns with { SizeXMm = 100, SizeYMm = 100 } }).Run(100);

        Assert.Equal("difference", bent.Alarm!.Kind);
        Assert.Equal(9, Checkpoints.Parse(bent.Supervisor.Checkpoint()).Stroke!.PeakDifferenceMm.Max());
        Assert.Contains(slender.Supervisor.Snapshot().Trip!.Consequences, alarm => alarm.Kind == "unstable");
    }

    [Fact]
    public void Water_on_the_slab_is_named_when_it_overloads_a_column()
    {
        var gateway = HandGateway.Lifting(Sites.Depot);
        foreach (var column in Sites.Depot.Grid.Columns)
            gateway.Set(column.Id, report => report with { LoadKn = 1.2 * report.LoadKn });

        Assert.Equal("laden", gateway.Set("A2", report => report with { Trip = new(Cause.Overload) }).Step().Alarm!.Kind);
    }

    [Fact]
    public void A_gateway_with_no_journal_knows_that_it_has_missed_whatever_the_columns_remember()
    {
        var supervisor = new Supervisor(Sites.Depot, HandGateway.Boot);
        for (var column = 0; column < 12; column++)
        {
            supervisor.Receive(column, new() { Boot = 100, Gateway = 7, Epoch = 30 }, 0);
            supervisor.Receive(column, new() { Boot = 100, Gateway = HandGateway.Boot, WindMS = double.NaN }, 0);
        }

        supervisor.Step(50);

        Assert.True(supervisor.Snapshot().PositionUnknown);
    }

    [Fact]
    public void A_start_that_has_not_seen_the_last_stop_is_refused()
    {
        var gateway = HandGateway.Lifting(Sites.Depot).Do(new Command.Stop()).Run(2000);

        Assert.Equal((false, true),
            (gateway.Accepts(new Command.Start { SeenStops = 0 }), gateway.Accepts(new Command.Start { SeenStops = 1 })));
    }

    [Fact]
    public void A_bound_that_a_move_puts_on_a_screw_reaches_its_permit()
    {
        var gateway = HandGateway.Ready(Sites.Depot, state => state.BeginStep(0, Phase.SetDown));

        var permit = gateway.Do(new Command.Start()).Run(200).PermitOf("B2");

        // Its last rest is 500 mm down, and its rods need a few more to go slack.
        Assert.InRange(permit.ScrewBoundMm, -515, -501);
    }

    private static Report Higher(Report report) => report with { HeightMm = report.HeightMm + 5 };
}
