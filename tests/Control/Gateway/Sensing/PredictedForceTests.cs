using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>The depot's B2, by the formulas of docs/thresholds.md. A cell's noise is 3 kN.</summary>
public class PredictedForceTests
{
    private static readonly StoppingBudget Budget = new(Sites.Depot);
    private static readonly double ShareKn = MidStroke.LoadsKn(Sites.Depot)[B2];

    [Fact]
    public void A_level_slab_that_has_been_weighed_trips_at_its_window_and_the_noise()
    {
        var unit = new HandUnit().Unit;

        Assert.Equal(ShareKn + WindowKn(unit) + 3, unit.Forces.TripKn(B2, manual: false), 1e-9);
    }

    /// <summary>
    /// The doubt is the sum of the reaction's terms, and 0.3 of what a typical column would take for the worst difference.
    /// </summary>
    [Fact]
    public void A_difference_adds_its_reaction_to_the_load_and_its_terms_to_the_doubt()
    {
        var hand = new HandUnit().Shift(B3, heightMm: 2).Step();
        var (forces, reactionKn) = (hand.Unit.Forces, 2 * hand.KnPerMm(B2, B3));
        var twistKn = 0.3 * 2 * Enumerable.Range(0, 12).Average(column => hand.KnPerMm(column, column));

        Assert.Equal([reactionKn, ShareKn + reactionKn, 3 - reactionKn + twistKn + WindowKn(hand.Unit) - (0.1 * ShareKn)],
            [forces.ReactionKn[B2], forces.ExpectedKn[B2], forces.DoubtKn[B2]], Sites.Near);
    }

    /// <summary>B2 carries 36 m², with 0.5 kPa allowed on it and 1.5 kPa of suction under it.</summary>
    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 54)]
    public void An_unweighed_slab_may_be_35_percent_over_its_allowed_load_and_held_by_its_bed(bool freed, double suctionKn)
    {
        var hand = new HandUnit(change: state =>
        {
            Unweighed(state);
            if (!freed)
                state.Slabs[2].PutBackAsCast();
        });

        var moreKn = hand.Unit.Forces.DoubtKn[B2] - new HandUnit().Unit.Forces.DoubtKn[B2];

        Assert.Equal((1.35 * (ShareKn + 18)) - ShareKn + suctionKn, moreKn, 1e-9);
    }

    /// <summary>On 30 m of rod the slab would jump far, so the room to jump in is what bounds the load.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(5)]
    public void No_trip_lets_a_jack_store_more_than_would_jump_the_slab_to_its_difference_trip(double aboveMm)
    {
        var hand = OnLongRods(Unweighed).Shift(B2, heightMm: aboveMm).Step();
        var roomMm = Math.Max(Budget.WidestBandMm, Budget.TripMm - (0.3 * 0.525) - aboveMm);

        var storedKn = hand.Unit.Forces.MostKn[B2] - hand.Unit.Forces.ExpectedKn[B2];

        Assert.Equal((hand.Unit.Stretch.KnPerMm(B2) + hand.KnPerMm(B2, B2)) * roomMm, storedKn, 1e-9);
    }

    [Fact]
    public void A_bowl_that_is_being_formed_is_predicted_from_its_design_and_has_only_the_widest_band_to_jump_in()
    {
        var hand = OnLongRods(state =>
        {
            state.Stroke!.AcceptWeighing([.. Enumerable.Repeat(50.0, 12)]);
            state.Stroke.FormCurve(0.5);
        });

        var jumpKn = (hand.Unit.Stretch.KnPerMm(B2) + hand.KnPerMm(B2, B2)) * Budget.WidestBandMm;

        Assert.Equal(ShareKn + jumpKn, hand.Unit.Forces.MostKn[B2], 1e-9);
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 1)]
    [InlineData(true, 0.5)]
    public void A_bowls_own_forces_are_added_unless_a_weighing_has_them_already(bool weighed, double formed)
    {
        var hand = new HandUnit(Sites.Library, weighed ? state => state.Stroke!.FormCurve(formed) : Unweighed);
        var inner = Sites.Library.Index("B3");

        var bowlKn = Sites.Library.Grid.Columns.Sum(other => hand.KnPerMm(inner, other.Index) * -Sites.Library.DepthMm(other.Index));

        Assert.Equal(weighed && formed == 1 ? 0 : bowlKn, hand.Unit.Forces.ReactionKn[inner], 1e-6);
    }

    [Fact]
    public void The_jacks_capacity_bounds_every_trip()
    {
        var unit = new HandUnit(change: Unweighed).Unit;

        Assert.Equal((0.97 * 600) - (unit.Stretch.KnPerMm(B2) * 0.525 * 0.3), unit.Forces.MostKn[B2], 1e-9);
    }

    [Fact]
    public void While_a_slab_is_weighed_again_its_trip_is_still_bound_by_the_first_weighing()
    {
        var hand = new HandUnit(change: state =>
        {
            state.Stroke!.AcceptWeighing([.. state.Stroke.BaselineKn!.Value.Select(loadKn => loadKn + 30)]);
            state.Stroke.DistrustWeighing();
        }).Shift(B3, heightMm: 1).Step();
        var level = new HandUnit().Shift(B3, heightMm: 1).Step().Unit.Forces;
        var gainKn = 1.5 * WindowKn(hand.Unit);

        Assert.Equal(level.TripKn(B2, manual: false) + gainKn, hand.Unit.Forces.TripKn(B2, manual: false), 1e-9);
        Assert.Equal(level.DoubtKn[B2] + (0.35 * (ShareKn + 30)) + gainKn, hand.Unit.Forces.DoubtKn[B2], 1e-9);
    }

    [Fact]
    public void On_soft_rods_a_weighing_may_gain_only_what_the_jump_leaves_and_a_jog_keeps_its_margin()
    {
        var hand = new HandUnit(Sites.Depot with { Jacks = Sites.Depot.Jacks with { RodAreaMm2 = 10 } });
        var (soft, windowKn) = (hand.Unit, hand.Unit.Model.Loads.WindowKn[A1]);
        var jumpKn = (soft.Stretch.KnPerMm(B2) + hand.KnPerMm(B2, B2)) * (Budget.TripMm - (0.3 * 0.525));

        Assert.Equal([jumpKn - WindowKn(soft), 0], [soft.Forces.MostGainKn[B2], soft.Forces.MostGainKn[A1]], Sites.Near);
        Assert.Equal((1.1 * soft.Model.DesignKn[A1]) + windowKn + 3, soft.Forces.TripKn(A1, manual: true), 1e-9);
    }

    [Theory]
    [InlineData(0.59, null)]
    [InlineData(0.61, B2)]
    [InlineData(-0.61, B2)]
    public void A_load_is_near_a_trip_from_60_percent_of_the_way(double share, int? near)
    {
        var hand = new HandUnit();

        hand.Shift(B2, loadKn: share * (WindowKn(hand.Unit) + 3)).Step();

        Assert.Equal(near, hand.Unit.Forces.NearATrip(hand.Unit.Links));
    }

    private static double WindowKn(LiftingUnit unit) => unit.Model.Loads.WindowKn[B2];

    private static HandUnit OnLongRods(Action<UnitState>? change) =>
        new(Sites.Depot with { Steps = [new LiftStep([2], 1.8, JacksAtM: 30)] }, change);
}
