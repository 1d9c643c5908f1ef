using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>One unloaded screw runs up and back. Its own guard proves its contactors, its direction and its pulses on the way.</summary>
internal sealed class NudgeMove(LiftingUnit unit, TrialStage? trial, int column) : Move(unit)
{
    /// <summary>Enough to see, and for the column to notice a screw that does not turn.</summary>
    private readonly double travelMm = 1.5 + (0.6 * unit.Site.Jacks.SpeedMmS);

    private double startMm;
    private bool returning;

    public override Direction Direction => returning ? Direction.Down : Direction.Up;

    public override Phrase Label => Phrase.Of($"Nudge {Unit.IdOf(column)}");

    public override Phrase Doing => Phrase.Of($"Running {Unit.IdOf(column)}'s screw up, then down.");

    public override void Begin() => startMm = Unit.Links[column].ScrewMm;

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm)
    {
        double endMm = returning ? startMm : startMm + travelMm;
        orders[column] = new Order(SpeedShare: 1, LevelMm: 0, ScrewMm: endMm);
        bool there = (int)Direction * (endMm - Unit.Links[column].ScrewMm) <= Unit.Motion.ArrivalMm;
        bool done = there && returning;
        returning |= there;
        return done;
    }

    public override Phase Finish()
    {
        trial?.Await(column);
        return State.Phase;
    }
}
