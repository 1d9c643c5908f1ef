using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

public class SinkingWatchTests
{
    [Fact]
    public void The_first_reading_is_due_from_where_the_stroke_began_and_each_later_one_from_the_last()
    {
        var hand = new HandUnit(Sites.Library, state => state.Stroke!.TakeOver([.. Enumerable.Repeat(100.0, 20)], 0));
        var (watch, everyMm, inner) = (hand.Unit.Sinking, hand.Unit.Thresholds.SinkingEveryMm, Sites.Library.Index("B3"));
        Assert.Equal(100 + Sites.Library.DepthMm(inner) + everyMm - 500, watch.DueInMm(inner), 1e-9);

        foreach (var column in hand.Stroke.Columns)
            column.NoteSinkingRead(500);
        Assert.Null(watch.FirstOverdue());

        hand.Stroke.Columns[A2].NoteSinkingRead(499 - everyMm);
        Assert.Equal(A2, watch.FirstOverdue());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_load_trip_of_a_weighed_slab_makes_every_column_due(bool weighed)
    {
        var tight = Sites.Depot with { Grid = new([4.5, 4.5, 4.5], [4.5, 4.5], 1.5) };
        var hand = new HandUnit(tight, weighed ? null : Unweighed).SetAll(report => report with { HeightMm = 10 }).Step();
        Assert.DoesNotContain(B2, hand.Unit.Sinking.Columns);

        hand.Unit.Sinking.Suspect();

        Assert.Equal(weighed, hand.Unit.Sinking.Columns.Contains(B2));
        var everyMm = hand.Unit.Thresholds.SinkingEveryMm;
        Assert.Equal(weighed ? -everyMm : everyMm - 10, hand.Unit.Sinking.DueInMm(B2), 1e-9);
    }

    [Fact]
    public void Proved_ground_or_no_slab_asks_for_no_readings()
    {
        var proved = new HandUnit(Sites.Depot with { Control = Sites.Depot.Control with { SinkingMmPerM = 0 } });
        proved.Unit.Sinking.Suspect();

        Assert.Empty(proved.Unit.Sinking.Columns);
        Assert.Empty(new HandUnit(change: state => state.Unrig(0)).Unit.Sinking.Columns);
    }
}
