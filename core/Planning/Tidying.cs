using LiftControl.Core.Buckling;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Planning;

/// <summary>Spares the crew the holes and ties that do nothing for a programme's peak η.</summary>
internal sealed class Tidying(Site site, Drafting drafting, ImmutableArray<Step> found)
{
    private readonly double peakRatio = Math.Min(Drafting.LimitRatio(site), drafting.PeakRatio(found) * (1 + FrameStability.Precision));

    public ImmutableArray<Step> Tidy() => WithoutIdleTies(WithoutIdleHoles(found));

    /// <summary>Jacks leave a hole that only they use for the next one up, if that is within a stroke.</summary>
    private ImmutableArray<Step> WithoutIdleHoles(ImmutableArray<Step> steps)
    {
        ImmutableArray<double> holesM = ProportionRules.HolesM(site with { Steps = steps });
        foreach ((double holeM, double nextM) in holesM.Zip(holesM.Skip(1)))
        {
            if (steps.OfType<LiftStep>().Any(lift => lift.ToM == holeM))
                continue;
            ImmutableArray<Step> moved =
                [.. steps.Select(step => step is LiftStep lift && lift.JacksAtM == holeM ? lift with { JacksAtM = nextM } : step)];
            double lowestRoofM = nextM - (site.Jacks.StrokeMm / 1000) - SlabPlaces.SameM;
            if (NoWorse(steps, moved, (lift, after) => lift.JacksAtM != nextM || after.Slabs[^1].HeightM >= lowestRoofM))
                steps = moved;
        }

        return steps;
    }

    private ImmutableArray<Step> WithoutIdleTies(ImmutableArray<Step> steps)
    {
        for (int index = steps.Length - 1; index >= 0; index--)
        {
            if (steps[index] is TieStep && NoWorse(steps, steps.RemoveAt(index), (_, _) => true))
                steps = steps.RemoveAt(index);
        }

        return steps;
    }

    /// <summary>Lifts that the change leaves as they were are not checked again.</summary>
    private bool NoWorse(ImmutableArray<Step> steps, ImmutableArray<Step> changed, Func<LiftStep, SlabPlaces, bool> allowed) =>
        Lifts(steps).Zip(Lifts(changed)).All(pair => allowed(pair.Second.Step, pair.Second.After)
            && ((pair.First.Step == pair.Second.Step && pair.First.Before.Slabs.SequenceEqual(pair.Second.Before.Slabs))
                || (TiedAsWell(pair.First, pair.Second) && Stands(pair.Second))));

    private bool TiedAsWell(PlacedLift old, PlacedLift changed) => !BracingRules.NeedsTie(site)
        || BracingRules.TieVerdict(site, changed.Step, changed.After) >= BracingRules.TieVerdict(site, old.Step, old.After);

    private bool Stands(PlacedLift lift) =>
        drafting.Ratio(lift.Before, lift.Step, lift.After) <= peakRatio
            && drafting.FrameStands(lift.Before, lift.Step, lift.After, peakRatio);

    private IEnumerable<PlacedLift> Lifts(ImmutableArray<Step> steps)
    {
        Site trial = site with { Steps = steps };
        ImmutableArray<SlabPlaces> places = SlabPlaces.Through(trial);
        return trial.Lifts().Select(step => new PlacedLift(places[step.Number - 1], step.Lift, places[step.Number]));
    }

    private readonly record struct PlacedLift(SlabPlaces Before, LiftStep Step, SlabPlaces After);
}
