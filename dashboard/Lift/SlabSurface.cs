using LiftControl.Core.Sites;
using static LiftControl.Dashboard.Words.Figures;

namespace LiftControl.Dashboard.Lift;

/// <summary>
/// The slab seen from above row A, with its heights exaggerated. The scale is the site's and never changes, so a level slab looks
/// level and a bowl looks as deep as it is. Between columns the lines are smooth curves, and no measurement.
/// </summary>
/// <param name="heightsMm">By column, from the middle of the design curve.</param>
internal sealed class SlabSurface(Site site, double[] heightsMm)
{
    public const double Width = 480;
    public const double Height = 180;

    /// <summary>How far the last row lies to the right of the first, and above it.</summary>
    private const double SkewX = 110;
    private const double SkewY = 96;

    private const double MarginX = 16;

    /// <summary>The bowl's depth and the lifting limit together stand this high.</summary>
    private const double ScaleHeight = 76;

    private const double FrontY = (Height + SkewY) / 2;

    private readonly Grid grid = site.Grid;
    private readonly double rangeMm = DeepestMm(site) + site.Limits.LiftingMm;

    public static double DeepestMm(Site site) => site.Grid.Columns.Max(column => site.DepthMm(column.Index));

    /// <summary>Each bay that has all four of its columns, farthest first, with its height as a share of the scale: −0.5 to 0.5.</summary>
    public IEnumerable<(string Path, double Share)> Bays() =>
        from row in Enumerable.Range(0, grid.YSpansM.Length).Reverse()
        from line in Enumerable.Range(0, grid.XSpansM.Length)
        let corners = new[] { grid.At(row, line), grid.At(row, line + 1), grid.At(row + 1, line + 1), grid.At(row + 1, line) }
        where !corners.Contains(null)
        select (
            $"M{Written(At(corners[0]!))}{string.Concat(corners.Select((corner, side) => Curve(corner!, corners[(side + 1) % 4]!)))}z",
            Math.Clamp(corners.Average(corner => heightsMm[corner!.Index]) / rangeMm, -0.5, 0.5));

    /// <summary>The line from each column to each of its neighbours.</summary>
    public string Lines() => string.Concat(grid.Pairs.Select(pair =>
        $"M{Written(At(grid.Columns[pair.First]))}{Curve(grid.Columns[pair.First], grid.Columns[pair.Second])}"));

    /// <summary>A level plane through the top of the design curve.</summary>
    public string Rim()
    {
        double topMm = DeepestMm(site) / 2;
        (double XM, double YM)[] corners = [(0, 0), (grid.XAxesM[^1], 0), (grid.XAxesM[^1], grid.YAxesM[^1]), (0, grid.YAxesM[^1])];
        return $"M{string.Join('L', corners.Select(corner => Written(At(corner.XM, corner.YM, topMm))))}z";
    }

    public (double X, double Y) At(GridColumn column) => At(column.XM, column.YM, heightsMm[column.Index]);

    private static string Written((double X, double Y) point) => $"{Brief(point.X)} {Brief(point.Y)}";

    private (double X, double Y) At(double xM, double yM, double heightMm)
    {
        double along = xM / grid.XAxesM[^1];
        double back = yM / grid.YAxesM[^1];
        double up = Math.Clamp(heightMm / rangeMm, -0.5, 0.5);
        return (Math.Round(MarginX + (along * (Width - SkewX - (2 * MarginX))) + (back * SkewX)),
            Math.Round(2 * (FrontY - (back * SkewY) - (up * ScaleHeight))) / 2);
    }

    /// <summary>A cubic from one column to its neighbour, with the slope that the columns beyond give it at each end.</summary>
    private string Curve(GridColumn from, GridColumn to) =>
        $"C{Written(Towards(from, to))} {Written(Towards(to, from))} {Written(At(to))}";

    private (double X, double Y) Towards(GridColumn from, GridColumn to)
    {
        GridColumn behind = grid.At((2 * from.Row) - to.Row, (2 * from.Line) - to.Line) ?? from;
        double spanM = Math.Abs(to.XM - from.XM + to.YM - from.YM);
        double mmPerM = (heightsMm[to.Index] - heightsMm[behind.Index]) / Math.Abs(to.XM - behind.XM + to.YM - behind.YM);
        return At(((2 * from.XM) + to.XM) / 3, ((2 * from.YM) + to.YM) / 3, heightsMm[from.Index] + (mmPerM * spanM / 3));
    }
}
