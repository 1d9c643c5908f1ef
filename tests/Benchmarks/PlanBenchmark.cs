using LiftControl.Core.Planning;
using LiftControl.Core.Sites;

namespace LiftControl.Benchmarks;

/// <summary><c>liftctl plan</c> of the unstable warehouse as a process, and what it makes of the programme.</summary>
internal sealed class PlanBenchmark : Benchmark
{
    public override string Name => "plan";

    public override async Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        using Folder folder = new();
        string mended = folder["mended.toml"];
        string unstable = Repository.PathOf("examples/warehouse-unstable.toml");
        double planS = await CheckBenchmark.MedianSecondsAsync(quick ? 1 : 11, "plan", unstable, "--out", mended);
        (Site planned, Site byHand) = (SiteFile.Load(mended), SiteFile.Load(Repository.PathOf("examples/warehouse-40.toml")));
        return
        [
            new("`plan` of the unstable warehouse as a process, median", $"{planS:0.00} s", "under 5 s", planS < 5),
            new("its programme", Cost(planned), "at most 20 lifts", planned.Lifts().Count() <= 20, $"the sample's: {Cost(byHand)}"),
        ];
    }

    private static string Cost(Site site) => $"{site.Lifts().Count()} lifts, {LiftTime.RodChanges(site)} rod changes";
}
