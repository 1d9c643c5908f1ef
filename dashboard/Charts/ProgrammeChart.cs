using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Words;
using ScottPlot;
using ScottPlot.Plottables;

namespace LiftControl.Dashboard.Charts;

/// <summary>The programme diagram of GBJ 130-90 9.2.2: the height of every slab, and of the jacks, after each step.</summary>
internal static class ProgrammeChart
{
    public static Plot Draw(Site site, Language language)
    {
        ImmutableArray<SlabPlaces> places = SlabPlaces.Through(site);
        Plot plot = ChartStyle.NewPlot(Phrase.Of("step").In(language), Phrase.Of("height, m").In(language));
        plot.AddLimit(site.Columns.HeightM, Phrase.Of("column tops").In(language), ChartStyle.Muted);
        AddJacks(plot, places, Phrase.Of("jacks").In(language));
        double[] steps = Generate.Consecutive(places.Length);
        for (int slab = site.Slabs.Length - 1; slab >= 0; slab--)
        {
            Scatter line = plot.Add.ScatterLine(steps, places.Select(after => after[slab].HeightM).ToArray(), ChartStyle.Series(slab));
            line.LineWidth = 2;
            line.LegendText = site.Slabs.Length <= 12 ? site.Slabs[slab].Name : "";
        }

        void Mark(string legend, MarkerShape shape, Func<Step, int?> slabOf)
        {
            Coordinates[] points = [.. site.Steps.SelectMany((step, index) =>
                slabOf(step) is { } slab ? [new Coordinates(index + 1, places[index + 1][slab].HeightM)] : Array.Empty<Coordinates>())];
            if (points.Length == 0)
                return;
            Scatter marks = plot.Add.ScatterPoints(points, ChartStyle.Ink);
            marks.MarkerShape = shape;
            marks.MarkerSize = 8;
            marks.LegendText = legend;
        }

        Mark(Phrase.Of("wedged", context: "a chart's key").In(language), MarkerShape.OpenTriangleUp,
            step => (step as LiftStep) is { Wedge: true } lift ? lift.Slabs[0] : null);
        Mark(Phrase.Of("tied", context: "a chart's key").In(language), MarkerShape.OpenCircle, step => (step as TieStep)?.Slab);
        Mark(Phrase.Of("fixed", context: "a chart's key").In(language), MarkerShape.FilledSquare, step => (step as FixStep)?.Slab);
        // The words "column tops" stand above their line, and on a phone the legend leaves the chart low.
        plot.Axes.SetLimitsY(0, 1.13 * Math.Max(site.Columns.HeightM, places.Max(after => after.JacksAtM)));
        StepAxis(plot, site);
        return plot;
    }

    /// <summary>Whole steps along the bottom, and the legend under them, clear of the lines.</summary>
    public static void StepAxis(Plot plot, Site site)
    {
        plot.Axes.SetLimitsX(0, site.Steps.Length + 0.5);
        plot.Axes.Bottom.TickGenerator = new StepTicks(site.Steps.Length);
        plot.Legend.Orientation = Orientation.Horizontal;
        plot.ShowLegend(Edge.Bottom);
    }

    /// <summary>The jacks climb before a step, and stay there through it.</summary>
    private static void AddJacks(Plot plot, ImmutableArray<SlabPlaces> places, string legend)
    {
        Coordinates[] corners = [.. places.Index().Skip(1).SelectMany(after =>
            new[] { new Coordinates(after.Index - 1, after.Item.JacksAtM), new Coordinates(after.Index, after.Item.JacksAtM) })];
        if (corners.Length == 0)
            return;
        Scatter jacks = plot.Add.ScatterLine(corners, ChartStyle.Muted);
        jacks.LinePattern = LinePattern.Dotted;
        jacks.LineWidth = 1.5f;
        jacks.LegendText = legend;
    }
}
