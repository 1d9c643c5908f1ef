using System.Diagnostics;
using LiftControl.Cli.Training;
using LiftControl.Core.Protocol;
using LiftControl.Gateway.Control;
using LiftControl.Simulator;
using LiftControl.Supervision;

namespace LiftControl.Cli.Hosting;

/// <summary>Turns the demo's cycles. Time moves only when a cycle's messages are all in, so a slow computer never trips it.</summary>
internal sealed class DemoLoop : IAsyncDisposable
{
    /// <summary>The gateway's cycle comes this long after the columns', by when a healthy link has delivered their reports.</summary>
    private const int GatewayLagMs = Timing.CycleMs / 2;

    /// <summary>Short sleeps cost more than they save, so cycles run in bursts of about this long.</summary>
    private static readonly TimeSpan ShortestSleep = TimeSpan.FromMilliseconds(20);

    private readonly DemoSite site;
    private readonly LockStep link;
    private readonly Engine engine;
    private readonly DemoCrew crew;
    private readonly DemoControls controls;
    private readonly Trainer trainer;
    private readonly BetweenCycles requests;
    private readonly CancellationTokenSource ending = new();
    private readonly Stopwatch real = Stopwatch.StartNew();
    private TimeSpan due;
    private bool gatewayDown;

    public DemoLoop(
        DemoSite site, LockStep link, Engine engine, DemoCrew crew, DemoControls controls, Trainer trainer, BetweenCycles requests)
    {
        this.site = site;
        this.link = link;
        this.engine = engine;
        this.crew = crew;
        this.controls = controls;
        this.trainer = trainer;
        this.requests = requests;
        Running = Task.Run(async () =>
        {
            for (long cycleMs = Timing.CycleMs; ; cycleMs += Timing.CycleMs)
            {
                await CycleAsync(cycleMs, ending.Token);
                await KeepPaceAsync(ending.Token);
            }
        });
    }

    public Task Running { get; }

    /// <summary>
    /// A held jog is renewed in real time. With nothing to simulate, more speed would only fill the journal. And while a drill stands
    /// still it runs at a tenth, so that at the usual speed its debrief gives the trainee's own times.
    /// </summary>
    private double Speed =>
        engine.SinceJog < TimeSpan.FromSeconds(1) ? Math.Min(controls.Speed, 1)
        : crew.Hurrying ? DemoSettings.MostSpeed
        : crew.Busy || Moving ? controls.Speed
        : Math.Min(controls.Speed, trainer.Running is null ? DemoSettings.DefaultSpeed : Math.Max(1, controls.Speed / 10));

    private bool Moving => !gatewayDown && engine.Latest.Snapshot.Activity.State is RunState.Running or RunState.Manual;

    public async ValueTask DisposeAsync()
    {
        await ending.CancelAsync();
        await Running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        requests.Close();
        ending.Dispose();
    }

    private async ValueTask CycleAsync(long cycleMs, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        await requests.RunAsync();
        controls.Follow();
        SimulatedSite columns = site.Columns;
        columns.RunColumns(cycleMs);
        site.NowMs = cycleMs + GatewayLagMs;

        if (gatewayDown && columns.Gateway != GatewayCondition.Down && !trainer.Preparing)
            await engine.RestartAsync();
        gatewayDown = columns.Gateway == GatewayCondition.Down;
        engine.Suffer(hung: columns.Gateway != GatewayCondition.Running, columns.DiskFull);

        await link.DeliverReportsAsync(site.NowMs, stop);
        engine.Cycle();
        await link.CollectPermitsAsync(site.NowMs, stop);
        if (columns.Gateway == GatewayCondition.Running)
            await crew.LookAsync(site.NowMs);
        trainer.Follow();
        while (engine.Recorder.Behind)
            await Task.Delay(5, stop);
    }

    private async ValueTask KeepPaceAsync(CancellationToken stop)
    {
        // Time that a slow computer has lost is not made up.
        TimeSpan now = real.Elapsed;
        due = (due < now - ShortestSleep ? now - ShortestSleep : due) + TimeSpan.FromMilliseconds(Timing.CycleMs / Speed);
        if (due - now >= ShortestSleep)
            await Task.Delay(due - now, stop);
    }
}
