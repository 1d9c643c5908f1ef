using System.Diagnostics;
using LiftControl.Cli.Hosting;
using LiftControl.Gateway.Journal;
using LiftControl.Simulator;

namespace LiftControl.Benchmarks;

/// <summary>The journal of ten hours of a 40-column lift: its size, and how fast a chart's samples come back from it.</summary>
internal sealed class JournalBenchmark : Benchmark
{
    public override string Name => "journal";

    public override Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        double hours = quick ? 0.25 : 10;
        using Folder folder = new();
        Entry.SiteLoaded site = SiteGateway.ReadSite(Repository.PathOf("examples/warehouse-40.toml"));
        Simulation simulation = new(site.Parse(), new());
        using (new SimulationJournal(simulation, site, folder[""], TextWriter.Null))
            simulation.RunFor((long)(hours * 3_600_000));
        if (simulation.Supervisor.Activity.State == Supervision.RunState.Tripped)
            throw new InvalidOperationException("The lift tripped, so this is not a journal of lifting.");
        double megabytes = new DirectoryInfo(folder[""]).GetFiles().Sum(file => file.Length) / 1e6;

        JournalReader journal = JournalReader.Open(folder[""]);
        (DateTimeOffset from, DateTimeOffset to) = journal.Span();
        double readMs = Percentile(Enumerable.Range(0, 5).Select(_ => TimeMs(() => journal.Samples(from, to))), 0.5);
        bool whole = false;
        double verifyMs = TimeMs(() => whole = JournalVerifier.Verify(folder[""]).Pass);
        return Task.FromResult<IReadOnlyList<Figure>>(
        [
            new($"Journal of {hours} h, 40 columns", $"{megabytes:0.0} MB", "≤ 10 MB an hour", megabytes <= 10 * hours),
            new("All its samples, merged to 1,000", $"{readMs:0} ms", "≤ 500 ms", readMs <= 500),
            new("Verifying it", $"{verifyMs:0} ms", "passes", whole),
        ]);
    }

    private static double TimeMs(Action action)
    {
        long began = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
    }
}
