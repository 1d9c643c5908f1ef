using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Planning;

/// <summary>A programme as far as it has been worked out: one lift, with its tie and its fixings, after an earlier draft.</summary>
/// <param name="PeakRatio">The highest load over buckling load so far, by the code's formula, which orders states as η does.</param>
internal sealed record Draft(
    Draft? Earlier, ImmutableArray<Step> Added, LiftStep? Lift, SlabPlaces Places, int Lifts, int RodChanges, double PeakRatio)
{
    /// <summary>Lower is better. Peaks that differ by less than a thousandth of the buckling load count as equal.</summary>
    public (int Lifts, int RodChanges, double Peak) Cost => (Lifts, RodChanges, Math.Round(PeakRatio, 3));

    public bool Finished => Places.Slabs[^1].Fixed;

    public static Draft AsCast(Site site) => new(Earlier: null, [], Lift: null, SlabPlaces.AsCast(site), 0, 0, 0);

    public ImmutableArray<Step> Steps()
    {
        Stack<Draft> drafts = [];
        for (Draft? draft = this; draft is not null; draft = draft.Earlier)
            drafts.Push(draft);
        return [.. drafts.SelectMany(draft => draft.Added)];
    }

    public int RodChangesWith(LiftStep next) => RodChanges + (Lift is null || Lift.Slabs.SequenceEqual(next.Slabs) ? 0 : 1);
}
