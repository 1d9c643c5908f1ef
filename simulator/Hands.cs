using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator;

/// <summary>
/// The crew's physical work: pulling wires, hanging rods, putting pins in. It follows the screen, so the simulated site keeps up
/// whether the simulated crew or a person does the confirming.
/// </summary>
internal sealed class Hands(LiftPlant plant)
{
    private const double PullMm = 60;

    private readonly int[] startsSeen = new int[plant.Site.Grid.Count];
    private int riggedStep;
    private int? pulled;

    /// <summary>Call it with each snapshot, at least once a simulated second while the crew has work.</summary>
    public void Follow(Snapshot snapshot)
    {
        (int step, Phase phase, _) = snapshot.Activity;
        if (plant.Rigged is not null && (step != riggedStep || phase == Phase.Done))
            plant.Release();
        AnswerNudge(snapshot);

        if (phase is >= Phase.Rig and <= Phase.Flatten && step != riggedStep && plant.Site.Steps[step - 1] is LiftStep lift)
        {
            plant.Rig(lift);
            riggedStep = step;
        }

        if (snapshot.Chores.Any(chore => chore.Chore == Chore.Eased))
            plant.EaseOffBed();
        for (int column = 0; column < snapshot.Columns.Length; column++)
        {
            if (phase == Phase.Lower)
                plant.PullPin(column);
            else if (phase is Phase.Pin or Phase.SetDown && snapshot.Columns[column].ShimsMm is { } shimsMm)
                plant.PutPin(column, shimsMm.Sum());
        }
    }

    /// <summary>Whoever stands at the nudged column pulls its wire, but only if it was that column's screw that turned.</summary>
    private void AnswerNudge(Snapshot snapshot)
    {
        int? nudged = snapshot.Nudged is null ? null : plant.Site.Grid.Find(snapshot.Nudged)?.Index;
        if (pulled is { } held && snapshot.Chores.All(chore => chore.Column != snapshot.Nudged || chore.Open || chore.DoneBy is not null))
        {
            plant.PullWire(held, 0);
            pulled = null;
        }

        if (nudged is not { } column || plant.Starts(column) == startsSeen[column])
            return;
        plant.PullWire(column, PullMm);
        (pulled, startsSeen[column]) = (column, plant.Starts(column));
    }
}
