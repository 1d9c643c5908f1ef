using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator;

/// <summary>
/// Plays one scenario and judges it. If the lift stops on something that can be mended, it is mended, and must then finish.
/// </summary>
internal sealed class CampaignRun(Scenario scenario, Sabotage sabotage)
{
    /// <summary>An interior column this little above its neighbour is the bedding of a flat slab, not a reverse bowl.</summary>
    private const double FlatMm = 0.1;

    private readonly Simulation simulation = new(scenario.Site, new()
    {
        Plant = new() { Seed = scenario.Seed },
        Faults = scenario.Fault is null ? [] : [scenario.Fault],
        Sabotage = sabotage,
    });

    private Fault? Fault => scenario.Fault?.Fault;

    public RunResult Play(int run, CancellationToken cancel)
    {
        Ending ending = simulation.Run(cancel);
        bool stopped = ending.Outcome != Outcome.Completed;
        bool falseTrip = stopped && (scenario.Expected == Expectation.Completes || simulation.FaultMs is null);
        long? stopMs = stopped ? simulation.Site.Plant.PoweredMs - simulation.FaultMs : null;
        string? violation = falseTrip ? null : Missed(stopped, stopMs) ?? (stopped ? Recover(ending, cancel) : null);
        cancel.ThrowIfCancellationRequested();

        Judge judge = simulation.Judge;
        string? reversed =
            Fault is null && judge.WorstReverseBowlMm > FlatMm ? $"the bowl was reversed by {judge.WorstReverseBowlMm:0.00} mm" : null;
        return new(run, Summary(), Fault?.Kind)
        {
            WorstMm = judge.WorstMm,
            LimitMm = scenario.Site.Limits.LiftingMm,
            Cause = ending.Cause,
            StopS = stopMs is { } ms ? Math.Max(0, ms) / 1000.0 : null,
            RightColumn = stopped && !falseTrip ? NamesTheColumn(ending.Cause) : null,
            Violation = (Fault?.Type.LosesSupport == true ? null : judge.Violation()) ?? reversed ?? violation,
            FalseTrip = falseTrip,
        };
    }

    private string? Missed(bool stopped, long? stopMs) =>
        simulation.FaultsToCome.Count > 0 ? "the fault's moment never came"
        : !stopped && scenario.Expected == Expectation.Stops ? "the lift did not stop"
        : stopMs > scenario.DeadlineMs ? $"a motor had power {stopMs} ms after the fault (at most {scenario.DeadlineMs})"
        : null;

    private bool? NamesTheColumn(Alarm? cause)
    {
        if (Fault?.Column is not { } column)
            return null;
        int? named = cause?.Column is { } id ? scenario.Site.Grid.Find(id)?.Index : null;
        return named == column || (Fault.Kind == FaultKind.ColumnsSwapped && named == Fault.SwapsWith(scenario.Site.Grid));
    }

    /// <summary>What a fitter and an operator would do: mend it, measure the column if the screen asks for that, and reset.</summary>
    private string? Recover(Ending stop, CancellationToken cancel)
    {
        if (Fault is null || Fault.Type.LosesSupport)
            return null;

        simulation.CrewRole = CrewRole.Readings;
        simulation.Site.Clear(Fault);
        simulation.RunFor(2 * FaultType.PassingMs);
        MeasureIfAsked(stop.Cause?.Column, stop.Cause?.Remedy);
        if (Reset() is { } first)
            MeasureIfAsked(stop.Cause?.Column, first);
        if (Reset() is { } refusal)
            return $"after mending, the reset was refused: {refusal}";
        simulation.CrewRole = CrewRole.Everything;
        Ending ending = simulation.Run(cancel);
        return ending.Outcome == Outcome.Completed
            ? null
            : $"after mending and a reset, the lift stopped again in {simulation.Supervisor.Activity.Phase}: {ending.Cause?.Message}";
    }

    private Phrase? Reset() =>
        simulation.Supervisor.Activity.State == RunState.Tripped ? simulation.Execute(new Command.Reset(), "operator")?.Refusal : null;

    private void MeasureIfAsked(string? id, Phrase? advice)
    {
        LiftPlant plant = simulation.Site.Plant;
        if (id is null || plant.Rigged is not { } lift || advice?.En.Contains("datum mark and enter it", StringComparison.Ordinal) != true)
            return;

        // A level and a scribed mark are read to the half-millimetre.
        double riseMm = plant.RiseMm(lift.Slabs[0])[plant.Site.Grid.Find(id)!.Index];
        simulation.Execute(new Command.EnterRise(id, Math.Round(2 * riseMm) / 2), "fitter");
        simulation.RunFor(1000);
    }

    private string Summary()
    {
        Site site = scenario.Site;
        return $"{site.Grid.Count} columns, {site.Mode}, {site.Jacks.Drive} at {site.Jacks.SpeedMmS} mm/s, ".ToLowerInvariant()
            + (scenario.Fault?.ToText(site.Grid) ?? "no fault");
    }
}
