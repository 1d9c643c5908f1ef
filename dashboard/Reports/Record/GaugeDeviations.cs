using LiftControl.Core;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Reports.Record;

/// <summary>One figure that a row of table 11.1.1 judges.</summary>
/// <param name="Item">The row's key.</param>
internal sealed record MeasuredDeviation(string Item, Phrase Place, double ValueMm);

/// <summary>Plumb and drift as they were read during the lift, for their rows of table 11.1.1. Each figure names its source.</summary>
internal static class GaugeDeviations
{
    private static readonly GaugeRow[] Rows =
    [
        new("column-plumb", Gauge.Plumb, UnitQuantity.PlumbMm, stroke => stroke.PeakPlumbMm),
        new("slab-drift", Gauge.Drift, UnitQuantity.DriftMm, stroke => stroke.PeakDriftMm),
    ];

    public static IEnumerable<MeasuredDeviation> Of(History history)
    {
        // A stroke's peaks are journalled when it is set down. Until then they are only in the samples, which merge to one for a step.
        DateTimeOffset lastLanding = history.Landings.Select(landing => landing.Time).DefaultIfEmpty(history.From).Max();
        Sample[] rigged = [.. history.Journal.Samples(lastLanding, history.To, maxCount: 1)
            .Where(sample => sample.Of(UnitQuantity.WorstDifferenceMm) is not null)];
        return Rows.SelectMany(row => ByHand(history, row).Concat(BySensor(history, row, rigged)));
    }

    private static IEnumerable<MeasuredDeviation> ByHand(History history, GaugeRow row) => history.Done<Command.EnterReading>()
        .Where(done => done.Command.Gauge == row.Gauge)
        .Select(done =>
        {
            Phrase place = done.Command.Column is { } column
                ? Phrase.Of($"{column}, step {done.Step}, read by hand ({done.By})")
                : Phrase.Of($"step {done.Step}, read by hand ({done.By})");
            return new MeasuredDeviation(row.Item, place, done.Command.Value);
        });

    /// <summary>The journal keeps a step's highest reading without its source. One that nobody entered came from a sensor.</summary>
    private static IEnumerable<MeasuredDeviation> BySensor(History history, GaugeRow row, Sample[] rigged)
    {
        // Samples are kept in single precision.
        HashSet<float> enteredMm = [.. ByHand(history, row).Select(entered => (float)entered.ValueMm)];
        IEnumerable<(int Step, double? Mm)> peaks = history.Landings.Select(landing => (landing.Step, row.PeakMm(landing.Stroke)))
            .Concat(rigged.Select(sample => (sample.Step, sample.Of(row.Quantity)?.High)));
        foreach (IGrouping<int, double?> step in peaks.GroupBy(peak => peak.Step, peak => peak.Mm))
        {
            if (step.Max() is { } highestMm && !enteredMm.Contains((float)highestMm))
                yield return new(row.Item, Phrase.Of($"step {step.Key}, highest from a sensor"), highestMm);
        }
    }

    private sealed record GaugeRow(string Item, Gauge Gauge, UnitQuantity Quantity, Func<Stroke, double?> PeakMm);
}
