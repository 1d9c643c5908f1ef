using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

public class GaugesTests
{
    [Theory]
    [InlineData(Gauge.Wind, 30)]
    [InlineData(Gauge.Plumb, 120)]
    [InlineData(Gauge.Drift, 120)]
    public void An_entry_at_its_limit_counts_for_so_many_minutes(Gauge gauge, int minutes)
    {
        var hand = new HandUnit();
        var gauges = hand.Unit.Gauges;
        gauges.Enter(gauge, new(gauges.LimitOf(gauge), -1, hand.Unit.NowMs, "operator"));
        Assert.Empty(gauges.EntriesOverLimit());

        Assert.NotNull(hand.Step(minutes * 60_000).Unit.Gauges[gauge]);
        Assert.Null(hand.Step(1).Unit.Gauges[gauge]);
    }

    [Theory]
    [InlineData(A1, 3)]
    [InlineData(A2, 40)]
    [InlineData(-1, 3)]
    public void An_entry_replaces_that_of_its_own_column_or_of_all(int column, double worstMm)
    {
        var hand = new HandUnit();
        hand.Unit.Gauges.Enter(Gauge.Plumb, new(40, A1, 0, "day"));
        Assert.Equal([new(Gauge.Plumb, 40, A1, "day")], hand.Unit.Gauges.EntriesOverLimit());

        hand.Unit.Gauges.Enter(Gauge.Plumb, new(3, column, 0, "night"));

        Assert.Equal(worstMm, hand.Step().Unit.Gauges[Gauge.Plumb]!.Value.Value);
    }

    [Fact]
    public void An_entry_for_the_first_column_leaves_the_others_alone()
    {
        var hand =
            new HandUnit().Set(B3, report => report with { PlumbMm = 50 }).Step().Set(B3, report => report with { PlumbMm = double.NaN });
        hand.Unit.Gauges.Enter(Gauge.Plumb, new(40, B2, 0, "day"));

        hand.Unit.Gauges.Enter(Gauge.Plumb, new(3, A1, 0, "night"));

        Assert.Equal((50, 1), (hand.Step().Unit.Gauges[Gauge.Plumb]!.Value.Value, hand.Unit.Gauges.EntriesOverLimit().Count()));
    }

    [Theory]
    [InlineData(B2, 3)]
    [InlineData(-1, 3)]
    [InlineData(B3, 40)]
    public void What_a_dead_sensor_last_read_is_ended_by_an_entry_for_it(int column, double worstMm)
    {
        var hand = new HandUnit().Set(B2, report => report with { PlumbMm = -40 }).Step();
        hand.Set(B2, report => report with { PlumbMm = double.NaN }).Step();

        hand.Unit.Gauges.Enter(Gauge.Plumb, new(3, column, hand.Unit.NowMs, "operator"));

        Assert.Equal(worstMm, hand.Step().Unit.Gauges[Gauge.Plumb]!.Value.Value);
    }

    [Fact]
    public void The_worst_sensor_is_given_and_one_within_its_limit_is_forgotten_with_its_column()
    {
        var hand = new HandUnit();
        var limitMm = hand.Unit.Gauges.LimitOf(Gauge.Drift);
        hand.Set(A1, report => report with { DriftMm = 2 }).Set(B2, report => report with { DriftMm = limitMm })
            .Set(B3, report => report with { DriftMm = limitMm }).Step();

        hand.Unit.Gauges.Read(hand.Unit.Links, hand.Unit.NowMs + 1000);
        Assert.Equal(B2, hand.Unit.Gauges[Gauge.Drift]!.Value.Column);

        hand.Unit.Gauges.Read(hand.Unit.Links, hand.Unit.NowMs + 1001);
        Assert.Null(hand.Unit.Gauges[Gauge.Drift]);
    }

    [Fact]
    public void The_first_fitted_sensor_that_gives_nothing_at_a_column_that_answers_is_dead()
    {
        var hand = new HandUnit(Sites.Depot with { Sensors = new() { Plumb = [B2, B3] } }, heard: false);
        hand.Unit.Measure();
        Assert.Null(hand.Unit.Gauges.Dead);

        Assert.Equal((Gauge.Plumb, B2), hand.Step().Unit.Gauges.Dead);
        Assert.Null(hand.SetAll(report => report with { PlumbMm = 1 }).Step().Unit.Gauges.Dead);
    }
}
