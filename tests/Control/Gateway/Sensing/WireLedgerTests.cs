using LiftControl.Core.Protocol;
using LiftControl.Core.Standards;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>Every column's rods give 0.01 mm for each kN, and B2's carry 200 kN.</summary>
public class WireLedgerTests
{
    private static readonly double[] MmPerKn = [.. Enumerable.Repeat(0.01, 12)];

    private readonly double[] mismatchMm = new double[12];
    private readonly ColumnLinks links = new(12, Boot, 300);
    private readonly StrokeState stroke = HandGuard.NewStroke(Sites.Depot, formed: 1);
    private readonly WireLedger ledger;
    private Report report = new() { Boot = 100, Gateway = Boot, HeightMm = 70, ScrewMm = 20, LoadKn = 200 };
    private bool resting;
    private bool beddingIn;

    public WireLedgerTests() => ledger = new(Sites.Depot, SiteCheck.Run(Sites.Depot).Thresholds, mismatchMm);

    /// <summary>100 kN more stretch the rods by 1 mm, which may be misjudged by a quarter.</summary>
    [Theory]
    [InlineData(100, 100, 0, 0)]
    [InlineData(101, 100, 0, 1)]
    [InlineData(99, 100, 0, -1)]
    [InlineData(99, 100, 100, 0)]
    [InlineData(100, 100, 100, 0.75)]
    [InlineData(100, 100, -100, -0.75)]
    public void The_mismatch_is_the_wire_less_the_screw_plus_the_stretch(double wireMm, double screwMm, double loadKn, double expectedMm)
    {
        Shift();

        Assert.Equal(expectedMm, Shift(wireMm, screwMm, loadKn), 1e-6);
    }

    [Fact]
    public void On_slack_rods_the_slab_may_be_above_its_screw_and_never_below()
    {
        Shift();

        Assert.Equal(0, Shift(wireMm: 2, screwMm: -5, loadKn: -194), 1e-6);
        Assert.Equal(-0.455, Shift(wireMm: -6), 1e-6);
    }

    [Fact]
    public void A_screw_that_has_just_run_slack_wipes_out_nothing()
    {
        Shift();
        Shift(wireMm: -1);

        Assert.Equal(-1, Shift(wireMm: 2, screwMm: -8, loadKn: -200, overMs: 500, samples: 1), 1e-6);
    }

    /// <summary>The height comes through a filter, and the sum goes through one of 500.</summary>
    [Fact]
    public void A_step_of_the_wire_is_smoothed_and_one_of_the_screw_is_first_made_as_late()
    {
        Shift();
        var lagMs = (double)Timing.HeightLagMs;

        Assert.Equal(0.5 * (2 - (500 / (500 + lagMs))), Shift(wireMm: 2, screwMm: 1, overMs: 500, samples: 1), 1e-6);
    }

    [Fact]
    public void So_is_a_step_of_the_load()
    {
        Shift();

        Assert.Equal(0.75 * 0.5 * 500 / (500.0 + Timing.HeightLagMs), Shift(loadKn: 100, overMs: 500, samples: 1), 1e-6);
    }

    [Fact]
    public void A_restarted_column_is_counted_on_from_what_it_had()
    {
        Shift();
        Shift(wireMm: 1);

        report = report with { Boot = 101, ScrewMm = 0 };

        Assert.Equal((1, 1.5), (Math.Round(Shift(), 6), Math.Round(Shift(wireMm: 0.5), 6)));
    }

    [Fact]
    public void A_missing_reading_is_passed_over()
    {
        Shift();
        Shift(wireMm: double.NaN);

        report = report with { HeightMm = 71 };

        Assert.Equal(1, Shift(), 1e-6);
    }

    [Theory]
    [InlineData(true, false, 200, false)]
    [InlineData(false, true, 6, false)]
    [InlineData(false, true, 6.1, true)]
    [InlineData(false, false, 0, true)]
    public void The_count_begins_after_bedding_in_and_not_on_the_slack_rods_of_a_slab_at_rest(
        bool bedding, bool rests, double loadKn, bool counts)
    {
        (beddingIn, resting, report) = (bedding, rests, report with { LoadKn = loadKn });
        Shift();

        Assert.Equal(counts ? -1 : 0, Shift(wireMm: -1), 1e-6);
    }

    [Fact]
    public void A_forgiven_wire_is_counted_from_where_it_is()
    {
        Shift();
        Shift(wireMm: 3);

        ledger.Forgive(B2, wireMm: report.HeightMm);

        Assert.Equal(0, Shift(), 1e-6);
    }

    [Theory]
    [InlineData(1.2, 0, 200, 0.7)]
    [InlineData(-1.2, 0, 200, -0.7)]
    [InlineData(1.2, 1, 200, 1)]
    [InlineData(-1.2, 0, 6, -1.2)]
    public void The_weighing_excuses_half_a_millimetre_of_bedding_and_nothing_of_earlier_strokes(
        double slipMm, double carriedMm, double loadKn, double leftMm)
    {
        report = report with { LoadKn = loadKn };
        Shift();
        Shift(slipMm);

        ledger.CountFromWeighing(beddingMm: 0.5, [.. Enumerable.Repeat(carriedMm, 12)]);

        Assert.Equal(leftMm, Shift(), 1e-6);
    }

    [Fact]
    public void A_trip_gives_the_limit_with_what_a_neighbour_excused()
    {
        (mismatchMm[B2], mismatchMm[B3]) = (-3, -1);

        Assert.Equal(new Breach(Cause.Mismatch, -3, ledger.LimitMm + 1), ledger.Watch(B2));
    }

    [Fact]
    public void A_column_that_has_restarted_is_followed_though_its_clock_has_gone_back()
    {
        Shift();
        var restarted = report with { Boot = 101, Serial = 1, StampMs = 50, EchoMs = report.EchoMs + 1 };
        links.Receive(B2, restarted, restarted.EchoMs);

        ledger.Follow(links, stroke, MmPerKn, tautKn: 6, resting, beddingIn);

        Assert.Equal(101u, stroke.Columns[B2].Anchor!.Value.Boot);
    }

    [Fact]
    public void A_column_that_has_not_been_heard_is_not_anchored()
    {
        report = report with { HeightMm = double.NaN };

        Shift();

        Assert.All(stroke.Columns, column => Assert.Null(column.Anchor));
    }

    /// <returns>B2's mismatch; by default once every filter has settled.</returns>
    private double Shift(double wireMm = 0, double screwMm = 0, double loadKn = 0, long overMs = 1_000_000_000_000, int samples = 3)
    {
        report = report with { HeightMm = report.HeightMm + wireMm, ScrewMm = report.ScrewMm + screwMm, LoadKn = report.LoadKn + loadKn };
        for (var sample = 0; sample < samples; sample++)
        {
            var nowMs = report.StampMs + overMs;
            report = report with { Serial = nowMs, StampMs = nowMs, EchoMs = nowMs };
            links.Receive(B2, report, nowMs);
            ledger.Follow(links, stroke, MmPerKn, tautKn: 6, resting, beddingIn);
        }

        return mismatchMm[B2];
    }
}
