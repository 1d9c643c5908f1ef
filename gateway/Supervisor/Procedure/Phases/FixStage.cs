using LiftControl.Core;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>A seated slab is joined to its columns. Nothing lifts on until cast caps have their strength (GBJ 130-90 9.2.2).</summary>
internal sealed class FixStage(LiftingUnit unit, FixStep step) : CrewStage(unit)
{
    public override Phrase Doing => Phrase.Of($"Fixing {Unit.SlabNames} to the columns.");

    public override IEnumerable<Duty> Duties() =>
        step.Joint == Joint.Cap ? [new(Chore.Fixed), new(Chore.CapStrength, LeastValue: FixStep.LeastCapMpa)] : [new(Chore.Fixed)];

    public override Phase? Finish() => null;
}
