using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// Backs one screw off until its rods carry no more than their share. A slab that is caught stays where it is meanwhile; if it follows
/// the screw instead, it was not caught, and the move ends.
/// </summary>
internal sealed class RelieveMove(LiftingUnit unit, int column) : Move(unit)
{
    private const double Speed = 0.4;
    private const double FollowsMm = 0.7;

    private double floorMm;

    public override Direction Direction => Direction.Down;

    public override Phrase Label => Phrase.Of($"Relieve {Unit.IdOf(column)}");

    public override Phrase Doing => Phrase.Of($"Backing {Unit.IdOf(column)}'s screw off.");

    public override void Begin() => floorMm = Shape.LevelMm[column] - Unit.Motion.ArrivalMm - FollowsMm;

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm)
    {
        double shareKn = Math.Max(Unit.Forces.ExpectedKn[column], Rods.TautKn(Unit.Site.Jacks.CapacityKn));
        orders[column] = new Order(SpeedShare: Speed, LevelMm: floorMm, LoadKn: shareKn);
        return Unit.Links[column].LoadKn <= shareKn || Reached(column, floorMm, boundsMm);
    }

    public override Phase Finish()
    {
        if (State.Trip?.First.Column == column)
            State.NoteRelief();
        return State.Phase;
    }
}
