using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>Brings a hanging slab back to its curve. The lowest columns move first, so the worst difference can only shrink.</summary>
internal sealed class RelevelMove(LiftingUnit unit) : Move(unit)
{
    private double targetMm;

    public override Direction Direction => Direction.Up;

    public override Phrase Label => Phrase.Of("Level the slab");

    public override Phrase Doing => Phrase.Of("Raising the low columns to the highest.");

    public override void Begin() => targetMm = Math.Min(Shape.HighestLevelMm, Unit.Bounds.Ceiling.LevelMm);

    /// <summary>As the highest column sheds its extra load it rises a little; the rest stop at where it was.</summary>
    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm) => InStep(orders, targetMm, boundsMm);

    public override Phase Finish() => State.Phase;
}
