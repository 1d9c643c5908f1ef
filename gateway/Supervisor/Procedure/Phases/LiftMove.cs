using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>Travel in step (GBJ 130-90 9.4.4) until the slab is clear above its rest holes.</summary>
internal sealed class LiftMove(LiftingUnit unit) : Move(unit)
{
    public override Direction Direction => Direction.Up;

    public override Phrase Label => Phrase.Of("Resume lift");

    public override Phrase Doing => State.Phase == Phase.LiftClear
        ? Phrase.Of("Lifting the slab clear of its pins again.")
        : Phrase.Of($"Lifting {Unit.SlabNames} to {Unit.Model.Step.ToM:0.00} m.");

    public override void Begin() => Stroke.ForgetLevels();

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm) => InStep(orders, Unit.TopLevelMm, boundsMm);

    public override Phase Finish() => Phase.Pin;
}
