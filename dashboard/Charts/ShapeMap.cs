using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Dashboard.Words;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using ScottPlot;
using ScottPlot.Plottables;

namespace LiftControl.Dashboard.Charts;

/// <summary>
/// The slab's shape as a heat map: each column's rise from the mean, bowl and all. Between columns it is interpolated, not measured.
/// </summary>
internal static class ShapeMap
{
    private const int CellsAlong = 140;

    /// <summary>The scale never closes below this, or sensor noise would look like a warped slab.</summary>
    private const double LeastScaleMm = 2;

    /// <summary>More figures than this would cover each other.</summary>
    private const int MostLabelled = 60;

    private static readonly ScottPlot.Colormaps.CustomInterpolated LowToHigh = new([.. Color.FromHex(["#4f93cf", "#f1f3f5", "#b98a55"])]);

    public static Plot Draw(Site site, Snapshot? snapshot, Language language)
    {
        Plot plot = ChartStyle.NewPlot();
        Grid grid = site.Grid;
        CoordinateRect slab = new(-grid.OverhangM, grid.SizeXM - grid.OverhangM, -grid.OverhangM, grid.SizeYM - grid.OverhangM);
        plot.HideGrid();
        plot.Axes.FrameWidth(0);
        plot.Axes.Bottom.SetTicks([.. grid.XAxesM], [.. grid.XAxesM.Select((_, line) => $"{line + 1}")]);
        plot.Axes.Left.SetTicks([.. grid.YAxesM], [.. grid.YAxesM.Select((_, row) => Grid.RowName(row))]);
        if (snapshot is { DifferencesMm.IsEmpty: false } && snapshot.Columns.Length == grid.Count)
            Paint(plot, grid, slab, snapshot);
        else
            plot.AddRemark(Phrase.Of("no slab rigged").In(language), slab.HorizontalCenter, slab.VerticalCenter);
        plot.Axes.SetLimits(slab.Left - 1, slab.Right + 1, slab.Bottom - 1, slab.Top + 1);
        plot.Axes.Rules.Add(new ScottPlot.AxisRules.SquareZoomOut(plot.Axes.Bottom, plot.Axes.Left));
        return plot;
    }

    private static void Paint(Plot plot, Grid grid, CoordinateRect slab, Snapshot snapshot)
    {
        double meanMm = snapshot.Columns.Average(column => column.RiseMm);
        double[] heightsMm = [.. snapshot.Columns.Select(column => column.RiseMm - meanMm)];
        double cellM = Math.Max(slab.Width, slab.Height) / CellsAlong;
        int across = (int)Math.Ceiling(slab.Width / cellM);
        int down = (int)Math.Ceiling(slab.Height / cellM);
        double[,] cells = new double[down, across];
        for (int row = 0; row < down; row++)
        {
            for (int place = 0; place < across; place++)
            {
                double xM = slab.Left + ((place + 0.5) * slab.Width / across);
                double yM = slab.Top - ((row + 0.5) * slab.Height / down);
                cells[row, place] = grid.Outline.Covers(xM, yM) ? HeightAt(grid, heightsMm, xM, yM) : double.NaN;
            }
        }

        double scaleMm = Math.Max(LeastScaleMm, Math.Ceiling(heightsMm.Max(Math.Abs)));
        Heatmap map = plot.Add.Heatmap(cells);
        map.Colormap = LowToHigh;
        map.ManualRange = new(-scaleMm, scaleMm);
        map.Rectangle = slab;
        ScottPlot.Panels.ColorBar key = plot.Add.ColorBar(map);
        key.Width = 12;
        key.Axis.MinorTickStyle.Length = 0;
        key.Axis.TickLabelStyle.ForeColor = ChartStyle.Muted;
        foreach (GridColumn column in grid.Count <= MostLabelled ? grid.Columns : [])
        {
            string figure = snapshot.Columns[column.Index].HasRise() ? Figures.Signed(heightsMm[column.Index]) : "?";
            plot.AddRemark(figure, column.XM, column.YM, ChartStyle.Ink);
        }
    }

    /// <summary>Bilinear within a panel, and level over the overhang. A crossing with no column is left out of the mean.</summary>
    internal static double HeightAt(Grid grid, double[] heightsMm, double xM, double yM)
    {
        (int line, double alongX) = Place(grid.XAxesM, xM);
        (int row, double alongY) = Place(grid.YAxesM, yM);
        double sumMm = 0;
        double weights = 0;
        foreach ((int up, int right) in (ReadOnlySpan<(int, int)>)[(0, 0), (0, 1), (1, 0), (1, 1)])
        {
            double weight = 1e-9 + ((right == 1 ? alongX : 1 - alongX) * (up == 1 ? alongY : 1 - alongY));
            if (grid.At(row + up, line + right) is { } column)
            {
                sumMm += weight * heightsMm[column.Index];
                weights += weight;
            }
        }

        return sumMm / weights;
    }

    private static (int Span, double Along) Place(ImmutableArray<double> axesM, double atM)
    {
        int span = Math.Clamp(axesM.Count(axisM => axisM <= atM) - 1, 0, axesM.Length - 2);
        return (span, Math.Clamp((atM - axesM[span]) / (axesM[span + 1] - axesM[span]), 0, 1));
    }
}
