using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

public class SlabShapeTests
{
    [Fact]
    public void A_rise_is_the_wire_and_its_datum_less_the_columns_shortening()
    {
        var columns = Enumerable.Range(0, 12).Select(_ => RiggedColumn.Hung(default, zeroKn: 20, shorteningMmPerKn: 0.001));
        var stroke = StrokeState.Rigged([.. Enumerable.Repeat(100.0, 12)], Enumerable.Repeat(30.0, 12), columns, formed: 1, pairs: 17);
        var hand = new HandUnit(change: state => state.Rig(stroke));

        hand.Set(B2, report => report with { LoadKn = 220 }).Set(B3, report => report with { LoadKn = double.NaN }).Step();

        Assert.Equal([569.8, 69.8, 570], [hand.Unit.Shape.RiseMm[B2], hand.Unit.Shape.OffsetMm[B2], hand.Unit.Shape.RiseMm[B3]],
            Sites.Near);
    }

    [Fact]
    public void A_column_with_no_reading_stays_where_it_was_last_seen_or_stored()
    {
        var hand = new HandUnit(heard: false);
        hand.Unit.Measure();
        Assert.Equal((500, 500), (hand.Unit.Shape.RiseMm[B2], hand.Unit.Shape.SteadyMm[B2]));

        hand.Shift(B2, 1).Step().Set(B2, report => report with { HeightMm = double.NaN }).Step();

        Assert.Equal(501, hand.Unit.Shape.RiseMm[B2]);
    }

    /// <summary>A first-order filter of one second takes half of a step in a sample that is a second late.</summary>
    [Theory]
    [InlineData(1, 0.5, true)]
    [InlineData(-2, -1, true)]
    [InlineData(2.2, 1.1, false)]
    [InlineData(10, 8.5, false)]
    [InlineData(-10, -8.5, false)]
    public void The_steady_rise_lags_a_step_by_at_most_1_5_mm(double stepMm, double steadyMm, bool settled)
    {
        var shape = new HandUnit().Settle().Shift(B2, stepMm).Step(1000).Unit.Shape;

        Assert.Equal(500 + steadyMm, shape.SteadyMm[B2], 1e-9);
        Assert.Equal(settled, shape.HasSettled(B2));
    }

    [Theory]
    [InlineData(1, 1, true, 1)]
    [InlineData(-1, -3, true, -1)]
    [InlineData(1, 0.5, true, 0.75)]
    [InlineData(1, -1, true, 0.5)]
    [InlineData(1, 1, false, 0.5)]
    public void It_does_not_lag_what_the_screw_bears_out(double wireMm, double screwMm, bool preloaded, double steadyMm)
    {
        var hand = new HandUnit(change: preloaded ? null : state => state.Rig(HandGuard.NewStroke(Sites.Depot, formed: 1)));

        hand.Shift(B2, screwMm: 40).Settle().Shift(B2, wireMm, screwMm).Step(1000);

        Assert.Equal(500 + steadyMm, hand.Unit.Shape.SteadyMm[B2], 1e-9);
    }

    [Fact]
    public void A_wire_that_is_anchored_afresh_is_not_averaged_with_its_past()
    {
        var hand = new HandUnit().Settle();

        hand.Unit.EndStroke(screwsOutMm: 0);
        hand.Shift(B2, -400).Step().Unit.BeginStroke(HandGuard.NewStroke(Sites.Depot, formed: 1));

        Assert.Equal((100, 100), (hand.Unit.Shape.SteadyMm[B2], hand.Unit.State.StoodMm[B2]));
    }

    /// <summary>A1 is 3.5 mm from its two neighbours on average, and A2 is 3 mm from its three.</summary>
    [Fact]
    public void The_odd_one_out_stands_furthest_from_its_neighbours_on_average()
    {
        var shape = new HandUnit().Shift(A1, -2.5).Shift(A2, 2).Step().Unit.Shape;

        Assert.Equal((A1, A2), shape.OddOneOut(shape.WorstPair));
    }
}
