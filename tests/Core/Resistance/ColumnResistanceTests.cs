using LiftControl.Core.Resistance;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Tests.Standards;

namespace LiftControl.Core.Tests.Resistance;

/// <summary>
/// Worked by hand for the depot's step 9: 400 × 400 in C30, two bars of 20 mm on each face 40 mm in, and a hole 100 mm wide.
/// </summary>
public class ColumnResistanceTests
{
    private static readonly ColumnBars Bars = new(BarSteel.Usual, PerFace: 2, DiameterMm: 20, CoverMm: 40);
    private static readonly Site Depot = With(Bars);

    [Theory]
    [InlineData(883.8, CutAt.WholeSection, 180.9)]
    [InlineData(883.8, CutAt.HoleAlong, 152.4)]
    [InlineData(883.8, CutAt.HoleAcross, 175.5)]
    [InlineData(303.4, CutAt.WholeSection, 124.4)]
    [InlineData(303.4, CutAt.HoleAlong, 122.3)]
    [InlineData(303.4, CutAt.HoleAcross, 124.4)]
    [InlineData(2000, CutAt.WholeSection, 114.7)]
    [InlineData(0, CutAt.WholeSection, 76.9)]
    [InlineData(2745, CutAt.WholeSection, 0)]
    public void A_section_resists_a_moment_with_its_thrust(double axialKn, CutAt at, double knm) =>
        Samples.Close(knm, new ColumnCut(400, 400, holeMm: 100, at, new Concrete(30), Bars).ResistanceKnm(axialKn));

    [Fact]
    public void A_bar_that_the_hole_cuts_does_not_count()
    {
        double AtHole(int perFace) =>
            new ColumnCut(400, 400, 100, CutAt.HoleAlong, new Concrete(30), Bars with { PerFace = perFace }).ResistanceKnm(0);

        // Of the four bars added, only the two at mid-depth are left: 226 kN on a lever of under 200 mm.
        Assert.InRange(AtHole(3) - AtHole(2), 25, 45);
    }

    /// <summary>The hand figures have the formula's η of 1.208, and the frame's is 0.5 % more.</summary>
    [Fact]
    public void The_heaviest_and_the_lightest_column_are_both_tried()
    {
        var check = SiteCheck.Run(Depot);
        var actions = new ColumnActions(Depot, check.Slabs).In(check.Stability.First(row => row.Step == 9), check.Places[9])
            .Where(action => action.Along == Axis.Y).ToArray();

        Assert.Equal(["B2", "A1"], actions.Select(action => action.Column!.Id));
        Samples.Close(883.8, actions[0].AxialKn);
        Samples.Close(303.4, actions[1].AxialKn);
        Assert.InRange(actions[0].MomentKnm, 42.25, 1.01 * 42.3);
        Assert.InRange(actions[1].MomentKnm, 28.15, 1.01 * 28.2);
    }

    [Theory]
    [InlineData(1, 51.4)]
    [InlineData(2, 25.67)]
    public void Handling_governs_the_depots_columns(int slings, double knm)
    {
        var columns = SiteCheck.Run(Depot with { Columns = Depot.Columns with { Slings = slings } }).Columns;

        Samples.Close(knm, columns.Handling!.Action.MomentKnm);
        Assert.True(columns.Handling.Used > columns.ByRow.Max(check => check!.Used));
    }

    [Fact]
    public void Thin_bars_fail_in_handling_and_a_gale_fails_them_in_the_lift()
    {
        Assert.Single(With(Bars with { DiameterMm = 14 }).Of("4.1.2", Severity.Fail));
        Assert.Single(With(Bars with { DiameterMm = 14 }).Of("4.1.4", Severity.Warn));
        Assert.Empty(Depot.Of("4.2.11", Severity.Fail));
        Assert.Contains("column A1", (Depot with { WindPressureKpa = 1.2 }).Of("4.2.11", Severity.Fail)[0].Message.En,
            StringComparison.Ordinal);
    }

    [Fact]
    public void The_steel_that_is_printed_as_needed_is_just_enough()
    {
        var windy = Depot with { WindPressureKpa = 1.2 };
        var needed = SiteCheck.Run(windy with { Columns = windy.Columns with { Bars = null } }).Columns.Bars!;
        Finding[] Failures(double share) =>
            (With(needed with { DiameterMm = share * needed.DiameterMm }) with { WindPressureKpa = 1.2 }).Of("4.2.11", Severity.Fail);

        Assert.Empty(Failures(1));
        Assert.NotEmpty(Failures(0.99));
    }

    /// <summary>M₀ = (1.2 × 1.5 + 1.3 × 5) × 6 × (6 − 2 × 1.6/3)²/8 = 151.5 kN·m. Under the roof one column takes all 0.40 of it.</summary>
    [Fact]
    public void In_service_the_columns_share_the_joints_moment()
    {
        var site = Samples.Load("depot-caps");
        var top = new ColumnActions(site, SiteCheck.Run(site).Slabs).InService().Last();

        Samples.Close((0.40 * 151.5) + (0.02 * top.AxialKn), top.MomentKnm);
    }

    [Fact]
    public void A_state_past_buckling_is_never_passed()
    {
        var slender = Depot with { Columns = Depot.Columns with { SizeXMm = 200, SizeYMm = 600, Bars = Bars with { DiameterMm = 36 } } };

        Assert.Contains(SiteCheck.Run(slender).Stability, row => row.Eta < 0);
        Assert.Empty(slender.Of("4.2.11", Severity.Pass));
    }

    private static Site With(ColumnBars bars) =>
        Samples.Depot with { Columns = Samples.Depot.Columns with { Bars = bars, HoleWidthMm = 100 } };
}
