using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>The depot trips at 1.5 mm, and excuses 1.3 mm more (15 K on 7.2 m of rod) where a neighbour shows it too.</summary>
public class WireTests
{
    [Theory]
    [InlineData(1.5, 0, Cause.None)]
    [InlineData(1.51, 0, Cause.Mismatch)]
    [InlineData(-1.51, 0, Cause.Mismatch)]
    [InlineData(-2.49, -1, Cause.None)]
    [InlineData(-2.51, -1, Cause.Mismatch)]
    [InlineData(-1.51, 1, Cause.Mismatch)]
    [InlineData(-2.79, -2.79, Cause.None)]
    [InlineData(-2.81, -1.5, Cause.Mismatch)]
    public void A_wire_may_be_further_from_its_screw_only_by_what_a_neighbour_shares(double ownMm, double neighboursMm, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot);
        (guard.MismatchMm[Sites.Depot.Index("B2")], guard.MismatchMm[Sites.Depot.Index("B3")]) = (ownMm, neighboursMm);

        guard.Step().Shows(cause, "B2");
        Assert.Equal(cause == Cause.None, guard.Guard.Reset());
    }

    [Theory]
    [InlineData(1.1, Cause.Overload, "B2")]
    [InlineData(1.2, Cause.SensorSuspect, "B3")]
    public void A_wire_that_is_most_of_the_way_to_its_trip_is_blamed_for_a_neighbours_load(double offMm, Cause cause, string column)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("B2", report => report with { Trip = new(Cause.Overload, 230, 220) });
        guard.MismatchMm[Sites.Depot.Index("B3")] = offMm;

        guard.Step().Shows(cause, column);
    }

    [Theory]
    [InlineData(0.5, true, Cause.RiggingSettled)]
    [InlineData(0.7, true, Cause.SupportLost)]
    [InlineData(0, false, Cause.SupportLost)]
    public void A_slab_that_still_rests_has_not_lost_its_support(double fellMm, bool resting, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot);
        guard.Move = guard.Move with { RestMm = resting ? [.. guard.RestMm.Select(_ => HandGuard.LevelMm)] : null };

        guard.Put("B2", -fellMm).Set("B2", report => report with { Trip = new(Cause.SupportLost, -1) }).Step().Shows(cause, "B2");
    }

    [Fact]
    public void Of_two_columns_that_fall_together_the_one_that_fell_further_is_named() => HandGuard.Ready(Sites.Depot)
        .Set("A1", report => report with { Trip = new(Cause.SupportLost, -2) })
        .Set("A2", report => report with { Trip = new(Cause.SupportLost, -9) })
        .Set("A3", report => report with { Trip = new(Cause.SupportLost, -3) })
        .Step().Shows(Cause.SupportLost, "A2");

    [Theory]
    [InlineData(Cause.Overload, Cause.Sinking, "B3")]
    [InlineData(Cause.Stalled, Cause.Stalled, "B2")]
    public void Sinking_that_is_found_minutes_later_is_the_cause_of_a_load_trip_and_of_no_other(Cause first, Cause cause, string column)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("B2", report => report with { Trip = new(first) }).Run(120_000);

        guard.Guard.Raise(new(new(Cause.Sinking, 3, 1), Sites.Depot.Index("B3")));

        guard.Shows(cause, column);
    }

    [Fact]
    public void While_a_column_doubts_a_sample_every_permit_says_stay_and_then_the_lift_goes_on()
    {
        var gateway = HandGateway.Lifting(Sites.Depot).Set("B2", report => report with { Standing = Cause.HeightJump }).Step();
        Assert.All(gateway.Permits, permit => Assert.Equal(0, permit.SpeedShare));

        gateway.Set("B2", report => report with { Standing = Cause.None }).Step();

        Assert.All(gateway.Permits, permit => Assert.Equal(1, permit.SpeedShare));
    }

    /// <summary>With no persistent part, two witnesses weigh by the inverse of their variances.</summary>
    [Fact]
    public void A_witness_that_is_as_good_as_the_wire_meets_it_half_way_and_halves_the_variance()
    {
        var doubt = new RiseDoubt(AtMm: 1000, 0, RiseVariance: 1.0 / 3, 0, 0).With(witnessMm: 1002, errorMm: 1);

        Assert.Equal(1001, doubt.AtMm, 1e-9);
        Assert.Equal(1.0 / 6, doubt.RiseVariance, 1e-9);
    }

    [Fact]
    public void Holes_teach_a_wire_its_scale_so_that_its_error_does_not_add_up_from_stroke_to_stroke()
    {
        var wire = new WireGrade(0.5, 1800);
        var doubt = RiseDoubt.OnTheBed(wire);
        for (var stroke = 1; stroke <= 20; stroke++)
            doubt = doubt.CarriedTo(doubt.AtMm + (1800.4 * (1 - doubt.Scale)), wire).With(1800 * stroke, errorMm: 1);

        // Chained, the error would be 8 mm.
        Assert.Equal(36_000, doubt.AtMm, 0.1);
        Assert.Equal(0.4, 1800 * doubt.Scale, 0.02);
    }
}
