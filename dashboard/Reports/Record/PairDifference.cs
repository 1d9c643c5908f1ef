using LiftControl.Core.Sites;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Reports.Record;

/// <summary>
/// One pair of neighbours at one stage of one landing, against its limit: the unit of the record (GBJ 130-90 11.1.3, item 5).
/// </summary>
/// <param name="Lifting">The worst while the slab moved, rather than as it came to rest.</param>
/// <param name="UncertaintyMm">Null where the journal does not have it.</param>
internal sealed record PairDifference(
    RecordedLanding Landing, NeighbourPair Pair, bool Lifting, double SizeMm, double? UncertaintyMm, double LimitMm)
{
    public string Stage => Lifting ? "lifting" : Landing.Stroke.Seated ? "seated" : "parked";

    /// <summary>The most that the true difference can be. This is what is held against the limit.</summary>
    public double MostMm => SizeMm + (UncertaintyMm ?? 0);

    public bool Within => MostMm <= LimitMm;

    public static IEnumerable<PairDifference> Of(Grid grid, RecordedLanding landing)
    {
        Stroke stroke = landing.Stroke;
        return
        [
            .. grid.Pairs.Select((pair, i) => new PairDifference(
                landing, pair, Lifting: true, Math.Abs(stroke.LiftingMm[i]), stroke.LiftingUncertaintyMm?[i], stroke.LiftingLimitMm)),
            .. grid.Pairs.Select((pair, i) => new PairDifference(
                landing, pair, Lifting: false, Math.Abs(stroke.RestingMm[i]), stroke.RestingUncertaintyMm?[i], stroke.RestingLimitMm)),
        ];
    }

    /// <summary>The pair that comes nearest to its limit, or goes furthest past it.</summary>
    public static PairDifference Worst(Grid grid, RecordedLanding landing, bool lifting) =>
        Of(grid, landing).Where(found => found.Lifting == lifting).OrderByDescending(found => found.MostMm).First();
}
