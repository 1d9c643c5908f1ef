using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Thresholds;

namespace LiftControl.Core.LoadPath;

/// <summary>The loosest limit on lifting differences at which nothing on the load path fails, for a site that fails at its own.</summary>
/// <param name="NeededMm">The least limit that the controller can hold with the site's parts and speed.</param>
public sealed record TighterLimit(double LiftingMm, double NeededMm)
{
    private const double StepMm = 0.1;

    public bool CanBeHeld => NeededMm <= LiftingMm;

    public Phrase Advice =>
        Phrase.Of($"It fails only by the allowance for differences, and passes with limits.lifting_mm = {LiftingMm:0.0}.")
        .Then(CanBeHeld
            ? Phrase.Of("The controller can hold that.")
            : Phrase.Of($"But with these jacks and sensors the controller can hold no less than {NeededMm:0.0} mm."));

    /// <summary>Null if no limit is tight enough.</summary>
    /// <param name="passes">Whether the load path passes on a site with another limit.</param>
    internal static TighterLimit? Of(Site site, ImmutableArray<SlabResult> slabs, ImmutableArray<SlabPlaces> places,
        Func<Site, bool> passes)
    {
        Site With(int steps) => site with { Tightened = site.Tightened with { LiftingMm = Math.Round(steps * StepMm, 1) } };
        bool Held(Site trial) =>
            new StoppingBudget(trial).Fits && (!trial.Lifts().Any() || new SiteThresholds(trial, slabs, places).SlipBudgetFits);

        int own = (int)Math.Ceiling(site.Limits.LiftingMm / StepMm);
        int tooLoose = FirstOf(1, own, steps => !passes(With(steps)));
        if (tooLoose == 1)
            return null;
        double neededMm = StepMm * FirstOf(1, own, steps => Held(With(steps)));
        return new(Math.Round((tooLoose - 1) * StepMm, 1), Math.Round(neededMm, 1));
    }

    /// <summary>The first number from which something stays true, by halving; the last if it is true of none before.</summary>
    private static int FirstOf(int first, int last, Func<int, bool> holds)
    {
        while (first < last)
        {
            int middle = (first + last) / 2;
            if (holds(middle))
                last = middle;
            else
                first = middle + 1;
        }

        return last;
    }
}
