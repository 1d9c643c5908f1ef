using LiftControl.Core.Protocol;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>The depot's roof is 315 m² and weighs 1,575 kN. With 0.5 kPa on it and 5 % for the weighing, the limit is 1,819 kN.</summary>
public class WeighingGuardTests
{
    [Theory]
    [InlineData(1819, Cause.None)]
    [InlineData(1820, Cause.Overweight)]
    [InlineData(1339, Cause.None)]
    [InlineData(1338, Cause.Underweight)]
    public void A_slab_must_weigh_between_85_percent_of_its_design_and_its_limit(double weightKn, Cause cause)
    {
        var hand = Reset(new HandUnit(change: Unweighed));

        var accepted = Weigh(hand, (_, designKn) => designKn * weightKn / 1575);

        Assert.Equal((cause, cause == Cause.None, accepted), (hand.First.Cause, accepted, hand.Stroke.BaselineKn is not null));
        Assert.Equal(cause == Cause.Overweight, hand.Stroke.TooHeavyAtMm is not null);
        Assert.Equal(weightKn, hand.Stroke.Weighing!.WeightKn, 1e-6);
    }

    /// <summary>By moments: 63 kN at the corner A1 draws the centre from (9, 6) by 63 / 1,638 of the way there.</summary>
    [Fact]
    public void The_centre_of_gravity_is_found_from_the_loads()
    {
        var hand = new HandUnit(change: Unweighed);

        Weigh(hand, (column, designKn) => designKn + (column == A1 ? 63 : 0));

        var weighing = hand.Stroke.Weighing!;
        Assert.Equal([9 * 25 / 26.0, 6 * 25 / 26.0, 9, 6], [weighing.XM, weighing.YM, weighing.DesignXM, weighing.DesignYM], Sites.Near);
    }

    [Fact]
    public void The_baseline_leaves_out_the_force_from_the_differences()
    {
        var hand = new HandUnit(change: Unweighed).Shift(B2, heightMm: 1).Step();

        Weigh(hand, (column, designKn) => designKn + hand.KnPerMm(column, B2));

        Assert.Equal(MidStroke.LoadsKn(Sites.Depot), hand.Stroke.BaselineKn!.Value, Sites.Near);
    }

    [Theory]
    [InlineData(1.49, true)]
    [InlineData(1.51, false)]
    [InlineData(-1.51, false)]
    public void A_load_that_has_moved_over_one_and_a_half_windows_from_the_first_calls_for_the_level(double windows, bool accepted)
    {
        var hand = Reset(new HandUnit());

        Assert.Equal(accepted, WeighB2(hand, windows));

        Assert.Equal(accepted ? [] : ["B2"], hand.Unit.LevelsWanted());
        Assert.Equal(Cause.None, hand.First.Cause);
    }

    [Theory]
    [InlineData(-2, Cause.None)]
    [InlineData(2, Cause.LoadGrown)]
    public void The_level_excuses_a_loss_and_never_such_a_gain(double windows, Cause cause)
    {
        var hand = Reset(new HandUnit());
        hand.Stroke.Columns[B2].Witness(RiseSource.Level);

        Assert.Equal(cause == Cause.None, WeighB2(hand, windows));

        Assert.Equal((cause, cause == Cause.None ? 0 : B2), (hand.First.Cause, hand.First.Column));
    }

    [Fact]
    public void Gains_add_up_from_the_first_weighing_and_not_from_the_last()
    {
        var hand = new HandUnit();

        Assert.Equal((true, false), (WeighB2(hand, windows: 1), WeighB2(hand, windows: 2)));
    }

    [Fact]
    public void A_light_columns_gain_is_not_hidden_by_what_a_heavy_one_may_gain()
    {
        var hand = Reset(new HandUnit());
        hand.Stroke.Columns[A1].Witness(RiseSource.Level);

        Assert.False(Weigh(hand, (column, designKn) => designKn + (column switch { A1 => 40, B2 => 20, _ => 0 })));
    }

    private static HandUnit Reset(HandUnit hand)
    {
        hand.Unit.Guard.Latch.Reset();
        return hand;
    }

    private static bool WeighB2(HandUnit hand, double windows) =>
        Weigh(hand, (column, designKn) => designKn + (column == B2 ? windows * hand.Unit.Model.Loads.WindowKn[B2] : 0));

    private static bool Weigh(HandUnit hand, Func<int, double, double> loadKn) => hand.Unit.Weighings.Accepts(
        hand.Stroke, hand.Unit.Model, [.. hand.Unit.Model.DesignKn.Select((designKn, column) => loadKn(column, designKn))]);
}
