using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>Travel down in step, to just above where the stroke began.</summary>
internal sealed class LowerMove(LiftingUnit unit) : Move(unit)
{
    private double targetMm;

    public override Direction Direction => Direction.Down;

    public override Phrase Label => new("Resume lowering", "继续下降");

    public override Phrase Doing => new("Lowering the slab to where this stroke began.", "正在将板降回本行程起点。");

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
