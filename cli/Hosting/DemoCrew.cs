using LiftControl.Gateway.Control;
using LiftControl.Plant;
using LiftControl.Simulator;
using LiftControl.Supervision;

namespace LiftControl.Cli.Hosting;

/// <summary>Decides how much the demo's simulated crew takes on: making ready, the chores when asked, or the whole lift.</summary>
internal sealed class DemoCrew(LiftPlant plant, Engine engine, DemoSettings settings)
{
    private const int LookEveryMs = 500;

    /// <summary>
    /// With nothing that it can do for this long, it leaves the rest to a person. It also waits this long after a refusal.
    /// </summary>
    private const int PatienceMs = 20_000;

    private readonly Crew crew = new(plant);
    private readonly TaskCompletionSource prepared = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool open;
    private volatile bool choresAsked = true;
    private (long AtMs, Activity Activity) looked;
    private long workedMs;
    private long refusedUntilMs;

    public bool Auto => settings.Auto;

    /// <summary>The first chores are done, as far as they can be.</summary>
    public Task Prepared => prepared.Task;

    /// <summary>A person is waiting for the chores, so they go as fast as the computer can.</summary>
    public bool Hurrying { get; private set; } = true;

    public bool Busy => Auto && looked.AtMs - workedMs < PatienceMs;

    /// <summary>The dashboard is there to watch, so an automatic lift may begin.</summary>
    public void Open() => open = true;

    public void DoChores() => choresAsked = true;

    public async ValueTask LookAsync(long nowMs)
    {
        Snapshot screen = engine.Latest.Snapshot;
        if (nowMs - looked.AtMs < LookEveryMs && screen.Activity == looked.Activity)
            return;
        if (choresAsked)
        {
            choresAsked = false;
            Hurrying = true;
            workedMs = nowMs;
            refusedUntilMs = 0;
        }

        if (screen.Activity != looked.Activity)
            workedMs = nowMs;
        looked = (nowMs, screen.Activity);
        if (settings.Checklist && !Prepared.IsCompleted && screen.Trip is null)
            Rest();

        CrewRole role =
            nowMs < refusedUntilMs ? CrewRole.Hands
            : Auto && open ? CrewRole.Everything
            : Hurrying ? CrewRole.Chores
            : CrewRole.Readings;
        IReadOnlyList<Command> commands = crew.Work(screen, role);
        foreach (Command command in commands)
        {
            if ((await engine.SendAsync(command, Crew.Name)).Accepted)
                workedMs = command is Command.EnterReading or Command.EnterSinking ? workedMs : nowMs;
            else
                refusedUntilMs = nowMs + PatienceMs;
        }

        bool nothingWaits =
            screen.Activity.State is RunState.Ready or RunState.Running or RunState.Stopped || screen.Trip is { Routine: false };
        if ((commands.Count == 0 && nothingWaits) || nowMs - workedMs > PatienceMs)
            Rest();
    }

    private void Rest()
    {
        Hurrying = false;
        prepared.TrySetResult();
    }
}
