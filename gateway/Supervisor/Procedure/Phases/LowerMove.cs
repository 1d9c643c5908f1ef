using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>Travel down in step, to just above where the stroke began.</summary>
internal sealed class LowerMove(LiftingUnit unit) : Move(unit)
{
    private double targetMm;

    public override Direction Direction => Direction.Down;

    public override Phrase Label => Phrase.Of("Resume lowering");

    public override Phrase Doing => Phrase.Of("Lowering the slab to where this stroke began.");

    public override void Begin() => targetMm = Unit.ClearLevelMm(Stroke.OriginMm.AsSpan());

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm) => InStep(orders, targetMm, boundsMm);

    public override Phase Finish()
    {
        if (Shape.DeepestMm == 0 || Unit.LowestSlab.Lifted)
            return Phase.SetDown;
        if (Stroke.TakenOver)
            Stroke.CallForLevels();
        return Phase.Flatten;
    }
}
