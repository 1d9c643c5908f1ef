using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Words;
using ScottPlot;
using ScottPlot.Plottables;

namespace LiftControl.Dashboard.Charts;

/// <summary>The η that is judged at every step, against its limit. A state past buckling is drawn at the top of the scale.</summary>
internal static class EtaChart
{
    public static Plot Draw(Site site, ImmutableArray<StabilityRow> rows, Language language)
    {
        double limit = site.Limits.Eta;
        double top = limit + ((limit - 1) * (rows.All(row => row.Pass) ? 0.1 : 0.6));
        Coordinates Point(StabilityRow row) => new(row.Step, row.Eta > 0 ? Math.Min(row.Eta, top) : top);

        Plot plot = ChartStyle.NewPlot(Phrase.Of("step").In(language), "η");
        void Add(IEnumerable<StabilityRow> some, string legend, Color colour, MarkerShape shape, float lineWidth)
        {
            Coordinates[] points = [.. some.Select(Point)];
            if (points.Length == 0)
                return;
            Scatter series = plot.Add.Scatter(points, colour);
            series.LegendText = legend;
            series.MarkerShape = shape;
            series.MarkerSize = 7;
            series.LineWidth = lineWidth;
        }

        plot.AddLimit(limit, Phrase.Of($"limit {limit}").In(language));
        Add(rows.Where(row => row.State == LiftState.Lifting), LiftState.Lifting.Words().In(language), ChartStyle.Series(0),
            MarkerShape.FilledCircle, 1.5f);
        Add(rows.Where(row => row.State == LiftState.Parked), LiftState.Parked.Words().In(language), ChartStyle.Series(1),
            MarkerShape.OpenSquare, 1);
        Add(rows.Where(row => !row.Pass), Phrase.Of("fails").In(language), ChartStyle.Danger, MarkerShape.FilledDiamond, 0);
        plot.Axes.SetLimitsY(1, top + (0.04 * (top - 1)));
        ProgrammeChart.StepAxis(plot, site);
        return plot;
    }
}
