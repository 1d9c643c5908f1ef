using LiftControl.Core;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>
/// The slab hangs just clear and is weighed. An overweight one goes no further (GBJ 130-90 9.4.6); otherwise each jack's load becomes
/// the baseline for its overload trip.
/// </summary>
internal sealed class WeighMove(LiftingUnit unit) : Move(unit)
{
    private const int Samples = 20;

    /// <summary>A slab this much lighter than its design is resting on something, or is not the slab that the step names.</summary>
    private const double LeastShare = 0.85;

    private readonly double[] loadsKn = new double[unit.Links.Count];
    private int count;

    public override Direction Direction => Direction.Up;

    public override Phrase Label => new("Weigh again", "重新称重");

    public override Phrase Doing => new("Weighing the slab.", "正在称量楼板。");

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm)
    {
        for (int column = 0; column < loadsKn.Length; column++)
            loadsKn[column] += Unit.Links[column].LoadKn / Samples;
        return ++count == Samples;
    }

    public override Phase Finish()
    {
        StrokeModel model = Unit.Model;
        Weighing weighing = new(loadsKn.Sum(), model.DesignKn.Sum(), model.WeightLimitKn,
            Centre(loadsKn, column => column.XM), Centre(loadsKn, column => column.YM),
            Centre(model.DesignKn, column => column.XM), Centre(model.DesignKn, column => column.YM));
        Stroke.Weighing = weighing;
        Unit.Note(new LiftEvent.Weighed(weighing));

        double leastKn = LeastShare * weighing.DesignKn;
        Breach breach = Breach.Beyond(Cause.Overweight, weighing.WeightKn, weighing.LimitKn)
            .Or(weighing.WeightKn < leastKn ? new(Cause.Underweight, weighing.WeightKn, leastKn) : default);
        Unit.Guard.Raise(new(breach));
        if (breach.Found)
            return Phase.Weigh;

        Stroke.BaselineKn = [.. loadsKn.Select((loadKn, column) => loadKn - model.Reaction(column, Shape.LevelMm).NetKn)];
        Unit.CountMismatchAfresh(Unit.IsTaut);
        return Phase.Lift;
    }

    private double Centre(double[] forcesKn, Func<GridColumn, double> positionM) =>
        Unit.Site.Grid.Columns.Sum(column => forcesKn[column.Index] * positionM(column)) / forcesKn.Sum();
}
