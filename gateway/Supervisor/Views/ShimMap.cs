using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>The shims of one stroke, by column index.</summary>
/// <param name="Step">Counted from 1.</param>
/// <param name="HolesMm">From the survey book; null where a hole is still to be surveyed.</param>
/// <param name="ShimsMm">The plates on each pin, thickest first; null until every hole has been surveyed.</param>
public sealed record ShimMap(int Step, LiftStep Lift, ImmutableArray<double?> HolesMm, ImmutableArray<ImmutableArray<double>>? ShimsMm)
{
    /// <summary>How many plates of each thickness the stroke takes, thickest first.</summary>
    public IEnumerable<(double PlateMm, int Count)> PickList() => (ShimsMm ?? []).SelectMany(stack => stack)
        .CountBy(plateMm => plateMm).OrderByDescending(plates => plates.Key).Select(plates => (plates.Key, plates.Value));
}
