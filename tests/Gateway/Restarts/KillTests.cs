using System.Diagnostics;
using System.Net;
using System.Text.Json;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Simulator;
using LiftControl.Supervision;
using Xunit.Abstractions;

namespace LiftControl.Gateway.Tests.Restarts;

/// <summary>Real processes on the real clock. LIFTCTL_KILLS and LIFTCTL_SEED make the run longer, or another.</summary>
public sealed class KillTests(ITestOutputHelper output)
{
    private readonly int kills = Setting.Of("LIFTCTL_KILLS", 2);
    private readonly Random random = new(Setting.Of("LIFTCTL_SEED", 1));
    private readonly List<string> acknowledged = [];

    [Fact]
    public async Task Killed_at_random_moments_it_loses_no_acknowledged_command_and_the_programme_finishes()
    {
        await using var bench = await Bench.StartedAsync();
        bench.Enrol("operator", Role.Operator);
        var keys = bench.Host.Engine.Keys;
        await bench.MakeReadyAsync();
        await bench.StopAsync();

        for (var kill = 1; kill <= kills; kill++)
        {
            using (var gateway = Child.Liftctl(
                "gateway", Shed.Path, "--data", bench.Data, "--urls", "http://127.0.0.1:0", "--mqtt-port", "0"))
            {
                // Every fifth dies as it starts.
                if (kill % 5 == 0)
                    await Task.Delay(random.Next(1500));
                else
                    await WorkAndKillAsync(bench, keys, gateway);
            }

            await bench.Columns.DisposeAsync();
            for (var cycle = 0; cycle < 40; cycle++)
                await bench.Columns.CycleAsync();
            Assert.Empty(JournalVerifier.Verify(bench.Data).Problems);
            var journalled = JournalReader.Open(bench.Data).Events<Entry.Lift>().Select(found => found.Entry.Event)
                .OfType<LiftEvent.Commanded>()
                .Where(commanded => commanded is { By: "operator", Reply.Accepted: true }).Select(commanded => Text(commanded.Command))
                .ToLookup(text => text);
            Assert.DoesNotContain(acknowledged.CountBy(text => text), command => journalled[command.Key].Count() < command.Value);
        }

        await bench.StartAsync();
        await bench.FinishAsync(resetting: true);
        Assert.InRange(bench.Columns.RiseMm, 45, 75);
        output.WriteLine($"{kills} kills; all {acknowledged.Count} acknowledged commands are in the journal.");
    }

    private static string Text(Command command) => JsonSerializer.Serialize(command, Json.Options);

    private async Task WorkAndKillAsync(Bench bench, Keyring keys, Child gateway)
    {
        using var person = new Caller(new(await gateway.SaysAsync(@"Dashboard: (\S+)")), "token-operator");
        await bench.Columns.ConnectAsync(keys, new(await gateway.SaysAsync(@"broker: (\S+)")));
        var screen = await person.SnapshotAsync();
        Assert.Equal(RunState.Tripped, screen.Activity.State);

        // The plant is touched only here. The person's requests run beside it, one at a time, so that one is usually under way at the kill.
        Task<Snapshot>? request = null;
        var (clock, beganMs, lifeMs) = (Stopwatch.StartNew(), bench.Columns.NowMs, random.Next(1000, 3500));
        for (var before = acknowledged.Count; clock.ElapsedMilliseconds < lifeMs || acknowledged.Count == before; await Task.Delay(5))
        {
            Assert.True(clock.Elapsed < Eventually.Patience, gateway.Said);
            if (clock.ElapsedMilliseconds >= bench.Columns.NowMs - beganMs)
            {
                await bench.Columns.TakePermitsAsync();
                await bench.Columns.CycleAsync();
            }

            if (request is { IsCompleted: false })
                continue;
            screen = request is null ? screen : await request;
            var work = bench.Crew.Work(screen, CrewRole.Everything).Where(command => command is not Command.EnterReading);
            request = GiveAsync(person, screen.Offers.Reset ? [new Command.Reset()] : [.. work]);
        }

        gateway.Kill();
        await Record.ExceptionAsync(() => request!);
        output.WriteLine($"Killed in {screen.Activity} at {bench.Columns.RiseMm:0.0} mm.");
    }

    private async Task<Snapshot> GiveAsync(Caller person, Command[] commands)
    {
        // A reading that no other equals, so that its loss could not hide.
        foreach (var command in commands.Append(new Command.EnterReading(Gauge.Wind, acknowledged.Count / 1e5)))
        {
            if (await person.SendAsync(command) == HttpStatusCode.OK)
                acknowledged.Add(Text(command));
        }

        return await person.SnapshotAsync();
    }
}
