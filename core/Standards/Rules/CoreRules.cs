using LiftControl.Core.Buckling;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>What the ties to the core are given credit for, and what about them is not checked (GBJ 130-90 4.2.3).</summary>
internal static class CoreRules
{
    private const string Clause = "4.2.3";

    public static Phrase NoCredit =>
        Phrase.Of("The whole frame gets no credit for the core: the site does not say how it resists twisting.");

    public static Phrase ForCredit => Describe.Then(Phrase.Of("Or set core.symmetric = true, if the core or walls meet 4.2.3."));

    private static Phrase Describe => Phrase.Of("Give core.x_m, core.y_m and core.torsion_knm2.");

    public static IEnumerable<Finding> Findings(Site site)
    {
        if (!site.Steps.OfType<TieStep>().Any())
            yield break;
        if (CoreSupport.Of(site) is null && !StabilityTables.CoreCounts(site))
        {
            yield return new(Clause, Severity.NotMade,
                Phrase.Of(
                    "The ties to the core are given no credit in η: appendix 5 needs a core at least 4.5 times as stiff as the columns."),
                site.CoreStiffnessRatio is null ? Phrase.Of("Give core.stiffness_ratio, if it is 4.5 or more.").Then(Describe) : Describe);
        }
        else if (CoreSupport.Of(site) is null)
        {
            yield return new(Clause, Severity.Warn, NoCredit, ForCredit);
        }
        else if (site.CoreTwist is null)
        {
            yield return new(Clause, Severity.NotMade,
                Phrase.Of("The core is stated to be symmetric, and is taken not to twist. An open shaft can twist even so."), Describe);
        }

        yield return new(Clause, Severity.NotMade,
            Phrase.Of("The strength of the ties, and of the core that they hold to, is not checked."),
            Phrase.Of("Design them for the wind on the unit, and for the bracing of its columns."));
    }
}
