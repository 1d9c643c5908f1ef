using LiftControl.Core.Protocol;

namespace LiftControl.Control.Tests.Column;

public class SensorCrossCheckTests
{
    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void A_load_that_is_no_number_trips_in_the_same_cycle_and_a_height_in_the_third(double reading)
    {
        var (noHeight, noLoad) = (HandColumn.Running(), HandColumn.Running());
        noHeight.Fault = inputs => inputs with { HeightMm = reading };
        noLoad.Fault = inputs => inputs with { LoadKn = reading };

        Assert.Equal(Direction.Up, noHeight.Step().Outputs.Motor);
        noHeight.Step().Shows(Cause.None);
        Assert.Equal((Direction.Hold, Cause.HeightLost), (noHeight.Outputs.Motor, noHeight.Report.Standing));
        noHeight.Step().Shows(Cause.HeightLost);
        noLoad.Step().Shows(Cause.LoadCellLost);
    }

    [Fact]
    public void An_unrigged_column_needs_no_height_sensor()
    {
        var column = HandColumn.Ready(loadKn: 0).Start(Direction.Down, permit => permit with { RodKnPerMm = 0 });
        column.Fault = inputs => inputs with { HeightMm = double.NaN };

        Assert.Equal(Direction.Down, column.Run(1000).Outputs.Motor);
    }

    [Fact]
    public void A_sensor_that_comes_back_elsewhere_keeps_the_difference_against_it()
    {
        var column = HandColumn.Ready();
        column.Fault = inputs => inputs with { HeightMm = double.NaN };
        column.Shift(heightMm: 2).Run(100).Fault = inputs => inputs;

        column.Step().Reset().Shows(Cause.Mismatch);
    }

    [Theory]
    [InlineData(1.5, Cause.None)]
    [InlineData(1.53, Cause.Mismatch)]
    [InlineData(-1.5, Cause.None)]
    [InlineData(-1.53, Cause.Mismatch)]
    public void Height_and_screw_may_disagree_by_1_5_mm(double mismatchMm, Cause cause)
    {
        var column = HandColumn.Ready();

        column.Shift(mismatchMm / 3).Shift(mismatchMm / 3).Shift(mismatchMm / 3).Shows(cause);
        Assert.Equal(mismatchMm, column.Report.MismatchMm, 1e-9);
    }

    [Theory]
    [InlineData(Direction.Up, 0.002)]
    [InlineData(Direction.Up, -0.002)]
    [InlineData(Direction.Down, 0.002)]
    public void A_wire_that_slips_0_2_mm_in_100_trips_after_750_mm(Direction direction, double slip)
    {
        var column = HandColumn.Running(direction, speedMmS: 5);
        column.Fault = inputs => inputs with { HeightMm = inputs.HeightMm * (1 + slip) };

        column.Run(149_900).Shows(Cause.None);
        column.Run(200).Shows(Cause.Mismatch);
    }

    [Fact]
    public void A_frozen_sensor_trips_when_the_screw_has_made_1_5_mm()
    {
        var column = HandColumn.Running();
        column.Fault = inputs => inputs with { HeightMm = 0 };

        Assert.InRange(column.MsToTrip() ?? 0, 1500, 1550);
        column.Shows(Cause.Mismatch);
    }

    [Theory]
    [InlineData(0.74, 0, Cause.None)]
    [InlineData(0.76, 0, Cause.HeightJump)]
    [InlineData(-0.74, 0, Cause.None)]
    [InlineData(-0.76, 0, Cause.HeightJump)]
    [InlineData(-1, -1.5, Cause.HeightJump)]
    [InlineData(1, -20, Cause.HeightJump)]
    public void A_step_over_0_65_mm_and_a_cycles_travel_is_a_jump_once_it_has_stayed_for_three_samples(
        double stepMm, double gainedKn, Cause cause)
    {
        var column = HandColumn.Ready(speedMmS: 2).Shift(heightMm: stepMm, loadKn: gainedKn).Step();
        column.Shows(Cause.None);

        column.Step().Shows(cause);
    }

    [Theory]
    [InlineData(-1, -1.6, Cause.SupportLost)]
    [InlineData(-1, 20, Cause.SupportLost)]
    [InlineData(-0.7, -1.6, Cause.None)]
    [InlineData(0, -80, Cause.SupportLost)]
    [InlineData(0.2, -100, Cause.None)]
    public void A_fall_that_jolts_the_load_is_a_loss_of_support_in_the_same_cycle(double stepMm, double gainedKn, Cause cause) =>
        HandColumn.Ready(speedMmS: 2).Shift(heightMm: stepMm, loadKn: gainedKn).Shows(cause);

    [Theory]
    [InlineData(true, Cause.None)]
    [InlineData(false, Cause.SupportLost)]
    public void A_fall_as_its_own_contactor_switches_holds_the_motor_and_the_next_sample_decides(bool comesBack, Cause cause)
    {
        var column = HandColumn.Running().Shift(heightMm: -3, loadKn: -20);
        Assert.Equal((Direction.Hold, Cause.HeightJump, false), (column.Outputs.Motor, column.Report.Standing, column.Trip.Found));

        column.Shift(heightMm: comesBack ? 3 : 0, loadKn: comesBack ? 20 : 0).Shows(cause);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(-5)]
    [InlineData(double.NaN)]
    public void One_or_two_bad_samples_leave_no_trace_in_the_height_or_the_mismatch(double errorMm)
    {
        var (clean, spoilt) = (HandColumn.Running().Run(1000), HandColumn.Running().Run(1000));
        spoilt.Fault = inputs => inputs with { HeightMm = inputs.HeightMm + errorMm };

        Assert.Equal(clean.Step().Report.HeightMm, spoilt.Step().Report.HeightMm, 1e-9);
        spoilt.Step().Fault = inputs => inputs;

        spoilt.Run(1000).Shows(Cause.None);
        Assert.Equal((Direction.Up, 0), (spoilt.Outputs.Motor, Math.Round(spoilt.Report.MismatchMm, 9)));
    }

    [Theory]
    [InlineData(-5, false, Direction.Hold, Cause.HeightJump)]
    [InlineData(-5, true, Direction.Up, Cause.None)]
    [InlineData(5, false, Direction.Up, Cause.None)]
    public void A_fall_with_no_switching_to_blame_holds_the_motor_and_tells_the_gateway_while_it_is_outlasted(
        double errorMm, bool justStarted, Direction motor, Cause standing)
    {
        var column = HandColumn.Running().Run(justStarted ? 0 : 1000);
        column.Fault = inputs => inputs with { HeightMm = inputs.HeightMm + errorMm };

        column.Step().Shows(Cause.None);

        Assert.Equal((motor, standing), (column.Outputs.Motor, column.Report.Standing));
    }

    [Fact]
    public void Noise_that_goes_from_one_side_to_the_other_is_no_jump() =>
        HandColumn.Ready().Shift(heightMm: -0.5).Shift(heightMm: 0.9).Run(500).Shows(Cause.None);

    [Theory]
    [InlineData(1.04, Cause.None)]
    [InlineData(1.06, Cause.HeightJump)]
    public void A_sudden_stretch_widens_the_jump_limit_by_15_percent_of_itself(double unexplainedMm, Cause cause) =>
        HandColumn.Ready(speedMmS: 2).Shift(heightMm: -2 + unexplainedMm, loadKn: 200).Run(100).Shows(cause);

    /// <summary>A slab swings 2 mm each way at 5 Hz, and its load cell is 20 ms late.</summary>
    [Fact]
    public void A_ringing_slab_is_no_jump()
    {
        var column = HandColumn.Ready(loadKn: 300);
        var fromMs = column.NowMs;
        double SwingMm(double lateMs) => 2 * Math.Sin(2 * Math.PI * 5 * Math.Max(0, column.NowMs - fromMs - lateMs) / 1000);
        column.Fault = inputs => inputs with { HeightMm = SwingMm(0), LoadKn = 300 - (HandColumn.RodKnPerMm * SwingMm(20)) };

        column.Run(5000).Shows(Cause.None);
    }

    [Theory]
    [InlineData(0.3, 0.1)]
    [InlineData(0.05, 0.04)]
    public void Wind_on_the_wire_is_taken_out_of_the_height_and_a_calm_wire_is_left_alone(double gustMm, double shownMm)
    {
        var column = HandColumn.Ready();
        column.Fault = inputs => inputs with { HeightMm = gustMm * Math.Sin(2 * Math.PI * column.NowMs / 1000) };

        column.Run(60_000);

        // The plain smoothing of 117 ms alone leaves 0.8 of a swing at 1 Hz.
        var highestMm = Enumerable.Range(0, 40).Max(_ => Math.Abs(column.Step().Report.HeightMm));
        Assert.InRange(highestMm, gustMm < 0.1 ? 0.8 * shownMm : 0, shownMm);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1.1, 0)]
    [InlineData(0.9, 0)]
    [InlineData(1.25, -0.4)]
    [InlineData(0.75, 0.4)]
    public void Rods_within_15_percent_of_their_stretch_leave_no_mismatch(double stretchOverNominal, double mismatchMm)
    {
        // 400 kN is 4 mm of nominal stretch, of which 0.6 mm is in doubt.
        var column = HandColumn.Ready(loadKn: 100);
        for (var step = 0; step < 40; step++)
            column.Shift(heightMm: -0.1 * stretchOverNominal, loadKn: 10);

        Assert.Equal(mismatchMm, column.Report.MismatchMm, 1e-9);
    }

    [Fact]
    public void On_slack_rods_the_screw_turns_and_the_slab_must_stay()
    {
        var column = HandColumn.Ready(loadKn: 0).Start(Direction.Up).Run(10_000);
        Assert.Equal((Direction.Up, 0), (column.Outputs.Motor, column.Report.MismatchMm));

        column.Shift(0.4).Shift(0.4).Shift(0.4).Shift(0.4).Shows(Cause.Mismatch);
    }

    [Theory]
    [InlineData(0, 6, false)]
    [InlineData(0, 6.01, true)]
    [InlineData(10, 3.01, true)]
    [InlineData(10, 3, false)]
    public void Rods_are_taut_above_1_percent_of_capacity_and_slack_again_at_half_that(double fromKn, double toKn, bool taut)
    {
        var column = HandColumn.Ready(loadKn: fromKn).Shift(loadKn: toKn - fromKn);
        column.Terms = column.Terms with { Reference = 2 };

        Assert.Equal(taut ? 0.25 : 0, column.Shift(screwMm: -0.25).Report.MismatchMm);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(1.75, 0.25)]
    [InlineData(2.25, -0.25)]
    public void A_slab_that_its_neighbours_carry_off_its_rods_is_judged_when_they_are_taut_again(double takenUpMm, double mismatchMm)
    {
        var column = Slackened().Start(Direction.Up, permit => permit with { SpeedShare = 0 });
        for (var step = 0; step < 8; step++)
            column.Shift(heightMm: 0.25);
        Assert.Equal((Cause.None, 0), (column.Trip.Cause, column.Report.MismatchMm));

        // The screw takes up the slack, and stretches the rods by 0.1 mm more to carry 10 kN.
        column.Shift(screwMm: takenUpMm).Shift(screwMm: 0.1, loadKn: 10);

        Assert.Equal(mismatchMm, column.Run(200).Report.MismatchMm, 1e-9);
    }

    [Fact]
    public void A_slab_cannot_sink_below_rods_that_have_only_just_gone_slack() =>
        Slackened().Shift(-0.4).Shift(-0.4).Shift(-0.4).Shift(-0.4).Shows(Cause.Mismatch);

    [Fact]
    public void A_jump_on_slack_rods_is_not_put_aside() => Assert.Equal(2, Slackened().Shift(heightMm: 2).Run(100).Report.MismatchMm, 1e-9);

    [Fact]
    public void Rods_that_are_rigged_afresh_have_an_unknown_slack()
    {
        var column = Slackened();
        column.Terms = column.Terms with { RodKnPerMm = 0 };
        column.Step().Terms = column.Terms with { RodKnPerMm = HandColumn.RodKnPerMm };

        Assert.Equal(0, column.Start(Direction.Up).Run(3000).Report.MismatchMm);
    }

    [Theory]
    [InlineData(1, 2, 0)]
    [InlineData(2, 1, 1)]
    public void What_was_put_aside_on_slack_rods_goes_with_a_new_reference_but_not_with_a_new_gateway(
        uint restarts, uint reference, double mismatchMm)
    {
        var column = Slackened().Shift(heightMm: 0.5).Shift(heightMm: 0.5);

        column.Terms = column.Terms with { Gateway = HandColumn.Gateway + restarts, Reference = reference };

        Assert.Equal(mismatchMm, column.Step().Shift(screwMm: 0.1, loadKn: 10).Report.MismatchMm, 1e-9);
    }

    [Fact]
    public void Load_that_comes_on_slack_rods_earns_no_allowance_for_stretch() =>
        Assert.Equal(0.25, HandColumn.Ready(loadKn: 0).Shift(heightMm: 0.25, loadKn: 100).Report.MismatchMm);

    [Fact]
    public void A_reset_does_not_forgive_a_mismatch_but_a_new_reference_does()
    {
        var column = HandColumn.Ready().Shift(0.4).Shift(0.4).Shift(0.4).Shift(0.4);
        column.Reset().Shows(Cause.Mismatch);

        column.Terms = column.Terms with { Reference = 2 };
        column.Step().Reset().Shows(Cause.None);
        Assert.Equal((2u, 0), (column.Report.Reference, column.Report.MismatchMm));
    }

    [Theory]
    [InlineData(1, 1, 0.25)]
    [InlineData(2, 1, 1)]
    [InlineData(2, 0.125, 0.125)]
    public void A_new_reference_sets_the_mismatch_to_the_stored_one(uint reference, double storedMm, double mismatchMm)
    {
        var column = HandColumn.Ready().Shift(0.25);
        column.Terms = column.Terms with { Reference = reference, MismatchMm = storedMm };

        Assert.Equal(mismatchMm, column.Step().Report.MismatchMm);
    }

    [Theory]
    [InlineData(0, HandColumn.RodKnPerMm, -1.9)]
    [InlineData(2, HandColumn.RodKnPerMm, 2)]
    [InlineData(0, 0, 0)]
    public void A_wire_that_slips_while_the_gateway_is_off_is_not_forgiven_unless_the_slab_is_no_longer_rigged(
        double storedMm, double rodKnPerMm, double mismatchMm)
    {
        var column = HandColumn.Ready();
        column.Connected = false;
        column.Shift(heightMm: -1.9).Run(5000).Connected = true;

        column.Terms = column.Terms with { Gateway = HandColumn.Gateway + 1, MismatchMm = storedMm, RodKnPerMm = rodKnPerMm };

        Assert.Equal(mismatchMm, column.Step().Report.MismatchMm);
    }

    [Fact]
    public void A_column_that_starts_before_its_sensor_reads_keeps_the_mismatch_that_the_gateway_stored()
    {
        var column = new HandColumn { Fault = inputs => inputs with { HeightMm = double.NaN } };
        column.Terms = column.Terms with { MismatchMm = 1.4 };

        Assert.Equal((1u, 1.4), (column.Step().Report.Reference, column.Report.MismatchMm));
    }

    /// <summary>The load has been shaking by 10 kN from cycle to cycle, and 1.5 kN more is a jolt.</summary>
    [Theory]
    [InlineData(true, 5, Cause.HeightJump)]
    [InlineData(true, 15, Cause.SupportLost)]
    [InlineData(false, 5, Cause.SupportLost)]
    public void As_its_own_contactor_switches_a_load_that_only_shakes_as_before_is_no_jolt(bool switching, double lostKn, Cause cause)
    {
        var column = HandColumn.Ready().PowerUp().Load(210).Load(200).Step();
        if (switching)
        {
            column.Terms =
                column.Terms with { Direction = Direction.Up, SpeedShare = 1, HeightBoundMm = 9, ScrewBoundMm = 9, LoadBoundKn = 600 };
            column.Step();
        }

        column.Shift(heightMm: -3, loadKn: -lostKn);
        column.Fault = inputs => inputs with { UpClosed = switching };

        column.Run(100).Shows(cause);
    }

    [Theory]
    [InlineData(0.29, 0.29)]
    [InlineData(0.31, 0)]
    [InlineData(-0.31, 0)]
    public void A_step_over_0_3_mm_as_its_own_contactor_switches_is_counted_only_if_it_stays(double stepMm, double atOnceMm)
    {
        var column = HandColumn.Running();

        Assert.Equal(atOnceMm, column.Shift(stepMm).Report.MismatchMm, 1e-9);
        Assert.Equal(stepMm, column.Step().Report.MismatchMm, 1e-9);
        Assert.Equal(Direction.Up, column.Outputs.Motor);
    }

    [Fact]
    public void No_motor_starts_on_a_sample_that_was_left_out()
    {
        var column = HandColumn.Ready().Start(Direction.Up, permit => permit with { SpeedShare = 0 });
        column.Terms = column.Terms with { SpeedShare = 1 };

        Assert.Equal(Direction.Hold, column.Shift(heightMm: 2).Outputs.Motor);
        Assert.Equal(Direction.Up, column.Shift(heightMm: -2).Outputs.Motor);
    }

    [Fact]
    public void A_load_that_was_changing_already_is_no_jolt() =>
        HandColumn.Ready().Load(190).Shift(heightMm: -3, loadKn: -10).Shows(Cause.None);

    [Fact]
    public void On_slack_rods_the_screw_does_not_stand_in_for_a_missing_height()
    {
        var column = HandColumn.Ready(speedMmS: 5, loadKn: 0).Start(Direction.Up).Run(200);

        column.Fault = inputs => inputs with { HeightMm = double.NaN };

        Assert.Equal(0, column.Step().Report.HeightMm);
    }

    /// <summary>
    /// Rods that were taut and now carry nothing, with no slack in them yet and no mismatch. A new gateway ends the allowance for stretch.
    /// </summary>
    private static HandColumn Slackened()
    {
        var column = HandColumn.Ready(loadKn: 10).Load(0);
        column.Terms = column.Terms with { Gateway = HandColumn.Gateway + 1 };
        return column.Step();
    }
}
