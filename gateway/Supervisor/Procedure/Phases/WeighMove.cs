using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// The slab hangs just clear and is weighed. An overweight one goes no further (GBJ 130-90 9.4.6); otherwise each jack's load becomes
/// the baseline for its overload trip.
/// </summary>
internal sealed class WeighMove(LiftingUnit unit) : Move(unit)
{
    private const int Samples = 20;

    /// <summary>A slab just off its bed is raised by this much and weighed again, for as long as it keeps growing lighter.</summary>
    private const double SuctionStepMm = 1.5;

    private const double SuctionShare = 0.005;
    private const double SuctionReachMm = 25;

    /// <summary>What joints may still have bedded in between the end of preload and the slab hanging free.</summary>
    private const double BeddingMm = 0.5;

    private readonly double[] loadsKn = new double[unit.Links.Count];
    private double lastTotalKn = double.MaxValue;
    private double? risingToMm;
    private int count;

    public override Direction Direction => Direction.Up;

    public override Phrase Label => Phrase.Of("Weigh again");

    public override Phrase Doing => Phrase.Of("Weighing the slab.");

    /// <summary>The bed's suction fades over a gap, and until it has gone it weighs as much as concrete.</summary>
    private bool MayFeelSuction =>
        Stroke is { BrokeOut: true, FirstKn: null, TooHeavyAtMm: null }
        && Shape.LowestLevelMm - Unit.ClearLevelMm(Stroke.OriginMm.AsSpan()) < SuctionReachMm;

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm)
    {
        if (risingToMm is { } levelMm)
        {
            if (InStep(orders, levelMm, boundsMm))
                risingToMm = null;
            return false;
        }

        for (int column = 0; column < loadsKn.Length; column++)
            loadsKn[column] += Unit.Links[column].LoadKn / Samples;
        if (++count < Samples)
            return false;

        double totalKn = loadsKn.Sum();
        if (!MayFeelSuction || totalKn > (1 - SuctionShare) * lastTotalKn)
            return true;
        lastTotalKn = totalKn;
        risingToMm = Shape.LowestLevelMm + SuctionStepMm;
        count = 0;
        Array.Clear(loadsKn);
        return false;
    }

    public override Phase Finish()
    {
        bool first = Stroke.FirstKn is null;
        bool accepted = Unit.Weighings.Accepts(Stroke, Unit.Model, loadsKn);
        Unit.Note(new LiftEvent.Weighed(Stroke.Weighing!));
        if (accepted && first)
            Unit.Wires.CountFromWeighing(BeddingMm, Unit.LowestSlab.MismatchMm.AsSpan());
        return accepted ? Phase.Lift : Phase.Weigh;
    }
}
