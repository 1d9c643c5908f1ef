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
        .. plans.Where(plan => plan.HeightM > PropPlan.TallestM).Select(TooTall),
        .. site.Props.GroundKpa is null ? [NoGround] : Array.Empty<Finding>(),
    ];

    private static Finding NoGround => new("DBJ B.2.10", Severity.NotMade,
        new("The ground under the props of a hanging slab is not checked.", "未验算悬挂停歇支撑塔架的地基承载力。"),
        new("Give props.ground_kpa.", "请填写 props.ground_kpa。"));

    private static Finding Count(PropPlan plan) => Finding.AtMost($"DBJ {plan.Governing.Clause}", plan.LegKn, plan.Governing.Kn, "kN",
        new($"If {plan.Name} must pause hanging (9.4.7), prop it on {plan.Towers} towers, up to {plan.TowersAtColumn.Max()} at a column: "
            + $"a leg takes {plan.LegKn:0.0} kN, and {plan.Governing.What.En} allows {plan.Governing.Kn:0.0} kN.",
            $"{plan.Name} 如须悬挂停歇（9.4.7），应设 {plan.Towers} 座塔架，每柱最多 {plan.TowersAtColumn.Max()} 座："
                + $"立杆轴力 {plan.LegKn:0.0} kN，{plan.Governing.What.Zh}允许 {plan.Governing.Kn:0.0} kN。"),
        new("Use heavier towers or larger pads.", "请采用加强型塔架或加大垫板。"), Severity.Warn);

    private static Finding Overturning(Site site, PropPlan plan) => Finding.AtMost(
        "DBJ B.2.14", plan.OverturningKnm, plan.SteadyingKnm, "kN·m",
        new($"A prop tower {site.Props.WidthM} m wide and {plan.HeightM:0.0#} m high under {plan.Name} "
            + $"has {plan.OverturningKnm:0.0} kN·m of overturning (steadied by {plan.SteadyingKnm:0.0} kN·m).",
            $"{plan.Name} 下宽 {site.Props.WidthM} m、高 {plan.HeightM:0.0#} m 的塔架倾覆力矩 "
                + $"{plan.OverturningKnm:0.0} kN·m（抗倾覆力矩 {plan.SteadyingKnm:0.0} kN·m）。"),
        new("Widen the towers (props.width_m), or tie them to each other and to the structure.",
            "请加宽塔架（props.width_m），或将塔架相互拉结并与结构相连。"), Severity.Warn);

    private static Finding TooTall(PropPlan plan) => Finding.AtMost("DBJ B.2.8", plan.HeightM, PropPlan.TallestM, "m",
        new($"Props under {plan.Name} would be {plan.HeightM:0.0#} m high; the rules stop at {PropPlan.TallestM} m.",
            $"{plan.Name} 下塔架高 {plan.HeightM:0.0#} m，超过 {PropPlan.TallestM} m 的适用范围。"),
        new("Have the towers designed specially, or keep the slabs closer together.", "请专门设计塔架，或缩小各层板的间距。"), Severity.Warn);
}
