using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>A bowl that is going back on the flat casting bed is undone as it was formed: its rim comes down a little at a time.</summary>
internal sealed class FlattenMove(LiftingUnit unit) : Move(unit)
{
    public override Direction Direction => Direction.Down;

    public override Phrase Label => new("Resume lowering", "继续下降");

    public override Phrase Doing => new("Undoing the bowl above the casting bed.", "正在胎模上方消除盆式曲线。");

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm)
    {
        if (!InStep(orders, LiftingUnit.HoverMm + (Stroke.Formed * Shape.DeepestMm), boundsMm))
            return false;
        bool flat = Stroke.Formed == 0;
        Stroke.Formed = Math.Max(0, Stroke.Formed - (Unit.EndLiftMm / Shape.DeepestMm));
        return flat;
    }

    public override Phase Finish() => Phase.SetDown;
}
