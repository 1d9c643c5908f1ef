using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Gateway.Journal;
using static LiftControl.Dashboard.Words.Figures;

namespace LiftControl.Dashboard.Charts;

/// <summary>One quantity over time, and the limits to draw with it.</summary>
/// <param name="Floor">The axis reaches at least this low. With none it fits the line.</param>
internal sealed record Trend(Func<Sample, Extremes?> Read, double? Floor, params TrendLimit[] Limits)
{
    /// <summary>Where an η past buckling is drawn: the formula turns negative there, which would look like a dip.</summary>
    private const double RunawayEta = 6;

    /// <summary>The sample in which a slab is rigged also holds the last slab's value, so it is left out.</summary>
    public bool StartsAfresh { get; init; }

    public static Trend Of(ChartKind kind, Site site, GridColumn? column) => kind switch
    {
        ChartKind.Rise => new(WhileRigged(Pick(UnitQuantity.RiseMm, ColumnQuantity.RiseMm, column)), null) { StartsAfresh = true },
        ChartKind.Load => new(Pick(UnitQuantity.HighestLoadKn, ColumnQuantity.LoadKn, column), 0,
            new TrendLimit(site.Jacks.CapacityKn, Phrase.Of("jack capacity"))),
        ChartKind.Deviation when column is not null => new(WhileRigged(sample => sample.Of(ColumnQuantity.DeviationMm, column.Index)), -1),
        ChartKind.Difference => new(
            sample => sample.Of(UnitQuantity.WorstDifferenceMm), 0,
            new TrendLimit(site.Limits.LiftingMm, Phrase.Of("lifting limit")),
            new TrendLimit(site.Limits.ParkedMm, Phrase.Of("parked limit"), Lesser: true)),
        ChartKind.Wind =>
            new(sample => sample.Of(UnitQuantity.WindMS), 0, new TrendLimit(Math.Round(site.Limits.WindMS, 1), Phrase.Of("limit"))),
        ChartKind.Eta => new(ReadEta, 1, new TrendLimit(site.Limits.Eta, Phrase.Of("limit"))),
        _ => throw new BadInputException("This chart is of one column. Name it with column=."),
    };

    /// <summary>Null where the line is left blank.</summary>
    public Extremes? At(IReadOnlyList<Sample> samples, int index) =>
        StartsAfresh && index > 0 && Read(samples[index - 1]) is null ? null : Read(samples[index]);

    private static Func<Sample, Extremes?> Pick(UnitQuantity ofUnit, ColumnQuantity ofColumn, GridColumn? column) =>
        sample => column is null ? sample.Of(ofUnit) : sample.Of(ofColumn, column.Index);

    /// <summary>Between strokes the sensors are off the slab, and its last rise is only remembered.</summary>
    private static Func<Sample, Extremes?> WhileRigged(Func<Sample, Extremes?> read) =>
        sample => sample.Of(UnitQuantity.WorstDifferenceMm) is null ? null : read(sample);

    private static Extremes? ReadEta(Sample sample) => sample.Of(UnitQuantity.Eta) is { } eta
        ? new(Math.Clamp(eta.Low, 1, RunawayEta), eta.Low <= 0 ? RunawayEta : Math.Min(eta.High, RunawayEta))
        : null;
}

/// <summary>A line across a trend.</summary>
/// <param name="Lesser">It holds for only part of the time.</param>
internal sealed record TrendLimit(double Value, Phrase Name, bool Lesser = false)
{
    public string Label(Language language) => $"{Name.In(language)} {Brief(Value)}";
}
