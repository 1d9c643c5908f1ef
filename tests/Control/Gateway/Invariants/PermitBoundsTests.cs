using LiftControl.Core.Protocol;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

public class PermitBoundsTests
{
    private static readonly StoppingBudget Budget = new(Sites.Depot);

    [Theory]
    [InlineData(Direction.Up)]
    [InlineData(Direction.Down)]
    public void An_automatic_move_has_the_widest_band_whatever_the_wires_show(Direction direction)
    {
        var hand = new HandUnit();
        hand.Unit.State.MismatchMm[B3] = 1;

        Assert.Equal((int)direction * Budget.WidestBandMm, LeadMm(hand, direction, jogging: false), 1e-9);
    }

    /// <summary>The depot's slabs must rest within 5 mm.</summary>
    [Fact]
    public void A_landing_goes_1_mm_past_the_limit_at_rest_unless_the_slab_is_being_made_safe()
    {
        var hand = new HandUnit(change: state => state.Enter(Phase.Pin));
        hand.Unit.State.Enter(Phase.SetDown);
        Assert.Equal(-6, LeadMm(hand, Direction.Down, jogging: false), 1e-9);

        hand.Stroke.MakeSafe();

        Assert.Equal(-Budget.WidestBandMm, LeadMm(hand, Direction.Down, jogging: false), 1e-9);
    }

    /// <summary>A column can sink 20 mm in a metre, and was last read 100 mm ago.</summary>
    [Fact]
    public void A_jog_gives_up_the_worst_mismatch_and_the_sinking_that_is_unread()
    {
        var hand = new HandUnit();
        hand.Unit.State.MismatchMm[B3] = -1;
        foreach (var column in hand.Stroke.Columns)
            column.NoteSinkingRead(MidStroke.LevelMm - 100);

        Assert.Equal(Budget.WidestBandMm - 1 - 2, LeadMm(hand, Direction.Up, jogging: true), 1e-9);
    }

    [Fact]
    public void A_jog_of_a_slab_that_was_taken_over_has_only_the_working_band()
    {
        var site = Sites.Depot with { Control = Sites.Depot.Control with { SinkingMmPerM = 0 } };
        var hand = new HandUnit(site);
        Assert.Equal(Budget.WidestBandMm, LeadMm(hand, Direction.Up, jogging: true), 1e-9);

        hand.Stroke.TakeOver(hand.Stroke.OriginMm, 0);

        Assert.Equal(Budget.BandMm, LeadMm(hand, Direction.Up, jogging: true), 1e-9);
    }

    [Fact]
    public void A_slab_above_its_ceiling_may_be_levelled_no_higher_than_its_lowest_column_and_may_come_down()
    {
        var hand = new HandUnit(change: Unweighed);

        Assert.Equal(0, LeadMm(hand, Direction.Up, jogging: false));
        Assert.Equal(-Budget.WidestBandMm, LeadMm(hand, Direction.Down, jogging: false), 1e-9);
    }

    [Fact]
    public void A_screw_is_bounded_only_while_its_rods_are_slack()
    {
        var hand = new HandUnit().SetAll(report => report with { ScrewMm = 40 }).Step();
        hand.Set(B2, report => report with { LoadKn = 0, ScrewMm = 45 }).Step();
        var bounds = hand.Unit.Bounds;

        Assert.Equal((58, 22), (bounds.ScrewMm(B2, Direction.Up), bounds.ScrewMm(B2, Direction.Down)));
        Assert.Equal(double.NegativeInfinity, bounds.ScrewMm(B3, Direction.Down));
        hand.Unit.EndStroke(screwsOutMm: 0);
        Assert.Equal(double.PositiveInfinity, bounds.ScrewMm(B2, Direction.Up));
    }

    [Theory]
    [InlineData(18, 1, Direction.Up, Cause.NoLoad)]
    [InlineData(17, 1, Direction.Up, Cause.None)]
    [InlineData(18, 0, Direction.Up, Cause.None)]
    [InlineData(18, 1, Direction.Down, Cause.None)]
    public void A_screw_that_is_asked_up_with_no_slack_left_trips(double ranMm, double speedShare, Direction direction, Cause cause)
    {
        var hand = new HandUnit().Set(B2, report => report with { LoadKn = 0, ScrewMm = ranMm }).Step();
        hand.Unit.Guard.Latch.Reset();

        hand.Unit.Bounds.WatchSlack([.. hand.Reports.Select(_ => new Order(speedShare, LevelMm: 600))], direction);

        Assert.Equal((cause, cause == Cause.None ? 0 : B2), (hand.First.Cause, hand.First.Column));
    }

    [Fact]
    public void A_slab_that_may_not_rise_at_all_may_still_bring_a_high_column_down()
    {
        var hand = new HandUnit(change: Unweighed).Shift(A1, heightMm: -20).Step();

        Assert.Equal(-Budget.BandMm, LeadMm(hand, Direction.Down, jogging: false), 1e-9);
    }

    private static double LeadMm(HandUnit hand, Direction direction, bool jogging)
    {
        hand.Unit.Bounds.Update(direction, jogging);
        return hand.Unit.Bounds.LevelsMm[^1] - MidStroke.LevelMm;
    }
}
