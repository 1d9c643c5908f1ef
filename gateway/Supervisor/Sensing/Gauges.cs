using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>One gauge's worst current reading. <paramref name="Column"/> is -1 if it stands for the whole unit.</summary>
internal readonly record struct GaugeReading(double Value, int Column, long AtMs, string? EnteredBy);

/// <summary>Wind, plumb and drift: from the columns' sensors, and from the crew's timed entries. Missing is null, never zero.</summary>
internal sealed class Gauges(Site site)
{
    public const int Count = 3;

    /// <summary>By <see cref="Gauge"/>: how long an entry counts for.</summary>
    private static readonly long[] ShelfLifeMs = [30 * 60_000, 120 * 60_000, 120 * 60_000];

    private readonly double[] limits = [site.Limits.WindMS, site.Limits.PlumbMm, site.Limits.DriftMm];
    private readonly List<GaugeReading>[] entries = [[], [], []];
    private readonly GaugeReading?[] worst = new GaugeReading?[Count];

    /// <summary>
    /// By gauge and column: a sensor's reading, for as long as its latest is over the limit. Being blown away does not end a gale.
    /// </summary>
    private readonly GaugeReading?[,] excesses = new GaugeReading?[Count, site.Grid.Count];

    private readonly ImmutableArray<int>[] fitted = [site.Sensors.Wind, site.Sensors.Plumb, site.Sensors.Drift];

    /// <summary>By column: the site lists a sensor there, or one has been heard from. Most columns have none.</summary>
    private readonly bool[] senses = [.. site.Grid.Columns.Select(column =>
        site.Sensors.Wind.Concat(site.Sensors.Plumb).Concat(site.Sensors.Drift).Contains(column.Index))];

    public GaugeReading? this[Gauge gauge] => worst[(int)gauge];

    /// <summary>A column that answers, but gives no reading from a sensor that the site lists for it.</summary>
    public (Gauge Gauge, int Column)? Dead { get; private set; }

    public double LimitOf(Gauge gauge) => limits[(int)gauge];

    public IEnumerable<StandingEntry> EntriesOverLimit() => Enum.GetValues<Gauge>().SelectMany(gauge => entries[(int)gauge]
        .Where(entry => entry.Value > LimitOf(gauge))
        .Select(entry => new StandingEntry(gauge, entry.Value, entry.Column, entry.EnteredBy ?? "")));

    /// <summary>An entry replaces the last one for its column; one for the whole unit replaces them all.</summary>
    public void Enter(Gauge gauge, GaugeReading entry)
    {
        entries[(int)gauge].RemoveAll(old => entry.Column < 0 || old.Column == entry.Column);
        entries[(int)gauge].Add(entry);
        for (int column = 0; column < excesses.GetLength(1); column++)
        {
            if (entry.Column < 0 || entry.Column == column)
                excesses[(int)gauge, column] = null;
        }
    }

    public void Read(ColumnLinks links, long nowMs)
    {
        Array.Clear(worst);
        Dead = null;
        for (int gauge = 0; gauge < Count; gauge++)
        {
            // A reading over its limit never runs out: only a better one ends it.
            foreach (GaugeReading entry in entries[gauge])
            {
                if (nowMs - entry.AtMs <= ShelfLifeMs[gauge] || entry.Value > limits[gauge])
                    Offer((Gauge)gauge, entry);
            }
        }

        for (int column = 0; column < links.Count; column++)
        {
            ref readonly Report report = ref links[column];
            if (links.Heard(column) && !(double.IsNaN(report.WindMS) && double.IsNaN(report.PlumbMm) && double.IsNaN(report.DriftMm)))
                senses[column] = true;
            if (!senses[column])
                continue;
            bool answering = links.AgeMs(column, nowMs) <= links.SilentMs;
            Sense(Gauge.Wind, report.WindMS, column, answering, report.EchoMs);
            Sense(Gauge.Plumb, report.PlumbMm, column, answering, report.EchoMs);
            Sense(Gauge.Drift, report.DriftMm, column, answering, report.EchoMs);
        }
    }

    private void Sense(Gauge gauge, double value, int column, bool answering, long atMs)
    {
        ref GaugeReading? excess = ref excesses[(int)gauge, column];
        if (answering && !double.IsNaN(value))
        {
            GaugeReading reading = new(Math.Abs(value), column, atMs, EnteredBy: null);
            excess = reading.Value > limits[(int)gauge] ? reading : null;
            Offer(gauge, reading);
            return;
        }

        if (excess is { } last)
            Offer(gauge, last);
        if (answering && !fitted[(int)gauge].IsEmpty && fitted[(int)gauge].Contains(column))
            Dead ??= (gauge, column);
    }

    private void Offer(Gauge gauge, GaugeReading reading)
    {
        if (worst[(int)gauge] is not { } known || reading.Value > known.Value)
            worst[(int)gauge] = reading;
    }
}
