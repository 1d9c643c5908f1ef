using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Props;

/// <summary>
/// Whether the site's towers would do. Props are for a pause that should not happen, so they warn and never forbid the lift.
/// </summary>
internal static class PropRules
{
    public static IEnumerable<Finding> Findings(Site site, ImmutableArray<PropPlan> plans) => plans.IsEmpty ? [] :
    [
        Count(plans.MaxBy(plan => plan.Towers)!),
        .. Finding.Governing(plans.Select(plan => Overturning(site, plan))),
        .. plans.Where(plan => plan.HeightM > PropPlan.TallestM).SelectMany(TooTall),
        .. site.Props.GroundKpa is null ? [NoGround] : Array.Empty<Finding>(),
    ];

    private static Finding NoGround => new("DBJ B.2.10", Severity.NotMade,
        Phrase.Of("The ground under the props of a hanging slab is not checked."),
        Phrase.Of("Give props.ground_kpa."));

    private static Finding Count(PropPlan plan) => Finding.AtMost($"DBJ {plan.Governing.Clause}", plan.LegKn, plan.Governing.Kn, "kN",
        Phrase.Of(
            $"If {plan.Name} must pause hanging (9.4.7), prop it on {plan.Towers} towers, up to {plan.TowersAtColumn.Max()} at a column: "
            + $"a leg takes {plan.LegKn:0.0} kN, and {plan.Governing.What} allows {plan.Governing.Kn:0.0} kN."),
        Phrase.Of("Use heavier towers or larger pads."), Severity.Warn);

    private static Finding Overturning(Site site, PropPlan plan) => Finding.AtMost(
        "DBJ B.2.14", plan.OverturningKnm, plan.SteadyingKnm, "kN·m",
        Phrase.Of($"A prop tower {site.Props.WidthM} m wide and {plan.HeightM:0.0#} m high under {plan.Name} "
            + $"has {plan.OverturningKnm:0.0} kN·m of overturning (steadied by {plan.SteadyingKnm:0.0} kN·m)."),
        Phrase.Of("Widen the towers (props.width_m), or tie them to each other and to the structure."), Severity.Warn);

    private static IEnumerable<Finding> TooTall(PropPlan plan) => Finding.AtMost("DBJ B.2.8", plan.HeightM, PropPlan.TallestM, "m",
        Phrase.Of($"Props under {plan.Name} would be {plan.HeightM:0.0#} m high; the rules stop at {PropPlan.TallestM} m."),
        Phrase.Of("Have the towers designed specially, or keep the slabs closer together."), Severity.Warn)
        .Leaving(Phrase.Of($"The props under {plan.Name} are not checked at that height."),
            Phrase.Of("Have the towers designed specially, or keep the slabs closer together."));
}
