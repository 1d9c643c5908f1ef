using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>Chosen columns move for as long as a person holds the button, inside the same guards as any other move.</summary>
internal sealed class JogMove(LiftingUnit unit, int[] columns, Direction direction) : Move(unit)
{
    private const double Speed = 0.5;

    /// <summary>A jog never lands the slab: that is the set-down's work.</summary>
    private readonly double endMm = direction == Direction.Up
        ? unit.Bounds.Ceiling.LevelMm
        : unit.State.Stroke is { PinsIn: false } stroke
            ? unit.ClearLevelMm(stroke.OriginMm.AsSpan())
            : unit.Model.NominalRiseMm + unit.State.Pins.LevelMm + LiftingUnit.HoverMm;

    private long heldMs = unit.NowMs;

    public override Direction Direction => direction;

    public override Phrase Label => Phrase.Of("Jog");

    public override Phrase Doing => Phrase.Of($"Jogging {Names} by hand.");

    /// <summary>The button has not been heard from: released, or its page closed, or its network gone.</summary>
    public bool Lapsed => Unit.NowMs - heldMs > Command.Jog.LeaseMs;

    /// <summary>A column that has no room to move this way, if there is one.</summary>
    public string? Blocked => columns.Where(column => (int)direction * (TargetMm(column) - Shape.LevelMm[column]) <= Unit.Motion.ArrivalMm)
        .Select(Unit.IdOf).FirstOrDefault();

    private string Names => string.Join(", ", columns.Select(Unit.IdOf));

    public void Hold() => heldMs = Unit.NowMs;

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm)
    {
        bool done = true;
        foreach (int column in columns)
        {
            orders[column] = new Order(SpeedShare: Speed, LevelMm: TargetMm(column));
            done &= Reached(column, TargetMm(column), boundsMm);
        }

        return done;
    }

    public override Phase Finish() => State.Phase;

    /// <summary>After a trip, a column may go only to half-way between its neighbours, which is as far as its differences shrink.</summary>
    private double TargetMm(int column)
    {
        if (!State.Recovering)
            return endMm;
        (double lowMm, double highMm) = Shape.Around(column);
        int sign = (int)direction;
        return sign * Math.Min(sign * endMm, sign * (lowMm + highMm) / 2);
    }
}
