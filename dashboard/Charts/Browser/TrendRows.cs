using System.Numerics;
using LiftControl.Gateway.Journal;

namespace LiftControl.Dashboard.Charts;

/// <summary>
/// The journal's samples as rows that every chart shares. A row lasts until the next begins, so a gap is a row with no sample, and so
/// is the last.
/// </summary>
internal sealed class TrendRows
{
    /// <summary>Under a sample's length, so that at the closest zoom no two samples are merged.</summary>
    private const int FinestMs = 512;

    /// <summary>How many samples may be overdue before the time counts as a gap.</summary>
    private const double SamplesLate = 2.5;

    private readonly IReadOnlyList<Sample> samples;
    private readonly List<(long TimeMs, int? Sample)> rows = [];

    public TrendRows(JournalReader journal, DateTimeOffset from, DateTimeOffset to, int points)
    {
        // Stretches of a power of two, counted from a fixed origin, stay as they are while a live chart slides along.
        long lengthMs = (long)(to - from).TotalMilliseconds;
        long stretchMs = (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(FinestMs, (lengthMs / points) + 1));

        // One sample beyond each end takes the lines to the chart's edges.
        long first = Math.Max(0, from.ToUnixTimeMilliseconds() - Cadence.IdleSampleMs) / stretchMs;
        long last = (to.ToUnixTimeMilliseconds() + Cadence.IdleSampleMs) / stretchMs;
        long endMs = Math.Min(((last + 1) * stretchMs) - 1, ChartPeriod.LatestMs + Cadence.IdleSampleMs);
        samples = journal.Samples(
            DateTimeOffset.FromUnixTimeMilliseconds(first * stretchMs), DateTimeOffset.FromUnixTimeMilliseconds(endMs),
            maxCount: (int)(last - first + 1));

        foreach ((int index, Sample sample) in samples.Index())
        {
            long timeMs = sample.Time.ToUnixTimeMilliseconds();
            long stretchEndMs = ((timeMs / stretchMs) + 1) * stretchMs;
            rows.Add((timeMs, index));
            if (index + 1 == samples.Count || IsOverdue(samples[index + 1], after: sample, stretchEndMs))
                rows.Add((Math.Max(stretchEndMs, timeMs + Cadence.SampleMs), null));
        }
    }

    public long[] TimesMs => [.. rows.Select(row => row.TimeMs)];

    /// <summary>By row. Null where it was not known.</summary>
    public Extremes?[] Of(Trend trend) => [.. rows.Select(row => row.Sample is { } index ? trend.At(samples, index) : null)];

    private static bool IsOverdue(Sample next, Sample after, long stretchEndMs)
    {
        bool rigged = after.Of(UnitQuantity.WorstDifferenceMm) is not null && next.Of(UnitQuantity.WorstDifferenceMm) is not null;
        return next.Time.ToUnixTimeMilliseconds() - stretchEndMs > SamplesLate * (rigged ? Cadence.SampleMs : Cadence.IdleSampleMs);
    }
}
