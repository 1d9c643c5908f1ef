using LiftControl.Core.Protocol;

namespace LiftControl.Control.Tests.Column;

public class ColumnGuardTests
{
    [Fact]
    public void A_column_starts_tripped_and_no_permit_moves_it()
    {
        var column = new HandColumn();
        column.Shows(Cause.ColumnStarted);

        column.Start(Direction.Up).Run(1000).Shows(Cause.ColumnStarted);
        Assert.Equal((0, Cause.None), (column.Inputs.ScrewMm, column.Report.Standing));
    }

    [Fact]
    public void A_trip_cuts_the_power_at_once_and_latches_its_first_cause()
    {
        var column = HandColumn.Running();
        Assert.False(column.Controller.JustTripped);

        column.Fault = inputs => inputs with { EmergencyStop = true };
        column.Step().Shows(Cause.EmergencyStop);
        Assert.True(column.Controller.JustTripped);

        column.Fault = inputs => inputs with { LoadKn = double.NaN };
        column.Step().Shows(Cause.EmergencyStop);
        Assert.Equal((Cause.LoadCellLost, false), (column.Report.Standing, column.Controller.JustTripped));

        column.Fault = inputs => inputs;
        column.Start(Direction.Up).Run(1000).Shows(Cause.EmergencyStop);
        Assert.Equal(Cause.None, column.Report.Standing);
    }

    [Fact]
    public void A_trip_switches_the_motor_off_even_if_the_main_contactor_stays_closed()
    {
        var column = HandColumn.Running();
        column.Fault = inputs => inputs with { EmergencyStop = true, MainClosed = true };

        column.Run(1000).Shows(Cause.EmergencyStop);
    }

    [Fact]
    public void A_reset_needs_the_cause_gone_and_moves_nothing()
    {
        var column = HandColumn.Running();
        column.Fault = inputs => inputs with { EmergencyStop = true };
        column.Step().Reset().Shows(Cause.EmergencyStop);

        column.Fault = inputs => inputs;
        column.Run(500).Shows(Cause.EmergencyStop);
        column.Reset().Run(500).Shows(Cause.None);
        Assert.Equal((Direction.Hold, false), (column.Outputs.Motor, column.Outputs.Main));
        Assert.Equal(Direction.Up, column.Start(Direction.Up).Outputs.Motor);
    }

    [Fact]
    public void A_reset_that_is_sent_again_in_its_epoch_clears_no_later_trip()
    {
        var column = HandColumn.Ready();
        column.Terms = column.Terms with { Reset = true };
        column.Fault = inputs => inputs with { EmergencyStop = true };
        column.Step().Fault = inputs => inputs;

        column.Run(500).Shows(Cause.EmergencyStop);
    }

    [Theory]
    [InlineData(0, Cause.None)]
    [InlineData(-1, Cause.SupportLost)]
    public void A_reset_clears_only_a_trip_that_was_in_the_report_it_answers(int laterEchoMs, Cause cause)
    {
        var column = HandColumn.Ready().Shift(heightMm: -1, loadKn: -10);
        column.Connected = false;

        column.Controller.Receive(column.Answer() with { Epoch = 9, Reset = true, EchoMs = column.NowMs + laterEchoMs }, column.NowMs);

        column.Step().Shows(cause);
    }

    [Fact]
    public void A_second_of_silence_is_a_trip_that_the_link_coming_back_does_not_end()
    {
        var column = HandColumn.Running();
        column.Connected = false;

        column.Run(950).Shows(Cause.None);
        column.Run(1).Shows(Cause.PermitLost);

        column.Connected = true;
        column.Run(1000).Shows(Cause.PermitLost);
    }

    [Fact]
    public void A_lost_permit_stands_in_the_way_of_no_reset()
    {
        var column = HandColumn.Running();
        column.Connected = false;

        column.Run(2000).Shows(Cause.PermitLost);
        Assert.Equal(Cause.None, column.Report.Standing);
    }

    [Fact]
    public void Silence_and_late_cycles_are_no_trip_while_the_power_is_off()
    {
        var column = HandColumn.Ready();
        column.Connected = false;

        column.Step(60_000).Shows(Cause.None);
    }

    [Theory]
    [InlineData(200, Cause.None)]
    [InlineData(201, Cause.LateCycle)]
    public void A_late_cycle_is_named_before_the_watchdog_drops_at_250_ms(int elapsedMs, Cause cause) =>
        HandColumn.Running().Step(elapsedMs).Shows(cause);

    [Theory]
    [InlineData(Direction.Up, true, Cause.TravelLimit)]
    [InlineData(Direction.Up, false, Cause.None)]
    [InlineData(Direction.Down, true, Cause.None)]
    [InlineData(Direction.Down, false, Cause.TravelLimit)]
    public void A_rigged_screw_trips_on_running_into_a_limit_switch_and_may_run_off_one(Direction direction, bool top, Cause cause)
    {
        var column = HandColumn.Running(direction);
        column.Fault = inputs => inputs with { AtTop = top, AtBottom = !top };

        column.Step().Shows(cause);
        Assert.Equal(cause == Cause.None ? direction : Direction.Hold, column.Outputs.Motor);
    }

    [Fact]
    public void An_unrigged_screw_just_stops_at_its_switch()
    {
        var column = HandColumn.Ready(loadKn: 0).Start(Direction.Down, permit => permit with { RodKnPerMm = 0 });
        column.Fault = inputs => inputs with { AtBottom = true };

        column.Step().Shows(Cause.None);
        Assert.Equal((Direction.Hold, true), (column.Outputs.Motor, column.Report.AtBottom));
    }

    [Theory]
    [InlineData(Direction.Up, 6, true)]
    [InlineData(Direction.Up, 6.01, false)]
    [InlineData(Direction.Down, 6, true)]
    [InlineData(Direction.Down, 6.01, false)]
    public void An_unrigged_screw_does_not_turn_under_more_than_1_percent_of_capacity(Direction direction, double loadKn, bool turns)
    {
        var column = HandColumn.Ready(loadKn: loadKn).Start(direction, permit => permit with { RodKnPerMm = 0 });

        Assert.Equal(turns ? direction : Direction.Hold, column.Outputs.Motor);
    }

    [Theory]
    [InlineData(Direction.Up, 1.49, Cause.None)]
    [InlineData(Direction.Up, 1.51, Cause.SlabAgainstPermit)]
    [InlineData(Direction.Down, 1.49, Cause.None)]
    [InlineData(Direction.Down, 1.51, Cause.SlabAgainstPermit)]
    public void The_slab_may_spring_1_5_mm_back_from_the_furthest_that_it_has_been(Direction direction, double backMm, Cause cause)
    {
        // 1.25 mm/s is 1/16 mm a cycle, which adds up exactly.
        var column = HandColumn.Running(direction, speedMmS: 1.25).Run(4000);
        column.Terms = column.Terms with { SpeedShare = 0 };

        column.Run(5000).Load(200 + ((int)direction * backMm * HandColumn.RodKnPerMm)).Run(3000).Shows(cause);
    }

    /// <summary>5 % of 600 kN is 3 mm on rods of 10 kN/mm, and would be 6 mm on rods of 5.</summary>
    [Theory]
    [InlineData(10, 2.9, Cause.None)]
    [InlineData(10, 3.1, Cause.SlabAgainstPermit)]
    [InlineData(5, 3.9, Cause.None)]
    [InlineData(5, 4.1, Cause.SlabAgainstPermit)]
    public void On_very_soft_rods_it_may_spring_further(double rodKnPerMm, double backMm, Cause cause) => HandColumn.Ready()
        .Start(Direction.Up, permit => permit with { RodKnPerMm = rodKnPerMm, SpeedShare = 0 })
        .Shift(heightMm: -backMm, loadKn: backMm * rodKnPerMm).Run(3000).Shows(cause);

    [Fact]
    public void A_slab_that_only_swings_back_for_a_tenth_of_a_second_has_not_gone_the_wrong_way() =>
        HandColumn.Running().Run(1000).Load(500).Step().Load(200).Run(1000).Shows(Cause.None);

    [Theory]
    [InlineData(10, 10, Direction.Up)]
    [InlineData(10, 10.01, Direction.Hold)]
    [InlineData(24, 24, Direction.Up)]
    [InlineData(24.01, 6.01, Direction.Hold)]
    public void Unrigged_a_cell_may_read_what_the_gateway_allows_for_its_zero_up_to_4_percent(double tripKn, double loadKn, Direction motor)
    {
        var column = HandColumn.Ready(loadKn: loadKn).Start(Direction.Up, permit => permit with { RodKnPerMm = 0, TripLoadKn = tripKn });

        Assert.Equal(motor, column.Outputs.Motor);
    }

    [Fact]
    public void A_change_of_direction_forgets_the_furthest_height()
    {
        var column = HandColumn.Running().Run(4000);

        column.Start(Direction.Down).Run(8000).Start(Direction.Up).Run(1000).Shows(Cause.None);
    }

    [Fact]
    public void A_slab_that_sank_against_its_permit_can_be_reset_where_it_is()
    {
        var column = HandColumn.Running();
        column.Terms = column.Terms with { SpeedShare = 0 };
        column.Step().Load(400).MsToTrip();
        column.Shows(Cause.SlabAgainstPermit);

        Assert.Equal(Cause.None, column.Step().Report.Standing);
    }

    [Fact]
    public void An_unrigged_wire_may_be_pulled_any_way_while_the_screw_runs()
    {
        var column = HandColumn.Ready(loadKn: 0).Start(Direction.Up, permit => permit with { RodKnPerMm = 0 });

        column.Shift(heightMm: 100).Shift(heightMm: -100).Shows(Cause.None);
    }
}
