using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Planning;

/// <summary>
/// Searches breadth first, one lift to a layer, so the first finished draft has the fewest lifts. Drafts that leave the
/// site alike are merged, keeping the better. The search is complete for its ladder unless a layer outgrows the beam.
/// </summary>
internal sealed class ProgrammeSearch(Site site, StackRules stacks, IEnumerable<Ladder> ladders, double? mostRatio = null)
{
    /// <summary>The beam's width is this over the work that one draft of each layer costs.</summary>
    private const double Effort = 100_000;

    private readonly Drafting drafting = new(site, stacks.Results, mostRatio);

    /// <summary>The best programme on any ladder; null if there is none.</summary>
    public Draft? Best() => ladders.Aggregate((Draft?)null, (best, ladder) => On(ladder, best) ?? best);

    /// <summary>Whichever programme is found first. There is one just when <see cref="Best"/> finds one.</summary>
    public Draft? Any() => ladders.Select(ladder => On(ladder, rival: null)).FirstOrDefault(found => found is not null);

    /// <summary>Lifts that no programme can do without, or <see cref="Moves.Never"/> if the holes lead to no seat.</summary>
    public int FewestLifts() => ladders.Min(ladder => new Moves(site, ladder, stacks).FewestLeft(SlabPlaces.AsCast(site)));

    /// <summary>Null unless it finds one that is better than <paramref name="rival"/>.</summary>
    private Draft? On(Ladder ladder, Draft? rival)
    {
        Moves moves = new(site, ladder, stacks);
        int width = (int)Math.Clamp(Effort / moves.FewestLeft(SlabPlaces.AsCast(site)) / Math.Pow(site.Slabs.Length, 2), 24, 1000);
        HashSet<string> reached = [];
        List<Draft> layer = [Draft.AsCast(site)];
        while (layer.Count > 0 && !layer.Exists(draft => draft.Finished))
        {
            layer = Beam([.. NextLayer(layer, moves, reached, rival).Values], moves, width);
            reached.UnionWith(layer.Select(draft => Key(draft.Places, draft.Lift!)));
        }

        return layer.Where(draft => draft.Finished).MinBy(draft => draft.Cost);
    }

    private Dictionary<string, Prospect> NextLayer(List<Draft> layer, Moves moves, HashSet<string> reached, Draft? rival)
    {
        Dictionary<string, Prospect> next = [];
        foreach ((Draft draft, LiftStep lift) in layer.SelectMany(draft => moves.From(draft.Places), (draft, lift) => (draft, lift)))
        {
            SlabPlaces after = draft.Places.After(lift);
            string key = Key(after, lift);
            if (reached.Contains(key))
                continue;

            // What the draft would cost at the least, before the dearer check of stability.
            (int Lifts, int RodChanges, double Peak) least =
                (draft.Lifts + 1 + moves.FewestLeft(after), draft.RodChangesWith(lift) + RodChangesLeft(after, lift), draft.Cost.Peak);
            bool Promising() => least.Lifts < Moves.Never
                && (rival is null || least.CompareTo(rival.Cost) < 0)
                && (!next.TryGetValue(key, out Prospect other) || least.CompareTo(other.Least) < 0);
            if (!Promising() || drafting.Extend(draft, lift) is not { } longer)
                continue;
            least.Peak = longer.Cost.Peak;
            if (Promising())
                next[key] = new(longer, least);
        }

        return next;
    }

    /// <summary>The slabs' heights to the millimetre, and which of them the rods are on.</summary>
    private static string Key(SlabPlaces places, LiftStep lift) =>
        $"{lift.Slabs[0]}-{lift.Slabs[^1]} {string.Join(' ', places.Slabs.Select(place => (int)Math.Round(1000 * place.HeightM)))}";

    /// <summary>Every slab that is short of its seat will have the rods on it again, unless they are on it now.</summary>
    private int RodChangesLeft(SlabPlaces places, LiftStep lift)
    {
        int changes = 0;
        for (int slab = 0; slab < site.Slabs.Length; slab++)
            changes += slab != lift.Slabs[0] && site.Slabs[slab].SeatM - places[slab].HeightM > SlabPlaces.SameM ? 1 : 0;
        return changes;
    }

    /// <summary>
    /// The cheapest drafts run the upper slabs ahead, and may find too late that the next slab cannot be seated under them.
    /// So those that plainly cannot come last, and a third of the beam goes to the drafts that keep the roof lowest.
    /// </summary>
    private List<Draft> Beam(Prospect[] prospects, Moves moves, int width)
    {
        if (prospects.Length <= width)
            return [.. prospects.Select(prospect => prospect.Draft)];

        bool Stuck(Draft draft) => moves.NextSeating(draft.Places) is (SlabPlaces before, LiftStep lift) && !drafting.Holds(before, lift);
        IEnumerable<Prospect> cheapest = prospects.OrderBy(prospect => (Stuck(prospect.Draft), prospect.Least));
        IEnumerable<Prospect> safest = prospects.OrderBy(prospect => (prospect.Draft.Places.Slabs[^1].HeightM, prospect.Least));
        return [.. cheapest.Take(width - (width / 3)).Concat(safest.Take(width / 3))
            .Select(prospect => prospect.Draft).Distinct<Draft>(ReferenceEqualityComparer.Instance)];
    }

    /// <param name="Least">The least that a programme which starts so can cost.</param>
    private readonly record struct Prospect(Draft Draft, (int Lifts, int RodChanges, double Peak) Least);
}
