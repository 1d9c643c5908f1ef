using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator;

/// <summary>
/// The gateway's computer: the real supervisor on in-memory links, able to hang, die and start again from its checkpoint.
/// </summary>
internal sealed class SimulatedGateway(Site site, SimulatedSite columns, Dice dice)
{
    private const int CheckpointMs = 1000;

    /// <summary>Its cycle is not in phase with the columns'.</summary>
    private readonly int offsetMs = 1 + dice.Below(Timing.CycleMs - 1);

    private readonly List<string?> backups = [null];
    private bool keepsBackups;
    private string? checkpoint;
    private long checkpointedMs;
    private long bootMs;
    private long nowMs;
    private bool down;
    private bool moved;

    public event Action<LiftEvent>? Happened;

    public Supervisor Supervisor { get; private set; } = new(site, dice.BootId());

    /// <summary>
    /// Whether checkpoints are kept, as a journal would keep them. They cost time, and only a run with a restart needs them.
    /// </summary>
    public bool KeepsCheckpoints { get; set; }

    /// <summary>The site file that the gateway will next start with.</summary>
    public Site Site { get; set; } = site;

    /// <summary>Copies of the journal as it stood at each phase so far; null for one that was empty.</summary>
    public IReadOnlyList<string?> Backups => backups;

    public void KeepBackups() => KeepsCheckpoints = keepsBackups = true;

    /// <summary>What the gateway will find when it next starts, if it is stopped now.</summary>
    public void SwapJournalFor(string? backup) => checkpoint = backup;

    /// <summary>The 50 ms from the columns' step at <paramref name="cycleMs"/>.</summary>
    public void Run(long cycleMs)
    {
        if (down && columns.Gateway != GatewayCondition.Down)
        {
            Supervisor = new(Site, dice.BootId(), checkpoint);
            bootMs = cycleMs;
        }

        down = columns.Gateway == GatewayCondition.Down;
        Supervisor.JournalWritable = !columns.DiskFull;

        Listen(cycleMs + offsetMs);
        Step(cycleMs + offsetMs, copies: 1);
        Listen(cycleMs + Timing.CycleMs - 1);
    }

    /// <summary>Null if the gateway is not there to answer.</summary>
    public Reply? Execute(Command command, string by)
    {
        if (columns.Gateway != GatewayCondition.Running || down)
            return null;
        Reply reply = Supervisor.Execute(command, by, nowMs - bootMs);
        if (command is Command.Stop or Command.EndJog)
            Step(nowMs, copies: 2);
        Journal();
        return reply;
    }

    private void Listen(long untilMs)
    {
        for (int column = 0; column < Site.Grid.Count; column++)
        {
            FrameQueue<Report> reports = columns.ReportsFrom(column);
            while (reports.HasArrived(untilMs))
            {
                ref readonly Report report = ref reports.Take(out long arrivedMs);
                if (columns.Gateway == GatewayCondition.Running && Supervisor.Receive(column, report, untilMs - bootMs) == Intake.Urgent)
                    Step(arrivedMs, copies: 2);
            }
        }
    }

    private void Step(long atMs, int copies)
    {
        nowMs = Math.Max(Math.Max(nowMs, bootMs), atMs);
        if (columns.Gateway != GatewayCondition.Running)
            return;

        Supervisor.Step(nowMs - bootMs);
        ReadOnlySpan<Permit> permits = Supervisor.Permits;
        for (int copy = 0; copy < copies; copy++)
        {
            for (int column = 0; column < permits.Length; column++)
                columns.Send(column, permits[column], nowMs);
        }

        Journal();
    }

    private void Journal()
    {
        // As on site: with each event, each second of a move, and once more after it.
        bool moving = Supervisor.Activity.State is RunState.Running or RunState.Manual;
        moved |= moving;
        bool due = moved && nowMs - checkpointedMs >= CheckpointMs;
        moved &= moving || !due;
        bool newPhase = false;
        while (Supervisor.TryTakeEvent(out LiftEvent? happening))
        {
            due = true;
            newPhase |= happening is LiftEvent.PhaseBegan;
            Happened?.Invoke(happening);
        }

        if (due && KeepsCheckpoints && !columns.DiskFull)
        {
            checkpoint = Supervisor.Checkpoint();
            checkpointedMs = nowMs;
        }

        if (newPhase && keepsBackups)
            backups.Add(checkpoint);
    }
}
