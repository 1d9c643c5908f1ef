using LiftControl.Core.Buckling;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Tests.Slabs;
using LiftControl.Core.Tests.Standards;

namespace LiftControl.Core.Tests.Buckling;

/// <summary>Four like columns with nothing on them but one slab, at their tops, against closed forms.</summary>
public class WholeFrameTests
{
    private const double HeightM = 12;
    private const double SteelKnM2 = 206e6 * 5000 / 1e8;

    /// <summary>A quarter of 1.2 × 5 + 1.4 × 0.5 kPa on 6 m × 6 m.</summary>
    private const double ColumnKn = 6.7 * 9;

    private const double EulerFactor = Math.PI * Math.PI * SteelKnM2 / (HeightM * HeightM) / ColumnKn;

    private static readonly Site Table = Variants.Plan([6], [6]) with
    {
        Columns = new()
        {
            Kind = ColumnKind.Tool,
            SizeXMm = 100,
            SizeYMm = 100,
            HeightM = HeightM,
            Concrete = new(30),
            SteelInertiaCm4 = 5000,
            WeightKnM = 1e-9,
        },
        Jacks = Samples.Depot.Jacks with { WeightKn = 0 },
        Slabs = [Samples.Depot.Slabs[2] with { SeatM = HeightM }],
        Steps = [new LiftStep([0], HeightM, HeightM)],
    };

    [Fact]
    public void Free_columns_buckle_as_cantilevers() => Near(EulerFactor / 4, Parked(Table));

    [Fact]
    public void Tied_to_a_stiff_symmetric_core_they_are_propped() =>
        Near(2.046 * EulerFactor, Parked(Table with { CoreStiffnessRatio = 1e5, CoreSymmetric = true }, tied: true));

    [Fact]
    public void A_core_that_cannot_resist_twisting_leaves_them_cantilevers() =>
        Near(EulerFactor / 4, Parked(Table with { CoreStiffnessRatio = 1e5, CoreTwist = new(3, 3, 0) }, tied: true));

    [Fact]
    public void A_core_that_is_neither_described_nor_symmetric_gets_no_credit()
    {
        var site = Samples.Load("core6");

        Near(EulerFactor / 4, Parked(Table with { CoreStiffnessRatio = 1e5 }, tied: true));
        Assert.False(SiteCheck.Run(site).Pass);
        Assert.Contains("no credit", site.Of("4.2.3", Severity.Warn).Single().Message.En, StringComparison.Ordinal);
    }

    /// <summary>kl·tan kl = C·l/EI, which is 1 at kl = 0.8603.</summary>
    [Fact]
    public void A_footing_that_turns_lengthens_the_cantilever() =>
        Near(Math.Pow(0.8603 / Math.PI, 2) * EulerFactor,
            Parked(Table with { Footing = new() { RotationKnmPerRad = SteelKnM2 / HeightM } }));

    [Fact]
    public void So_does_a_base_below_the_bed() => Near(EulerFactor / 4 * 144 / 196, Parked(Table with { Footing = new() { DepthM = 2 } }));

    /// <summary>A load that always points at the foot: the cantilever buckles as if pinned at both ends.</summary>
    [Fact]
    public void Rods_to_a_slab_on_the_bed_quadruple_the_load()
    {
        var check = SiteCheck.Run(Table);

        Near(EulerFactor, check.Frame!.Lifting(check.Places[0], (LiftStep)Table.Steps[0], heightM: 0));
    }

    /// <summary>
    /// Appendix 4 gives ξ = 0.836 for concrete whose modulus halves towards the top. C30 has 30 GPa, and at 8 MPa it has 14.
    /// </summary>
    [Theory]
    [InlineData(0, 0.823)]
    [InlineData(0.3, 0.665)]
    public void Young_concrete_and_bare_steel_weaken_a_column_as_in_appendix_4(double bareShare, double xi)
    {
        var cast = Table.Columns with
        {
            Kind = ColumnKind.SteelCored,
            SizeXMm = 200,
            SizeYMm = 200,
            BareM = bareShare * HeightM,
            SteelInertiaCm4 = 0.2 * 4000 / 2.06,
        };
        double whole = Parked(Table with { Columns = cast with { BareM = 0, UpperStrengthMpa = 30 } });

        Assert.Equal(xi, Parked(Table with { Columns = cast with { UpperStrengthMpa = 8 } }) / whole, 0.02);
    }

    [Fact]
    public void The_base_below_the_bed_counts_in_the_codes_eta_too()
    {
        // The same site with every height raised by 0.5 m. Its slabs start lower on the columns, so only the parked states compare.
        IEnumerable<double> Parked(Site site) =>
            SiteCheck.Run(site).Stability.Where(row => row.State == LiftState.Parked).Select(row => Math.Round(row.Governing.Eta, 6));

        Assert.Equal(Parked(Samples.Load("mended-socket")), Parked(Samples.Load("mended") with { Footing = new() { DepthM = 0.5 } }));
    }

    [Fact]
    public void Between_tied_floors_the_heaviest_columns_bow()
    {
        var check = SiteCheck.Run(Samples.Load("tied300") with { CoreSymmetric = true });
        var shape = check.Frame!.Shape(check.Stability.First(row => row.Step == 4), check.Places);
        var most = shape.Columns.MaxBy(column => shape.HeightsM.Select((_, node) => column.MovedAt(node)).Max())!;

        Assert.Equal(BucklingMode.Bowing, shape.Mode);
        Assert.Equal(ColumnPlace.Interior, most.Column.Place);
    }

    [Fact]
    public void Loose_top_bearing_pins_leave_the_heaviest_column_alone()
    {
        var site = Samples.Depot with { Columns = Samples.Depot.Columns with { TopBearingPins = true } };
        var row = SiteCheck.Run(site).Stability.Last(each => each.Step == 9);

        Assert.Equal(row.Governing.LoadRatio * 10 / (Math.PI * Math.PI), row.Frame!.Value.LoadRatio, 0.015 * row.LoadRatio);
    }

    [Fact]
    public void The_factor_along_a_travel_is_close_to_the_frames_own_and_never_under_the_worst_checked()
    {
        var check = SiteCheck.Run(Samples.Warehouse);
        foreach (var row in check.Stability.Where(row => row.State == LiftState.Lifting))
        {
            var (before, lift) = (check.Places[row.Step - 1], (LiftStep)check.Site.Steps[row.Step - 1]);
            foreach (double atM in new[] { 0.2, 0.45, 0.7, 1 }.Select(share => double.Lerp(before.FromM(lift), lift.ToM, share)))
            {
                Assert.InRange(row.BucklingFactorAt(atM) / check.Frame!.Lifting(before, lift, atM), 0.9, 1.02);
                Assert.True(row.BucklingFactorAt(atM) >= row.FramePoints.Min(point => point.BucklingFactor));
            }
        }
    }

    [Fact]
    public void Past_its_limits_the_frame_is_listed_as_not_made()
    {
        var site = Samples.Depot with { Steps = [.. Enumerable.Range(1, 501).Select(step => new LiftStep([2], 0.4 + (0.01 * step), 7.2))] };

        Assert.Single(site.Of("4.2.2", Severity.NotMade));
    }

    private static double Parked(Site site, bool tied = false) =>
        SiteCheck.Run(site).Frame!.Parked(new SlabPlaces([new SlabPlace(HeightM, Raised: true, Tied: tied)], JacksAtM: HeightM));

    private static void Near(double expected, double actual) => Assert.Equal(expected, actual, 0.01 * expected);
}
