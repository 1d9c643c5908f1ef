using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>
/// Wedges and ties in taller buildings (GBJ 130-90 9.5.1, 9.5.4). Only a slab at rest on pins can be wedged or tied,
/// so a state that has none is not held to them.
/// </summary>
internal static class BracingRules
{
    /// <summary>Four storeys or more.</summary>
    public static bool NeedsWedges(Site site) => site.Slabs.Length >= 4;

    /// <summary>Five storeys, or 20 m.</summary>
    public static bool NeedsTie(Site site) => site.Slabs.Length >= 5 || site.Slabs[^1].SeatM >= 20;

    public static IEnumerable<Finding> Findings(Site site, ImmutableArray<SlabPlaces> places) =>
    [
        .. Finding.Governing(NeedsWedges(site) ? site.Lifts().Select(step => Wedges(site, step.Lift, step.Number, places)) : []),
        .. Finding.Governing(NeedsTie(site) ? site.Lifts().Select(step => Tie(step.Lift, step.Number, places[step.Number - 1])) : []),
    ];

    private static SlabPlace[] AtRest(SlabPlaces places, IEnumerable<int> slabs) =>
        [.. slabs.Select(slab => places[slab]).Where(place => place.Raised)];

    private static Finding Wedges(Site site, LiftStep lift, int number, ImmutableArray<SlabPlaces> places)
    {
        static bool Held(SlabPlace[] resting) => resting.Length == 0 || resting.Any(place => place.Gripping);

        int[] topTwo = [site.Slabs.Length - 2, site.Slabs.Length - 1];
        string lower = site.Slabs[^2].Name;
        string upper = site.Slabs[^1].Name;
        if (!Held(AtRest(places[number - 1], topTwo.Except(lift.Slabs))) || !Held(AtRest(places[number], topTwo)))
        {
            return new Finding("9.5.1", Severity.Fail,
                Phrase.Of($"neither {lower} nor {upper} is wedged to the columns; with four storeys or more, one must be."),
                Phrase.Of($"Set wedge = true on the steps that lift {lower} and {upper}."))
                    .AtStep(number);
        }

        return topTwo.All(lift.Slabs.Contains)
            ? new Finding("9.5.1", Severity.Warn,
                Phrase.Of($"{lower} and {upper} travel together, so neither is wedged meanwhile."),
                Phrase.Of("Lift them in turn, or have the engineer accept this.")).AtStep(number)
            : new("9.5.1", Severity.Pass, Phrase.Of("One of the top two slabs stays wedged to the columns."));
    }

    private static Finding Tie(LiftStep lift, int number, SlabPlaces before)
    {
        SlabPlace[] resting = AtRest(before, Enumerable.Range(0, before.Slabs.Length).Except(lift.Slabs));
        return resting.Length == 0 || resting.Any(place => place.Tied)
            ? new("9.5.4", Severity.Pass, Phrase.Of("One slab stays tied to the core."))
            : new Finding("9.5.4", Severity.Fail,
                Phrase.Of("no slab is tied to the core; with five storeys or 20 m, one must be."),
                Phrase.Of("Before this step, add a tie step for a slab that stays at rest. Lifting a slab undoes its tie.")).AtStep(number);
    }
}
