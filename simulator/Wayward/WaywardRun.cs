using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator;

/// <summary>
/// Plays one scenario with a wayward crew: a good crew lifts to some moment, the wayward one has its turn, and then a crew that only
/// follows the screen must bring the slab to rest. The true slab is judged throughout.
/// </summary>
internal sealed class WaywardRun
{
    private const int LeastDeeds = 10;
    private const int MostDeeds = 50;

    /// <summary>How long the good crew stands idle before it hands over, short of its moment.</summary>
    private const int IdleMs = 30_000;

    private static readonly Phase[] Moments =
        [Phase.Rig, Phase.Preload, Phase.BreakOut, Phase.Level, Phase.Weigh, Phase.Lift, Phase.Pin, Phase.SetDown, Phase.Release];

    private readonly Scenario scenario;
    private readonly Simulation simulation;
    private readonly Dice dice;

    public WaywardRun(Scenario scenario, SimulationOptions options)
    {
        this.scenario = scenario;
        dice = new Dice(~scenario.Seed).Fork().Fork().Fork();
        simulation = new Simulation(scenario.Site, options);
        simulation.Gateway.KeepBackups();
    }

    private Fault? Fault => scenario.Fault?.Fault;

    public RunResult Play(int run, CancellationToken cancel)
    {
        LiftToTheMoment();
        simulation.CrewRole = CrewRole.Readings;
        WaywardCrew crew = new(simulation, dice);
        for (int deeds = LeastDeeds + dice.Below(MostDeeds - LeastDeeds); deeds > 0; deeds--)
        {
            cancel.ThrowIfCancellationRequested();
            crew.Act();
            if (dice.Chance(0.03))
                Mend();
        }

        string? stranded = BringToRest();
        return new(run, scenario.Summary, Fault?.Kind)
        {
            WorstMm = simulation.Judge.WorstMm,
            LimitMm = scenario.Site.Limits.LiftingMm,
            Strokes = simulation.Strokes,
            Violation = Fault?.Type.LosesSupport == true ? null : simulation.Judge.Violation(),
            Stranded = stranded,
        };
    }

    /// <summary>Mostly that of the fault, so that the two meet.</summary>
    private void LiftToTheMoment()
    {
        bool atFault = Fault is not null && dice.Chance(0.7);
        int step = dice.Pick([.. scenario.Site.Lifts()]).Number;
        Phase phase = dice.Pick(Moments);
        Activity last = default;
        for (long idleSinceMs = 0; simulation.NowMs - idleSinceMs < IdleMs; simulation.Cycle())
        {
            Activity now = simulation.Supervisor.Activity;
            if (atFault ? simulation.FaultMs is not null : now.Step == step && now.Phase == phase)
                return;
            if (now != last || now.State == RunState.Running)
                idleSinceMs = simulation.NowMs;
            last = now;
        }
    }

    private void Mend()
    {
        if (Fault is not null)
            simulation.Site.Clear(Fault);
    }

    private string? BringToRest()
    {
        LiftPlant plant = simulation.Site.Plant;
        bool Rests() => !plant.AnyTurning && scenario.Site.Grid.Columns.All(column => plant.RodKn(column.Index) <= 0.01 * scenario.Site.Jacks.CapacityKn);
        for (int tries = 0; tries < 6 && !Rests(); tries++)
        {
            if (Fault?.Kind is not (FaultKind.Wind or FaultKind.DiskFull))
                Mend();
            if (simulation.Supervisor.Snapshot().Trip is { } trip)
                new Repairer(simulation).Recover(trip.Cause);
            simulation.CrewRole = CrewRole.Everything;
            simulation.Run();
        }

        return Rests() ? null : $"stranded in {simulation.Supervisor.Activity}: {simulation.Supervisor.Snapshot().Trip?.Cause.Message} {simulation.Supervisor.Snapshot().Next.Advice}";
    }
}
