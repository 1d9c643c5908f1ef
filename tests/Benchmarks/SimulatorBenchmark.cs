using System.Diagnostics;
using LiftControl.Core.Sites;
using LiftControl.Simulator;

namespace LiftControl.Benchmarks;

/// <summary>
/// The forty-column sample's programme on one thread, with everything in: setting up, the crew and the judge. Its first steps are
/// given beside it, since .NET spends a third of their time compiling.
/// </summary>
internal sealed class SimulatorBenchmark : Benchmark
{
    private const int FirstSteps = 3;

    public override string Name => "simulator";

    public override Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        Site site = SiteFile.Load(Repository.PathOf("examples/warehouse-40.toml"));
        Stopwatch clock = Stopwatch.StartNew();
        Simulation simulation = new(quick ? RandomSites.Shorten(site, 50) : site, new() { Steps = quick ? 1 : null });
        double TimesRealTime() => simulation.NowMs / clock.Elapsed.TotalMilliseconds;
        double atFirst = 0;
        simulation.Happened += happening => atFirst = happening.Step <= FirstSteps ? TimesRealTime() : atFirst;

        Outcome outcome = simulation.Run().Outcome;
        double times = TimesRealTime();
        return Task.FromResult<IReadOnlyList<Figure>>(
            [new("Simulator, 40 columns, one core", $"{times:0} times real time", "≥ 2,000",
                Met: outcome == Outcome.Completed && times >= 2000, Beside: $"Its first {FirstSteps} steps: {atFirst:0}")]);
    }
}
