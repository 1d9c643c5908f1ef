using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using LiftControl.Cli;

namespace LiftControl.Benchmarks;

/// <summary>
/// The gateway's memory over 24 simulated hours. It is `liftctl demo --auto` in a process of its own: the depot's programme over real
/// MQTT with the journal and the API in use, so the figure includes the simulator.
/// </summary>
internal sealed class GatewayDayBenchmark : Benchmark
{
    private const double LimitMb = 300;

    /// <summary>How much the last quarter of the run may take over the second, by when everything has been compiled and filled.</summary>
    private const double FlatMb = 15;

    public override string Name => "gateway-day";

    public override async Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        TimeSpan span = TimeSpan.FromHours(quick ? 0.25 : 24);
        using Folder folder = new();
        using Child demo = Child.Liftctl(
            "demo", WriteLongDepot(folder), "--auto", "--speed", "1000000", "--urls", "http://127.0.0.1:0", "--data", folder[""]);
        Stopwatch real = Stopwatch.StartNew();
        List<(TimeSpan At, double Mb)> used = await WatchAsync(demo, span);
        double Median(double from, double to) => Percentile(
            used.Where(seen => seen.At >= from * span).TakeWhile((seen, i) => i == 0 || seen.At < to * span).Select(seen => seen.Mb),
            0.5);
        (double peakMb, double earlyMb, double lateMb) = (demo.Process.PeakWorkingSet64 / 1e6, Median(0.25, 0.5), Median(0.75, 2));
        return
        [
            new(
                $"Gateway over {span.TotalHours} simulated hours: most memory",
                $"{peakMb:0} MB",
                $"< {LimitMb} MB",
                peakMb < LimitMb,
                $"at {span / real.Elapsed:0} times real time"),
            new(
                "Its memory in the last quarter",
                $"{lateMb:0} MB",
                "flat",
                lateMb - earlyMb <= FlatMb,
                $"{earlyMb:0} MB in the second quarter"),
        ];
    }

    /// <summary>The depot on slower jacks, so that its programme fills the whole day.</summary>
    private static string WriteLongDepot(Folder folder) => folder.Write(
        "depot.toml",
        File.ReadAllText(Repository.PathOf("examples/depot.toml"))
            .Replace("speed_mm_s = 0.525", "speed_mm_s = 0.4", StringComparison.Ordinal));

    private static async Task<List<(TimeSpan At, double Mb)>> WatchAsync(Child demo, TimeSpan span)
    {
        using HttpClient api = new() { BaseAddress = new(await demo.SaysAsync(@"Dashboard: (\S+)")) };
        using ProgressBar progress = new(Console.Error, "The gateway's day");
        List<(TimeSpan At, double Mb)> used = [];
        for (DateTimeOffset? began = null; used.Count == 0 || used[^1].At < span; await Task.Delay(500))
        {
            JsonElement status = await api.GetFromJsonAsync<JsonElement>("/api/status");
            if (status.GetProperty("phase").GetString() is "tripped" or "done")
                throw new InvalidOperationException($"The lift ended before the day did: {status.GetProperty("trip")}");
            DateTimeOffset now = status.GetProperty("time").GetDateTimeOffset();
            demo.Process.Refresh();
            used.Add((now - (began ??= now), demo.Process.WorkingSet64 / 1e6));
            progress.Show(used[^1].At / span);
        }

        return used;
    }
}
