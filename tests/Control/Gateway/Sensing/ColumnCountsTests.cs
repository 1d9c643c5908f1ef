using LiftControl.Core.Protocol;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

public class ColumnCountsTests
{
    private readonly HandUnit hand = new();

    private ColumnCounts Counts => hand.Unit.Counts;

    [Theory]
    [InlineData(1, 0.75)]
    [InlineData(-1, -0.75)]
    [InlineData(0.2, 0)]
    public void A_sound_column_is_let_off_a_quarter_of_a_millimetre_every_ten_seconds(double mismatchMm, double fromMm)
    {
        Follow(report => report with { MismatchMm = mismatchMm }, atMs: 9999);
        Assert.Equal((1u, mismatchMm, true), (Counts.ReferenceOf(B2), Counts.CountedMm(B2), Counts.IsCurrent(B2, hand.Unit.Links)));

        Follow(report => report, atMs: 10_000);
        Assert.Equal((2u, fromMm, false), (Counts.ReferenceOf(B2), Counts.FromMm(B2), Counts.IsCurrent(B2, hand.Unit.Links)));

        Follow(report => report, atMs: 19_999);
        Assert.Equal(2u, Counts.ReferenceOf(B2));
    }

    [Theory]
    [InlineData(Cause.Stalled, Cause.None, false)]
    [InlineData(Cause.None, Cause.Mismatch, false)]
    [InlineData(Cause.None, Cause.None, true)]
    public void A_column_in_trouble_or_bedding_in_is_not_let_off(Cause trip, Cause standing, bool beddingIn)
    {
        Follow(report => report with { MismatchMm = 1, Trip = new(trip), Standing = standing }, atMs: 10_000, beddingIn: beddingIn);

        Assert.Equal((1u, 1), (Counts.ReferenceOf(B2), Counts.CountedMm(B2)));
    }

    /// <summary>Under 2.5 % of 600 kN, a column cannot tell its rods from its cell's zero.</summary>
    [Theory]
    [InlineData(14.9, false, Cause.None, 2u, 0)]
    [InlineData(15, false, Cause.None, 1u, 1.2)]
    [InlineData(200, true, Cause.None, 2u, 1)]
    [InlineData(0, true, Cause.Stalled, 1u, 1.2)]
    public void A_screw_that_says_nothing_of_the_slab_adds_nothing_as_it_turns(
        double loadKn, bool beddingIn, Cause trip, uint reference, double countedMm)
    {
        Follow(report => report with { MismatchMm = 1 }, atMs: 100);

        Follow(report => report with { MismatchMm = 1.2, LoadKn = loadKn, Trip = new(trip) }, atMs: 150, moving: true, beddingIn);

        Assert.Equal((reference, countedMm), (Counts.ReferenceOf(B2), Counts.CountedMm(B2)));
    }

    [Fact]
    public void An_excused_column_goes_back_to_what_it_counted_from_and_its_old_count_is_not_heard()
    {
        Counts.Restart(B2, 0.5);
        Follow(report => report with { MismatchMm = 3 }, atMs: 100);

        Counts.Excuse(B2);
        Counts.Follow(hand.Unit.Links, moving: false, beddingIn: false, nowMs: 150);

        Assert.Equal(0.5, Counts.CountedMm(B2));
    }

    private void Follow(Func<Report, Report> change, long atMs, bool moving = false, bool beddingIn = false)
    {
        hand.Set(B2, report => change(report) with { Reference = Counts.ReferenceOf(B2) }).Step();
        Counts.Follow(hand.Unit.Links, moving, beddingIn, atMs);
    }
}
