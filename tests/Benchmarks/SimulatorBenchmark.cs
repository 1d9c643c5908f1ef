using System.Diagnostics;
using LiftControl.Core.Sites;
using LiftControl.Simulator;

namespace LiftControl.Benchmarks;

/// <summary>The forty-column sample's first steps on one thread, with everything in: setting up, the crew and the judge.</summary>
internal sealed class SimulatorBenchmark : Benchmark
{
    public override string Name => "simulator";

    public override Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        Site site = SiteFile.Load(Repository.PathOf("examples/warehouse-40.toml"));
        Stopwatch clock = Stopwatch.StartNew();
        Simulation simulation = new(quick ? RandomSites.Shorten(site, 50) : site, new() { Steps = quick ? 1 : 3 });
        Outcome outcome = simulation.Run().Outcome;
        double times = simulation.NowMs / clock.Elapsed.TotalMilliseconds;
        return Task.FromResult<IReadOnlyList<Figure>>(
            [new("Simulator, 40 columns, one core", $"{times:0} times real time", "≥ 2,000",
                outcome == Outcome.Completed && times >= 2000)]);
    }
}
