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

    /// <summary>A slab just off its bed is raised by this much and weighed again, for as long as it keeps growing lighter.</summary>
    private const double SuctionStepMm = 1.5;

    private const double SuctionShare = 0.005;
    private const double SuctionReachMm = 25;

    /// <summary>What joints may still have bedded in between the end of preload and the slab hanging free.</summary>
    private const double BeddingMm = 0.5;

    /// <summary>How many load windows a later weighing may be from the first, on the load cells' word alone.</summary>
    private const double MostWindows = 1.5;

    private readonly double[] loadsKn = new double[unit.Links.Count];
    private double lastTotalKn = double.MaxValue;
    private double? risingToMm;
    private int count;

    public override Direction Direction => Direction.Up;

    public override Phrase Label => new("Weigh again", "重新称重");

    public override Phrase Doing => new("Weighing the slab.", "正在称量楼板。");

    /// <summary>The bed's suction fades over a gap, and until it has gone it weighs as much as concrete.</summary>
    private bool MayFeelSuction =>
        Stroke is { BrokeOut: true, FirstKn: null } && Shape.LowestLevelMm - Unit.ClearLevelMm(Stroke.OriginMm) < SuctionReachMm;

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
        double[] baselineKn = [.. loadsKn.Select((loadKn, column) => loadKn - model.Reaction(column, Shape.LevelMm).NetKn)];
        if (breach.Found || !FitsFirstWeighing(baselineKn))
            return Phase.Weigh;

        if (Stroke.FirstKn is null)
            Unit.Wires.CountFromWeighing(BeddingMm, Unit.LowestSlab.MismatchMm);
        Stroke.BaselineKn = baselineKn;
        Stroke.FirstKn ??= [.. baselineKn];
        return Phase.Lift;
    }

    /// <summary>
    /// Weighing again must not forget a load that keeps on moving, as under a sinking column. Past the bound, only the level can show
    /// that the slab still has its shape; the column's bound then starts from here.
    /// </summary>
    private bool FitsFirstWeighing(double[] baselineKn)
    {
        if (Stroke.FirstKn is not { } firstKn)
            return true;
        int[] moved = [.. Enumerable.Range(0, firstKn.Length)
            .Where(column => Math.Abs(baselineKn[column] - firstKn[column]) > MostWindows * Unit.Model.Loads.WindowKn[column])];
        int[] unproved = [.. moved.Where(column => !Stroke.Columns[column].Levelled)];
        foreach (int column in unproved)
            Stroke.Columns[column].LevelWanted = true;
        if (unproved.Length > 0)
            return false;

        foreach (int column in moved)
            firstKn[column] = baselineKn[column];
        return true;
    }

    private double Centre(double[] forcesKn, Func<GridColumn, double> positionM) =>
        Unit.Site.Grid.Columns.Sum(column => forcesKn[column.Index] * positionM(column)) / forcesKn.Sum();
}
