using LiftControl.Core;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator;

/// <summary>
/// What a fitter and an operator do after a trip: only what the alarm asks for, with a real tape, and then a reset. They do not know
/// what is really wrong.
/// </summary>
internal sealed class Repairer(Simulation simulation)
{
    /// <summary>Long enough for a passing fault to pass, and for a slab to be eased off its bed.</summary>
    private const int WorkMs = 2 * FaultType.PassingMs;

    private LiftPlant Plant => simulation.Site.Plant;

    /// <summary>Null once the trip is reset; otherwise why the reset was refused.</summary>
    public Phrase? Recover(Alarm cause)
    {
        CrewRole role = simulation.CrewRole;
        simulation.CrewRole = CrewRole.Readings;
        if (Asks(cause.Remedy, "off its bed"))
            Plant.EaseOffBed();
        if (Asks(cause.Remedy, "Clear the slab"))
            Plant.SweepSlab();
        simulation.RunFor(WorkMs);
        MeasureIfAsked(cause.Column, cause.Remedy);

        // A refusal names one column at a time.
        Phrase? refusal = Reset();
        for (int tries = 0; refusal is not null && tries < Plant.Site.Grid.Count && MeasureIfAsked(Named(refusal), refusal); tries++)
            refusal = Reset();
        simulation.CrewRole = role;
        return refusal;
    }

    private static bool Asks(Phrase advice, string words) => advice.En.Contains(words, StringComparison.Ordinal);

    private string? Named(Phrase refusal) =>
        Plant.Site.Grid.Columns.Select(column => column.Id).FirstOrDefault(id => Asks(refusal, $" {id} stopped the lift"));

    private Phrase? Reset() =>
        simulation.Supervisor.Activity.State == RunState.Tripped ? simulation.Execute(new Command.Reset(), "operator")?.Refusal : null;

    private bool MeasureIfAsked(string? id, Phrase advice)
    {
        if (id is null || Plant.Rigged is null || !Asks(advice, "datum mark and enter it"))
            return false;
        simulation.Execute(new Command.EnterRise(id, Plant.TapeRiseMm(Plant.Site.Grid.Find(id)!.Index)), "fitter");
        simulation.RunFor(2000);
        return true;
    }
}
