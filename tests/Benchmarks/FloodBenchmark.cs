using System.Diagnostics;
using System.Net.Http.Json;
using System.Net.Sockets;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Gateway.Access;
using LiftControl.Link;

namespace LiftControl.Benchmarks;

/// <summary>
/// How evenly a column gets its permits while this benchmark's own gateway is flooded over loopback, and while it is not.
/// </summary>
internal sealed class FloodBenchmark : Benchmark
{
    private const int Callers = 8;

    public override string Name => "flood";

    public override async Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        (string path, TimeSpan span) = (Repository.PathOf("examples/warehouse-40.toml"), TimeSpan.FromSeconds(quick ? 3 : 30));
        using Folder folder = new();
        using Child gateway =
            Child.Liftctl("gateway", path, "--data", folder[""], "--urls", "http://127.0.0.1:0", "--mqtt-port", "0");
        Uri broker = new(await gateway.SaysAsync(@"broker: (\S+)"));
        using HttpClient api = new() { BaseAddress = new(await gateway.SaysAsync(@"Dashboard: (\S+)")) };
        Site site = SiteFile.Load(path);
        await using ColumnLink column = new(Keyring.Open(folder[""], site).ConfigOf(site, "A1", broker));
        await GapsMsAsync(column, span / 3);

        double quietMs = Percentile(await GapsMsAsync(column, span), 0.99);
        Task<List<double>> gaps = GapsMsAsync(column, span);
        int[] sent = await Task.WhenAll(Enumerable.Range(0, Callers).Select(_ => FloodAsync(api, broker, until: gaps)));
        double floodedMs = Percentile(await gaps, 0.99);
        return [new(
            $"Time between permits under {sent.Sum() / span.TotalSeconds:0} refusals a second, p99",
            $"{floodedMs:0} ms",
            "no cycle missed",
            floodedMs < 2 * Timing.CycleMs,
            $"{quietMs:0} ms with no flood")];
    }

    private static async Task<List<double>> GapsMsAsync(ColumnLink column, TimeSpan span)
    {
        await column.Permits.ReadAsync();
        List<double> gapsMs = [];
        for (long began = Stopwatch.GetTimestamp(), last = began; Stopwatch.GetElapsedTime(began) < span; last = Stopwatch.GetTimestamp())
        {
            await column.Permits.ReadAsync();
            gapsMs.Add(Stopwatch.GetElapsedTime(last).TotalMilliseconds);
        }

        return gapsMs;
    }

    /// <summary>Commands with no sign-in, wrong passwords, and MQTT packets that claim to be 256 MB long.</summary>
    private static async Task<int> FloodAsync(HttpClient api, Uri broker, Task until)
    {
        int sent = 0;
        for (; !until.IsCompleted; sent += 3)
        {
            (await api.PostAsync("/api/start", null)).Dispose();
            (await api.PostAsJsonAsync("/api/sign-in", new { name = "admin", password = "a guess" })).Dispose();
            using TcpClient stranger = new();
            await stranger.ConnectAsync(broker.Host, broker.Port);
            await stranger.GetStream().WriteAsync(new byte[] { 0x10, 0xFF, 0xFF, 0xFF, 0x7F });
        }

        return sent;
    }
}
