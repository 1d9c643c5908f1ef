using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Strips;

namespace LiftControl.Core.Standards;

/// <summary>One slab while it is lifted: its section, what it puts on each column, and its design moments.</summary>
/// <param name="ConstructionKpa">The construction load of GBJ 130-90 3.2.1.</param>
public sealed record SlabResult(Slab Slab, SlabSection Section, double ConstructionKpa, SupportModel Supports,
    ImmutableArray<SectionMoment> Moments)
{
    public string Name => Slab.Name;

    /// <summary>(1.2 G + 1.4 Q) × 1.2.</summary>
    public double FactoredKpa => DesignLoads.FactoredKpa(Section.WeightKpa, ConstructionKpa);

    /// <summary>Most sites repeat one floor, which is worked out once.</summary>
    internal static ImmutableArray<SlabResult> Of(Site site, StripModels models)
    {
        Dictionary<(int, double), SlabResult> known = [];
        SlabResult One(Slab slab, int index)
        {
            double constructionKpa = DesignLoads.LiftingKpa(site, index);
            (int, double) kind = (site.FirstLike(index), constructionKpa);
            if (!known.TryGetValue(kind, out SlabResult? result))
            {
                SlabSection section = SlabSection.Of(site, index);
                known[kind] = result = LiftLoads.NeedsPlate(site, index) && models[index] is PlateStrips plate
                    ? new(slab, section, constructionKpa, plate.Supports, plate.WhileLifting(site, index))
                    : new(slab, section, constructionKpa, LiftLoads.Of(site, index), LiftingMoments.Of(site, index));
            }

            return result with { Slab = slab };
        }

        return [.. site.Slabs.Select(One)];
    }

    /// <summary>One column's reaction to an even load of 1 kPa.</summary>
    internal double CarriedAreaM2(int column) => Supports.LoadKn[column] / Section.WeightKpa;

    /// <summary>The most that one column's reaction changes when any one support is 1 mm out.</summary>
    internal double WorstKnPerMm(int column) =>
        Enumerable.Range(0, Supports.Count).Max(other => Math.Abs(Supports.StiffnessKnPerMm[column, other]));

    /// <summary>The moments are given, but the site file has no reinforcement to check them against.</summary>
    internal static IEnumerable<Finding> MomentFindings(ImmutableArray<SlabResult> slabs) =>
        slabs.GroupBy(slab => slab.Moments).Select(alike =>
        {
            SectionMoment hog = alike.Key.MinBy(at => at.DesignKnm)!;
            SectionMoment sag = alike.Key.MaxBy(at => at.DesignKnm)!;
            Phrase names = Phrase.List(alike.Select(slab => slab.Name));
            return new Finding("3.2.1", Severity.NotMade,
                Phrase.Of($"{names}: design moments while lifting reach {hog.DesignKnm:0.0} kN·m at {hog.Place} " +
                    $"and {sag.DesignKnm:+0.0;-0.0} kN·m at {sag.Place}. The reinforcement is not checked."),
                Phrase.Of("Check the bars against the strip moments in the calculation sheet."));
        });
}
