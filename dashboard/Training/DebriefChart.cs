using LiftControl.Core;
using LiftControl.Dashboard.Charts;
using LiftControl.Gateway;
using ScottPlot;
using ScottPlot.Plottables;

namespace LiftControl.Dashboard.Training;

/// <summary>One figure through a drill: what it truly was, over what the screen showed.</summary>
internal static class DebriefChart
{
    private const int WidthPx = 440;
    private const int HeightPx = 230;

    /// <summary>The <c>src</c> of its image.</summary>
    public static string Draw(Debrief debrief, Func<SlabReading, double> read, double? limit, Language language)
    {
        using Plot plot = ChartStyle.NewPlot(Phrase.Of("s from the fault").In(language));
        double[] seconds = [.. debrief.Samples.Select(sample => debrief.SecondsAt(sample.Time))];

        // Where the screen was not live its line has a gap.
        double[] onScreen = [.. debrief.Samples.Select(sample => sample.Shown is { } reading ? read(reading) : double.NaN)];
        Scatter shown = plot.Add.ScatterLine(seconds, onScreen, ChartStyle.Series(3));
        shown.LegendText = Phrase.Of("on the screen").In(language);
        shown.LineWidth = 3;
        Scatter truly = plot.Add.ScatterLine(seconds, debrief.Samples.Select(sample => read(sample.True)).ToArray(), ChartStyle.Ink);
        truly.LegendText = Phrase.Of("truly").In(language);
        truly.LineWidth = 1.25f;

        plot.Add.VerticalLine(0, 1, ChartStyle.Muted, LinePattern.Dotted);
        if (limit is { } most)
            plot.AddLimit(most, Phrase.Of($"limit {most}").In(language));
        double highest = debrief.Samples.Max(sample => Math.Max(read(sample.True), read(sample.Shown.GetValueOrDefault())));
        plot.Axes.SetLimits(seconds[0], Math.Max(seconds[^1], seconds[0] + 1), 0, 1.45 * Math.Max(1, Math.Max(highest, limit ?? 0)));
        plot.ShowLegend(Alignment.UpperRight, Orientation.Horizontal);
        return plot.ToDataUri(WidthPx, HeightPx);
    }
}
