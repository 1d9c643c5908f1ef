using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Supervision;

/// <summary>The jacks go to this step's pins, and rods and draw-wires to this step's slab.</summary>
internal sealed class RigStage(LiftingUnit unit) : CrewStage(unit)
{
    public override Phrase Doing => Phrase.Of($"Rigging {Unit.SlabNames}.");

    public override IEnumerable<Duty> Duties()
    {
        LiftStep? before = Unit.Site.Steps.Take(State.StepIndex).OfType<LiftStep>().LastOrDefault();
        if (before?.JacksAtM != Unit.Model.Step.JacksAtM)
            yield return new(Chore.JacksClimbed);
        SlabPlace[] places = [.. Unit.Model.Step.Slabs.Select(slab => Unit.Check.Places[State.StepIndex][slab])];
        if (places.Any(place => place.Tied))
            yield return new(Chore.Untied);
        if (places.Any(place => place.Wedged))
            yield return new(Chore.Unwedged);
        if (!Unit.LowestSlab.Freed && Unit.Thresholds.MustEase(Unit.Model.Step))
            yield return new(Chore.Eased);
        yield return new(Chore.RodsAttached);
        yield return new(Chore.SensorsAnchored);
    }

    public override Phase? Finish() => Phase.Datum;
}
