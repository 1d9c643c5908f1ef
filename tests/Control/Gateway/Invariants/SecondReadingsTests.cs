using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

public class SecondReadingsTests
{
    private const int HalfAnHourMs = 30 * 60_000;

    private readonly SecondReadings readings = new(agreeMm: 1);

    public SecondReadingsTests() => Assert.Equal([5], readings.Question([(5, 100)], readAgain: false, nowMs: 1000));

    [Fact]
    public void A_reading_that_was_not_doubtful_the_first_time_still_bears_out_the_second()
    {
        readings.Question([(5, 100)], readAgain: false, nowMs: 2000, all: [(5, 100), (6, 90)]);
        Assert.Equal([5], readings.Columns);

        Assert.Empty(readings.Question([(5, 100), (6, 90)], readAgain: true, nowMs: 3000));
    }

    [Theory]
    [InlineData(5, 101, true, HalfAnHourMs, true)]
    [InlineData(5, 99, true, 0, true)]
    [InlineData(5, 98.9, true, 0, false)]
    [InlineData(5, 100, true, HalfAnHourMs + 1, false)]
    [InlineData(5, 100, false, 0, false)]
    [InlineData(6, 100, true, 0, false)]
    public void A_reading_is_borne_out_by_a_second_that_agrees_is_recent_and_is_said_to_be_one(
        int column, double riseMm, bool readAgain, int laterMs, bool believed) =>
        Assert.Equal(believed ? [] : [column], readings.Question([(column, riseMm)], readAgain, 1000 + laterMs));

    [Fact]
    public void Of_two_readings_that_differ_neither_counts()
    {
        Assert.Equal([5], readings.Columns);

        readings.Question([(5, 110)], readAgain: true, nowMs: 2000);

        Assert.Empty(readings.Columns);
        Assert.Equal([5], readings.Question([(5, 110)], readAgain: true, nowMs: 3000));
    }

    [Fact]
    public void A_move_leaves_nothing_to_bear_out()
    {
        readings.Forget();

        Assert.Equal([5], readings.Question([(5, 100)], readAgain: true, nowMs: 2000));
    }
}
