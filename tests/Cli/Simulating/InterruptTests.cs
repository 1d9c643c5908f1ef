using System.Text.Json;

namespace LiftControl.Cli.Tests.Simulating;

/// <summary>Real signals to real processes: a token cancelled inside the test would pass where Ctrl-C kills.</summary>
public sealed class InterruptTests
{
    [Needs("sh")]
    public async Task An_interrupted_simulation_stops_the_lift_and_closes_its_files()
    {
        using Folder folder = new();
        var trace = folder["trace.csv"];
        using var liftctl =
            Child.Liftctl("simulate", Repository.PathOf("examples/warehouse-40.toml"), "--data", folder["lift"], "--trace", trace);
        await Eventually.Holds(() => File.Exists(trace) && new FileInfo(trace).Length > 0);

        Assert.Equal(1, await liftctl.EndAsync());

        await liftctl.SaysAsync("The simulation was (interrupted)");
        var verified = await Liftctl.RunAsync("verify", "--data", folder["lift"], "--json");
        var verdict = JsonSerializer.Deserialize<JsonElement>(verified.Output);
        Assert.True(verdict.GetProperty("pass").GetBoolean() && verdict.GetProperty("closed").GetBoolean());
        Assert.Equal(3 + 40, File.ReadLines(trace).Last().Split(',').Length);
    }

    [Needs("sh")]
    public async Task An_interrupted_campaign_gives_no_verdict()
    {
        using var liftctl = Child.Liftctl("campaign", "--runs", "100000");
        await Eventually.Holds(() => liftctl.Process.TotalProcessorTime > TimeSpan.FromSeconds(2));

        Assert.Equal(1, await liftctl.EndAsync());

        await liftctl.SaysAsync("(Interrupted)");
        Assert.DoesNotContain("violations", liftctl.Said, StringComparison.Ordinal);
    }
}
