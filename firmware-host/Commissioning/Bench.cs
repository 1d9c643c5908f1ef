using System.Diagnostics;
using LiftControl.Controller;
using LiftControl.Core.Columns;
using LiftControl.Core.Protocol;
using LiftControl.FirmwareHost.Drivers;

namespace LiftControl.FirmwareHost.Commissioning;

/// <summary>A loop current watched for a while.</summary>
/// <param name="MeanMa">If the loop was ever not live, the reading at that moment.</param>
/// <param name="NoiseMa">The standard deviation.</param>
internal readonly record struct LoopReading(double MeanMa, double NoiseMa);

/// <summary>Works a jack's wiring by hand, with no controller, on the caller's thread.</summary>
/// <param name="sleep">Lets so many milliseconds pass.</param>
internal sealed class Bench(WiredJack jack, Action<int> sleep)
{
    private const int MeasureMs = 1000;

    private bool watchdog;

    public ColumnInputs Inputs => jack.Read();

    public static Bench OnWallClock(WiredJack jack, CancellationToken stop)
    {
        // Sleeping to a due time keeps a bus's delays out of the times that are counted in samples.
        Stopwatch clock = Stopwatch.StartNew();
        long dueMs = 0;
        return new(jack, ms =>
        {
            stop.ThrowIfCancellationRequested();
            long nowMs = clock.ElapsedMilliseconds;
            dueMs = Math.Max(dueMs + ms, nowMs);
            Thread.Sleep((int)(dueMs - nowMs));
        });
    }

    /// <summary>Holds the outputs until the condition is met, and tells how long that took; null if it was not met in time.</summary>
    public int? Hold(Direction motor, bool main, bool feedWatchdog, int mostMs, Func<ColumnInputs, bool> until)
    {
        for (int elapsedMs = 0; elapsedMs <= mostMs; elapsedMs += LoopCurrent.SampleMs)
        {
            if (elapsedMs > 0)
                sleep(LoopCurrent.SampleMs);
            watchdog ^= feedWatchdog && elapsedMs % Timing.CycleMs == 0;
            jack.Drive(new(motor, SpeedShare: 0, main, watchdog));
            jack.Sample();
            if (until(jack.Read()))
                return elapsedMs;
        }

        return null;
    }

    /// <summary>Every sensor for a second, with the outputs off.</summary>
    public Dictionary<Sensor, LoopReading> Measure()
    {
        Dictionary<Sensor, List<double>> samples = Sensor.All.ToDictionary(sensor => sensor, _ => new List<double>());
        Hold(Direction.Hold, main: false, feedWatchdog: false, 2 * LoopCurrent.Averaged * LoopCurrent.SampleMs, _ => false);
        for (int elapsedMs = 0; elapsedMs < MeasureMs; elapsedMs += LoopCurrent.SampleMs)
        {
            jack.Sample();
            foreach (Sensor sensor in Sensor.All)
                samples[sensor].Add(jack.CurrentMa(sensor));
            sleep(LoopCurrent.SampleMs);
        }

        return samples.ToDictionary(entry => entry.Key, entry => Summarise(entry.Value));
    }

    private static LoopReading Summarise(List<double> samplesMa)
    {
        double meanMa = samplesMa.TrueForAll(Scale.IsLive) ? samplesMa.Average() : samplesMa.First(sampleMa => !Scale.IsLive(sampleMa));
        return new(meanMa, Math.Sqrt(samplesMa.Average(sampleMa => Math.Pow(sampleMa - meanMa, 2))));
    }
}
