using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>
/// A supervisor that wakes with a weighed slab hanging on its curve, part-way through the first stroke. Its columns are hand-made
/// reports: each echoes its last permit, stands still, and reads whatever the test puts there.
/// </summary>
internal sealed class HandGateway
{
    public const uint Boot = 3;
    public const double LevelMm = MidStroke.LevelMm;

    private readonly Site site;

    /// <param name="change">Alters the stored state first.</param>
    /// <param name="checkpoint">Replaces it.</param>
    public HandGateway(Site site, Action<UnitState>? change = null, string? checkpoint = null)
    {
        this.site = site;
        Reports = MidStroke.Reports(site);
        Supervisor = new(site, Boot, checkpoint ?? MidStroke.Checkpoint(site, change));
    }

    public Supervisor Supervisor { get; }

    public Report[] Reports { get; }

    /// <summary>Columns that hear nothing and are not heard.</summary>
    public HashSet<string> Cut { get; } = [];

    public long NowMs { get; private set; } = 9000;

    public Alarm? Alarm => Supervisor.Snapshot().Trip?.Cause;

    public RunState State => Supervisor.Activity.State;

    public Permit[] Permits => Supervisor.Permits.ToArray();

    /// <summary>Reset, and waiting for a start.</summary>
    public static HandGateway Ready(Site site, Action<UnitState>? change = null) =>
        new HandGateway(site, change).Run(100).Do(new Command.Reset()).Run(100);

    public static HandGateway Lifting(Site site) => Ready(site).Do(new Command.Start()).Run(100);

    public Permit PermitOf(string id) => Supervisor.Permits[site.Index(id)];

    public HandGateway Set(string id, Func<Report, Report> change)
    {
        Reports[site.Index(id)] = change(Reports[site.Index(id)]);
        return this;
    }

    public bool Accepts(Command command) => Supervisor.Execute(command, "operator", NowMs).Refusal is null;

    public HandGateway Do(Command command)
    {
        Assert.Null(Supervisor.Execute(command, "operator", NowMs).Refusal);
        return this;
    }

    public HandGateway Step()
    {
        NowMs += 50;
        foreach (var column in site.Grid.Columns.Where(column => !Cut.Contains(column.Id)))
        {
            var permit = Supervisor.Permits[column.Index];
            ref var report = ref Reports[column.Index];
            report = report with
            {
                Serial = report.Serial + 1,
                StampMs = report.StampMs + 50,
                Gateway = permit.Gateway,
                EchoMs = permit.StampMs,
                Epoch = permit.Epoch,
            };
            Supervisor.Receive(column.Index, report, NowMs);
        }

        Supervisor.Step(NowMs);
        return this;
    }

    public HandGateway Run(int forMs)
    {
        for (var endMs = NowMs + forMs; NowMs < endMs;)
            Step();
        return this;
    }
}
