using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Control.Tests.Column;

public class ScrewWatchTests
{
    /// <summary>1/16 mm a cycle, which adds up exactly.</summary>
    private const double ExactMmS = 1.25;

    [Theory]
    [InlineData(Direction.Up, 0.525)]
    [InlineData(Direction.Down, 0.525)]
    [InlineData(Direction.Up, 5)]
    public void A_screw_is_stalled_after_six_missing_pulses_and_200_ms_to_spin_up(Direction direction, double speedMmS)
    {
        var column = HandColumn.Running(direction, speedMmS).Run(2000);
        column.Pace = 0;

        var dueMs = (1000 * 0.6 / speedMmS) + 200;
        Assert.InRange(column.MsToTrip() ?? 0, dueMs, dueMs + 50);
        column.Shows(Cause.Stalled);
        Assert.True(column.Trip.Value > column.Trip.Limit);
        column.Step().Reset().Shows(Cause.None);
    }

    [Theory]
    [InlineData(Direction.Up)]
    [InlineData(Direction.Down)]
    public void A_stalled_screw_that_trembles_across_one_pulse_is_still_stalled(Direction direction)
    {
        var column = HandColumn.Running(direction).Run(2000);
        column.Pace = 0;
        column.Fault = inputs => inputs with { ScrewMm = inputs.ScrewMm + (column.NowMs / 50 % 2 * 0.1) };

        Assert.InRange(column.MsToTrip() ?? 0, 800, 950);
        column.Shows(Cause.Stalled);
    }

    [Theory]
    [InlineData(Direction.Up)]
    [InlineData(Direction.Down)]
    public void A_screw_that_turns_back_over_old_ground_is_not_stalled(Direction first)
    {
        var column = HandColumn.Running(first, ExactMmS).Run(6350).Start((Direction)(-(int)first)).Run(3200);

        column.Shows(Cause.None);
        Assert.Equal(1, column.Report.Pace);
    }

    [Fact]
    public void A_coast_counts_towards_the_pace_of_the_run_before_it()
    {
        // Two runs of 2 mm asked make 0.9 mm each, and the coast between them makes up the half.
        var column = HandColumn.Running(speedMmS: ExactMmS);
        column.Pace = 0.45;
        column.Run(1550).Terms = column.Terms with { SpeedShare = 0 };
        column.Step().Shift(0.4, 0.4).Terms = column.Terms with { SpeedShare = 1 };

        column.Step().Run(1600).Shows(Cause.None);
        Assert.Equal(0.55, column.Report.Pace, 1e-9);
    }

    [Fact]
    public void Ground_lost_to_a_reversed_motor_is_not_held_against_the_mended_one()
    {
        var column = HandColumn.Running(speedMmS: 5);
        column.Pace = -1;
        column.MsToTrip();
        column.Shift(-0.7, -0.7).Shift(-0.7, -0.7).Shows(Cause.Reversed);
        column.Pace = 1;

        column.Reset().Start(Direction.Up).Run(2000).Shows(Cause.None);
    }

    [Fact]
    public void Permits_that_keep_expiring_do_not_hide_a_stall()
    {
        var column = HandColumn.Running(speedMmS: 0.525);
        column.Pace = 0;

        for (var gap = 0; gap < 10; gap++)
        {
            column.Connected = false;
            column.Run(400).Connected = true;
            column.Run(150);
        }

        column.Shows(Cause.Stalled);
    }

    [Theory]
    [InlineData(0.49, Cause.Stalled)]
    [InlineData(0.51, Cause.PulsesLost)]
    public void If_the_slab_made_half_the_travel_it_is_the_pulses_that_are_lost(double risenMm, Cause cause)
    {
        // At 2 mm/s the stall is 0.6 + 0.4 = 1 mm of travel asked.
        var column = HandColumn.Ready(speedMmS: 2).Shift(heightMm: 0.25).Start(Direction.Up);
        column.Pace = 0;

        column.Shift(heightMm: risenMm).MsToTrip();

        column.Shows(cause);
    }

    [Theory]
    [InlineData(Direction.Up, 1, Cause.None)]
    [InlineData(Direction.Up, 0.5, Cause.None)]
    [InlineData(Direction.Up, 0.49, Cause.Slow)]
    [InlineData(Direction.Down, 0.5, Cause.None)]
    [InlineData(Direction.Down, 0.49, Cause.Slow)]
    public void A_jack_trips_below_half_speed_over_4_mm(Direction direction, double pace, Cause cause)
    {
        var column = HandColumn.Running(direction, ExactMmS).Run(3200);
        column.Pace = pace;

        column.Run(3150).Shows(Cause.None);
        Assert.Equal(1, column.Report.Pace);
        column.Step().Shows(cause);
        Assert.Equal(pace, column.Report.Pace, 1e-9);
    }

    [Fact]
    public void Pace_is_not_judged_across_a_stop()
    {
        var column = HandColumn.Running(speedMmS: ExactMmS);
        column.Pace = 0.1;
        column.Run(3000).Terms = column.Terms with { Power = false };
        column.Step().Pace = 1;

        column.Start(Direction.Up).Run(3200).Shows(Cause.None);
        Assert.Equal(1, column.Report.Pace);
    }

    [Theory]
    [InlineData(Direction.Up, 0.3, Cause.None)]
    [InlineData(Direction.Up, 0.31, Cause.Reversed)]
    [InlineData(Direction.Down, 0.3, Cause.None)]
    [InlineData(Direction.Down, 0.31, Cause.Reversed)]
    public void A_motor_that_starts_the_wrong_way_trips_after_three_pulses(Direction direction, double backMm, Cause cause)
    {
        var column = HandColumn.Running(direction);
        column.Pace = 0;

        column.Shift(heightMm: -(int)direction * backMm, screwMm: -(int)direction * backMm).Shows(cause);
    }

    [Theory]
    [InlineData(Direction.Up)]
    [InlineData(Direction.Down)]
    public void Reversal_is_counted_from_the_furthest_point(Direction direction)
    {
        var column = HandColumn.Running(direction, ExactMmS).Run(2000);
        column.Pace = -1;

        column.Run(200).Shows(Cause.None);
        column.Step().Shows(Cause.Reversed);
        Assert.Equal(5.0 / 16, column.Trip.Value);
    }

    [Theory]
    [InlineData(2, 0.89, Cause.None)]
    [InlineData(2, 0.91, Cause.Runaway)]
    [InlineData(2, -0.91, Cause.Runaway)]
    [InlineData(0.5, 0.44, Cause.None)]
    [InlineData(0.5, 0.46, Cause.Runaway)]
    public void A_screw_that_is_switched_off_may_coast_for_300_ms_and_three_pulses(double speedMmS, double coastMm, Cause cause)
    {
        var column = HandColumn.Running(speedMmS: speedMmS).Run(3000);
        column.Terms = column.Terms with { SpeedShare = 0 };
        column.Step();

        column.Shift(coastMm / 2, coastMm / 2).Run(1000).Shift(coastMm / 2, coastMm / 2).Shows(cause);
    }

    [Fact]
    public void A_runaway_that_has_come_to_rest_can_be_reset()
    {
        var column = HandColumn.Ready().Shift(heightMm: 1, screwMm: 1);
        column.Shows(Cause.Runaway);

        column.Reset().Shows(Cause.None);
    }

    /// <summary>At 5 mm/s a stall is 1.6 mm. A ramp of 300 ms asks for 0.875 mm, and each cycle after it for 0.25.</summary>
    [Fact]
    public void A_variable_drive_is_asked_for_no_more_than_its_ramp_gives()
    {
        var column = HandColumn.Running(speedMmS: 5, drive: DriveKind.Variable);
        column.Pace = 0;

        Assert.Equal(450, column.MsToTrip());
    }
}
