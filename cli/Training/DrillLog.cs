using LiftControl.Gateway;

namespace LiftControl.Cli.Training;

/// <summary>A drill's samples, however long it lasts. When there are too many, neighbours merge and keep their peaks.</summary>
internal sealed class DrillLog
{
    private const int MostSamples = 1200;

    private List<DrillSample> samples = [];
    private TimeSpan stretch = TimeSpan.FromMilliseconds(200);

    public ImmutableArray<DrillSample> Samples => [.. samples];

    public void Add(DrillSample sample)
    {
        if (samples.Count > 0 && sample.Time - samples[^1].Time < stretch)
            samples[^1] = Worse(samples[^1], sample);
        else
            samples.Add(sample);
        if (samples.Count <= MostSamples)
            return;
        samples = [.. samples.Chunk(2).Select(pair => pair.Aggregate(Worse))];
        stretch *= 2;
    }

    private static DrillSample Worse(DrillSample earlier, DrillSample later) => new(
        earlier.Time,
        Worse(earlier.True, later.True),
        earlier.Shown is { } first && later.Shown is { } second ? Worse(first, second) : earlier.Shown ?? later.Shown);

    private static SlabReading Worse(SlabReading one, SlabReading other) =>
        new(Math.Max(one.DifferenceMm, other.DifferenceMm), Math.Max(one.LoadKn, other.LoadKn));
}
