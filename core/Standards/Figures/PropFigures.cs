using LiftControl.Core.Props;
using static LiftControl.Core.Standards.FigureTable;

namespace LiftControl.Core.Standards;

/// <summary>The figures of the towers under a hanging slab, as tables.</summary>
public static class PropFigures
{
    public static FigureTable Towers(SiteCheck check) => Of(Phrase.Of("Towers, where they are tallest"), check.SlabChecks.Props,
        Name<PropPlan>(Phrase.Of("slab"), plan => plan.Name),
        Number<PropPlan>(Phrase.Of("height m"), 2, plan => plan.HeightM),
        Number<PropPlan>("q kPa", 2, plan => plan.LoadKpa),
        Number<PropPlan>(Phrase.Of("towers"), 0, plan => plan.Towers),
        Number<PropPlan>(Phrase.Of("most at a column"), 0, plan => plan.TowersAtColumn.Max()),
        Number<PropPlan>(Phrase.Of("leg kN"), 1, plan => plan.LegKn),
        Number<PropPlan>("MT kN·m", 1, plan => plan.OverturningKnm),
        Number<PropPlan>("MR kN·m", 1, plan => plan.SteadyingKnm));

    public static FigureTable Legs(SiteCheck check) => Of(Phrase.Of("What one leg may carry, in kN"), check.SlabChecks.Props,
        Name<PropPlan>(Phrase.Of("slab"), plan => plan.Name),
        Number<PropPlan>("l₀ m", 2, plan => new TowerLeg(check.Site.Props, plan.HeightM).EffectiveLengthM),
        Number<PropPlan>("φ", 3, plan => new TowerLeg(check.Site.Props, plan.HeightM).Phi),
        Limit(Phrase.Of("buckling"), "B.2.8"),
        Limit(Phrase.Of("ground"), "B.2.10"),
        Limit(Phrase.Of("punching"), "B.2.11"),
        Limit(Phrase.Of("screws"), "B.2.12"));

    private static FigureColumn<PropPlan> Limit(Phrase what, string clause) =>
        Number<PropPlan>(Phrase.Of($"{what}, {clause}", context: "a heading, then its clause"), 1,
            plan => plan.LegLimits.FirstOrDefault(limit => limit.Clause == clause)?.Kn);
}
