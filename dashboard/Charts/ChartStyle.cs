using ScottPlot;

namespace LiftControl.Dashboard.Charts;

/// <summary>The look that every chart shares, on screen and on paper. Red and amber are kept for limits and warnings.</summary>
internal static class ChartStyle
{
    public const float FontPx = 12;

    /// <summary>Image pixels to a CSS pixel: sharp on a tablet and in print.</summary>
    private const int Density = 2;

    private static readonly Color[] SeriesColours = [.. Color.FromHex(["#1f4e79", "#2a8c82", "#7a5ea8", "#5b9bd5", "#6b7a3a", "#8a6a52"])];

    static ChartStyle() => ChartFont.Install();

    public static Color Ink { get; } = Color.FromHex("#16202b");

    public static Color Muted { get; } = Color.FromHex("#55626f");

    public static Color Rule { get; } = Color.FromHex("#e3e7eb");

    public static Color Warning { get; } = Color.FromHex("#b26a00");

    public static Color Danger { get; } = Color.FromHex("#c4161c");

    public static Color Series(int index) => SeriesColours[index % SeriesColours.Length];

    /// <summary>An empty chart. The caller disposes of it.</summary>
    public static Plot NewPlot(string xLabel = "", string yLabel = "")
    {
        Plot plot = new() { ScaleFactor = Density };
        plot.XLabel(xLabel, FontPx);
        plot.YLabel(yLabel, FontPx);
        plot.Axes.Color(Muted);
        plot.Grid.MajorLineColor = Rule;
        foreach (IAxis axis in plot.Axes.GetAxes())
        {
            axis.Label.Bold = false;
            axis.TickLabelStyle.FontSize = FontPx;
            axis.MinorTickStyle.Length = 0;
            axis.MajorTickStyle.Length = 3;
            axis.FrameLineStyle.Width = axis.Edge is Edge.Left or Edge.Bottom ? 1 : 0;
        }

        plot.Legend.FontSize = FontPx;
        plot.Legend.FontColor = Ink;
        plot.Legend.OutlineColor = Rule;
        plot.Legend.ShadowColor = Colors.Transparent;
        return plot;
    }

    /// <summary>A dashed line with its words above its left end. Leave room above it when setting the axis.</summary>
    public static void AddLimit(this Plot plot, double y, string label, Color? colour = null) =>
        plot.Add.Plottable(
            new LimitLine(label) { Y = y, LineColor = colour ?? Danger, LineWidth = 1.25f, LinePattern = LinePattern.DenselyDashed });

    /// <summary>Words centred on a point.</summary>
    public static void AddRemark(this Plot plot, string words, double x, double y, Color? colour = null)
    {
        LabelStyle style = plot.Add.Text(words, x, y).LabelStyle;
        style.FontSize = FontPx;
        style.ForeColor = colour ?? Muted;
        style.Alignment = Alignment.MiddleCenter;
    }

    /// <summary>Sizes are in CSS pixels.</summary>
    public static byte[] ToPng(this Plot plot, int widthPx, int heightPx) =>
        plot.GetImageBytes(widthPx * Density, heightPx * Density, ImageFormat.Png);

    /// <summary>The <c>src</c> of an image in a self-contained page.</summary>
    public static string ToDataUri(this Plot plot, int widthPx, int heightPx) =>
        "data:image/png;base64," + Convert.ToBase64String(plot.ToPng(widthPx, heightPx));
}
