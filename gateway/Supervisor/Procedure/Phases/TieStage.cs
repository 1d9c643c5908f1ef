using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>A slab is tied to the core (GBJ 130-90 9.5.4).</summary>
internal sealed class TieStage(LiftingUnit unit) : CrewStage(unit)
{
    public override Phrase Doing => Phrase.Of($"Tying {Unit.SlabNames} to the core.");

    public override IEnumerable<Duty> Duties() => [new(Chore.Tied)];

    public override Phase? Finish() => null;
}
