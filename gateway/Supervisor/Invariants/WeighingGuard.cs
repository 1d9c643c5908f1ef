using System.Collections.Immutable;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>
/// Judges each weighing (GBJ 130-90 9.4.6), and alone makes one the baseline of the overload trips. No later weighing takes a
/// baseline further above the first than <see cref="RodForces.MostGainKn"/>.
/// </summary>
internal sealed class WeighingGuard(Site site, SlabShape shape, RodForces forces, GatewayGuard guard)
{
    /// <summary>A slab this much lighter than its design is resting on something, or is not the slab that the step names.</summary>
    private const double LeastShare = 0.85;

    /// <summary>False if the slab may not be lifted on this weighing. It has then tripped, or called for levels.</summary>
    public bool Accepts(StrokeState stroke, StrokeModel model, double[] loadsKn)
    {
        Weighing weighing = new(loadsKn.Sum(), model.DesignKn.Sum(), model.WeightLimitKn,
            Centre(loadsKn, column => column.XM), Centre(loadsKn, column => column.YM),
            Centre(model.DesignKn, column => column.XM), Centre(model.DesignKn, column => column.YM));
        double leastKn = LeastShare * weighing.DesignKn;
        Breach overweight = Breach.Beyond(Cause.Overweight, weighing.WeightKn, weighing.LimitKn);
        Breach breach = overweight.Or(weighing.WeightKn < leastKn ? new Breach(Cause.Underweight, weighing.WeightKn, leastKn) : default);
        stroke.NoteWeighing(weighing, tooHeavyAtMm: overweight.Found ? shape.HighestLevelMm : null);
        guard.Raise(new Trip(breach));

        ImmutableArray<double> baselineKn = [.. loadsKn.Select((loadKn, column) => loadKn - model.Reaction(column, shape.LevelMm).NetKn)];
        if (breach.Found || (stroke.FirstKn is { } firstKn && !FitsTheFirst(stroke, model, baselineKn, firstKn)))
            return false;
        stroke.AcceptWeighing(baselineKn);
        return true;
    }

    /// <summary>
    /// Weighing again must not forget a load that keeps on moving. Where one has moved far, as under a sinking column, only the level
    /// can show that the slab still has its shape. Where one has gained that much, nothing excuses it.
    /// </summary>
    private bool FitsTheFirst(StrokeState stroke, StrokeModel model, ImmutableArray<double> baselineKn, ImmutableArray<double> firstKn)
    {
        double GainKn(int column) => baselineKn[column] - firstKn[column];

        int[] unproved = [.. Enumerable.Range(0, firstKn.Length).Where(column => !stroke.Columns[column].Levelled
            && Math.Abs(GainKn(column)) > RodForces.MostWindows * model.Loads.WindowKn[column])];
        foreach (int column in unproved)
            stroke.Columns[column].CallForLevel();
        if (unproved.Length > 0)
            return false;

        int worst = Enumerable.Range(0, firstKn.Length).MaxBy(column => GainKn(column) - forces.MostGainKn[column]);
        if (GainKn(worst) <= forces.MostGainKn[worst])
            return true;
        guard.Raise(Trip.AtColumn(worst, Cause.LoadGrown, GainKn(worst), forces.MostGainKn[worst]));
        return false;
    }

    private double Centre(double[] forcesKn, Func<GridColumn, double> positionM) =>
        site.Grid.Columns.Sum(column => forcesKn[column.Index] * positionM(column)) / forcesKn.Sum();
}
