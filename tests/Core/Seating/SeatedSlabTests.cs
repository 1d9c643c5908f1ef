using LiftControl.Core.Seating;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;
using static LiftControl.Core.Tests.Slabs.Variants;

namespace LiftControl.Core.Tests.Seating;

public class SeatedSlabTests
{
    /// <summary>1.2 × 1 kPa of finishes and 1.4 × 2 kPa of live load.</summary>
    private const double LaterKpa = 4;

    private static readonly Site Regular = Loaded(Plan([6, 6, 6], [6, 6, 6]));

    public static TheoryData<Site, ServiceMethod, string> Choices => new()
    {
        { Regular, ServiceMethod.EmpiricalCoefficients, "every condition of 3.3.3" },
        { Loaded(Plan([6, 7.2, 6], [6, 6, 6])), ServiceMethod.EmpiricalCoefficients, "every condition" },
        { Loaded(Plan([6, 7.3, 6], [6, 6, 6])), ServiceMethod.EquivalentFrame, "shortest in line is 1.22" },
        { Loaded(Plan([6, 6, 6], [6, 6])), ServiceMethod.EquivalentFrame, "has 2 spans" },
        { Loaded(Plan([8, 8, 8], [5, 5, 5])), ServiceMethod.EquivalentFrame, "short side is 1.6" },
        { Loaded(Regular, liveKpa: 18.1), ServiceMethod.EquivalentFrame, "live load over dead load" },
        { Loaded(Plan([6, 6, 6], [6, 6, 6], 0, "D4")), ServiceMethod.EquivalentFrame, "omitted columns" },
        { Regular.Made(new GridBeamForm(300, 150, 250, 60)), ServiceMethod.EquivalentFrame, "grid beams" },
        { Loaded(Plan([6, 9, 6], [5, 5, 5])).Made(Boxes), ServiceMethod.DirectDesign, "every condition of CECS 175 4.5.1" },
        { Loaded(Plan([6, 9.1, 6], [5, 5, 5])).Made(Boxes), ServiceMethod.EquivalentFrame, "over its neighbour is 1.52" },
        { Loaded(Regular, liveKpa: 14).Made(Tubes), ServiceMethod.EquivalentFrame, "(at most 2)" },
    };

    [Theory]
    [MemberData(nameof(Choices))]
    public void It_says_which_method_applies_and_why(Site site, ServiceMethod method, string reason)
    {
        SeatedSlab seated = Lowest(site);

        Assert.Equal(method, seated.Choice.Method);
        Assert.Contains(reason, seated.Summary.En, StringComparison.Ordinal);
        Assert.True(seated.Hogging.Later.TotalKnm < 0 && seated.Sagging.Later.TotalKnm > 0);
    }

    [Theory]
    [InlineData("B1", -0.33, -0.04, 1)]
    [InlineData("B1–B2", 0.26, 0.22, 1)]
    [InlineData("B2", -0.50, -0.17, 0.8)]
    [InlineData("B2–B3", 0.18, 0.15, 0.8)]
    public void Empirical_coefficients_are_those_of_table_3_3_4(string place, double column, double middle, double withCaps)
    {
        var plain = At(Lowest(Regular), place).Later;
        var capped = At(Lowest(Regular.Each(slab => slab with { CapMm = 1500 })), place).Later;

        Assert.Equal(column * LaterKpa * 6 * 36 / 8, plain.ColumnStripKnm, 1e-9);
        Assert.Equal(middle * LaterKpa * 6 * 36 / 8, plain.MiddleStripKnm, 1e-9);
        Assert.Equal(withCaps * column * LaterKpa * 6 * 25 / 8, capped.ColumnStripKnm, 1e-9);
    }

    [Fact]
    public void A_long_overhang_governs_its_edge_support() =>
        Assert.Equal(-LaterKpa * 6 * 2.5 * 2.5 / 2,
            At(Lowest(Loaded(Plan([6, 6, 6], [6, 6, 6], 2.5))), "B1").Later.TotalKnm, 1e-9);

    [Fact]
    public void Weight_and_differences_act_on_the_continuous_beam()
    {
        double rigidityKnm2 = 0.85 * 30e6 * 6 * 0.008 / 12;
        double[] riseMm = [.. Regular.Grid.Columns.Select(column => column.Id == "B2" ? 3602.0 : 3600)];
        SeatedMoment allowed = At(Lowest(Regular), "B2");

        // Over three equal spans: −wl²/10 from load, and −3.6 EIδ/l² at a raised inner support.
        Assert.Equal(-1.2 * 5 * 6 * 36 / 10, allowed.Weight.TotalKnm, 1e-6);
        Assert.Equal(-1.25 * 3.6 * rigidityKnm2 * 0.005 / 36, allowed.Difference.TotalKnm, 1e-6);
        Assert.Equal(-1.25 * 3.6 * rigidityKnm2 * 0.002 / 36, At(SeatedSlab.Measured(Regular, 0, riseMm), "B2").Difference.TotalKnm, 1e-6);
        Assert.Equal(0.75 * (allowed.Weight + allowed.Difference).TotalKnm, (allowed.Weight + allowed.Difference).ColumnStripKnm, 1e-9);
    }

    [Fact]
    public void A_bowl_is_allowed_3_mm_from_its_curve()
    {
        Site bowl = Regular
            with
        { Mode = LiftMode.Bowl, BowlDepthMm = [.. Regular.Grid.Columns.Select(column => column.Line is 1 or 2 ? 6.0 : 0)] };

        // Both inner supports low by δ sag the beam there by 1.2 EIδ/l².
        double perMmKnm = 0.85 * 30e6 * 6 * 0.008 / 12 / 36 / 1000;
        Assert.Equal(1.25 * ((1.2 * 6) - (3.6 * 3)) * perMmKnm, At(Lowest(bowl), "B2").Difference.TotalKnm, 1e-6);
    }

    [Theory]
    [InlineData("B1", -0.26)]
    [InlineData("B1–B2", 0.52)]
    [InlineData("B2", -0.70)]
    [InlineData("B2–B3", 0.35)]
    public void Direct_design_shares_the_moment_of_the_clear_span(string place, double share) =>
        Assert.Equal(share * LaterKpa * 6 * 5.6 * 5.6 / 8, At(Lowest(Regular.Made(Boxes)), place).Later.TotalKnm, 1e-9);

    [Fact]
    public void The_paper_stands_beside_the_standard_for_boxes_alone()
    {
        Site site = Regular.Made(Boxes);
        SeatedSlab seated = Lowest(site);
        (double totalKnm, double mu) = (LaterKpa * 6 * 5.6 * 5.6 / 8, 0.6 * 0.027 / 12 / (6 * SlabSection.Of(site, 0).BeamInertiaXM4PerM));
        double k = -At(seated, "B1").LaterByPaper!.Value.TotalKnm / (0.65 * totalKnm);

        Assert.InRange(k, 0.1, 0.9);
        Assert.Equal((0.63 - (0.28 * k)) * totalKnm, At(seated, "B1–B2").LaterByPaper!.Value.TotalKnm, 1e-9);
        Assert.Equal(-(0.75 - (0.1 * k)) * (0.85 - (0.05 * mu)) * totalKnm, At(seated, "B2").LaterByPaper!.Value.ColumnStripKnm, 1e-9);
        Assert.Equal(-0.70 * 0.75 * totalKnm, At(seated, "B2").Later.ColumnStripKnm, 1e-9);
        Assert.Equal(0.35 * (0.60 + (0.15 * mu)) * totalKnm, At(seated, "B2–B3").Later.ColumnStripKnm, 1e-9);
        Assert.Null(At(Lowest(Regular.Made(Tubes)), "B2").LaterByPaper);
    }

    [Fact]
    public void A_one_bay_frame_shares_its_fixed_end_moment_by_stiffness()
    {
        SeatedSlab seated = Lowest(Loaded(Plan([6], [6])));

        // The columns reach 3.7 m down and 3.6 m up; a symmetric beam turns with 2EI/l.
        (double columns, double beam) = (4 * Math.Pow(0.4, 4) / 12 * ((1 / 3.7) + (1 / 3.6)), 2 * 3 * 0.008 / 12 / 6);
        double endKnm = LaterKpa * 3 * 36 / 12 * columns / (columns + beam);
        Assert.Equal(-endKnm, At(seated, "A1").Later.TotalKnm, 1e-9);
        Assert.Equal((LaterKpa * 3 * 36 / 8) - endKnm, At(seated, "A1–A2").Later.TotalKnm, 1e-9);
    }

    [Fact]
    public void A_hollow_slab_meets_its_columns_through_the_twisting_band()
    {
        FrameParts parts = new(Regular.Made(Boxes), 2, Axis.X);

        double columnKnm = 4 * 30e6 * Math.Pow(0.4, 4) / 12 / 3.6;
        double twistKnm = 2 * 9 * 30e6 * ((1 - (0.63 * 0.75)) * 0.027 * 0.4 / 3) / (6 * Math.Pow(1 - (0.4 / 6), 3));
        Assert.Equal(1 / ((1 / columnKnm) + (1 / twistKnm)), parts.ColumnsKnm(new(6, 6, 2, 6), parts.TorsionM4), 1e-6);
    }

    [Fact]
    public void On_slender_columns_patterned_live_load_gives_the_textbook_envelope()
    {
        Site site = Plan([6, 6, 6], [6]).Each(slab => slab with { LiveLoadKpa = 1 / 1.4 });
        SeatedSlab seated = Lowest(site with { Columns = site.Columns with { SizeXMm = 1 } });

        Assert.Equal(-7.0 / 60, At(seated, "A2").Later.TotalKnm / (3 * 36), 1e-5);
        Assert.Equal(0.10125, At(seated, "A1–A2").Later.TotalKnm / (3 * 36), 1e-5);
        Assert.Equal(0.075, At(seated, "A2–A3").Later.TotalKnm / (3 * 36), 1e-5);
    }

    [Fact]
    public void Rigid_zones_shorten_a_member()
    {
        (double startKnm, _) = new FrameMember(6, 1000, 1, 1).FixedEnds(10);

        // A built-in span of 4 m, whose end shear and the zone's own load act at the zone's length.
        Assert.Equal((10 * 16 / 12.0) + 20 + 5, startKnm, 1e-9);
    }

    [Fact]
    public void Without_a_live_load_the_check_is_not_made() =>
        Assert.Contains(SiteCheck.Run(Plan([6], [6])).Findings, finding => finding is { Clause: "3.3.1", Severity: Severity.NotMade });

    private static SeatedSlab Lowest(Site site) => SeatedSlab.Allowed(site, 0, new(site));

    private static Site Loaded(Site site, double liveKpa = 2) => site.Each(slab => slab with { FinishesKpa = 1, LiveLoadKpa = liveKpa });

    private static SeatedMoment At(SeatedSlab seated, string place) =>
        seated.Moments.Single(moment => moment.Along == Axis.X && moment.Place == place);
}
