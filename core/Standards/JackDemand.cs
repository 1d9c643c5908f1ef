using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>The unfactored demand on one column's jack (GBJ 130-90 9.1.1).</summary>
/// <param name="CurveKn">The reaction from the design bowl curve.</param>
/// <param name="DifferenceKn">The reaction from one support off by the lifting limit.</param>
/// <param name="BreakOutKn">Zero unless the slab comes off what it was cast on.</param>
public sealed record ColumnDemand(GridColumn Column, double WeightKn, double ConstructionKn, double CurveKn, double DifferenceKn,
    double BreakOutKn)
{
    public double TravelKn => (DesignLoads.DynamicFactor * (WeightKn + ConstructionKn)) + CurveKn + DifferenceKn;

    public double DemandKn => Math.Max(TravelKn, BreakOutKn);
}

/// <summary>What one slab, or one stack, asks of the jacks.</summary>
/// <param name="Step">The first step that lifts it; null for a slab that the programme never lifts.</param>
public sealed record JackDemand(string Name, int? Step, ImmutableArray<ColumnDemand> Columns)
{
    public ColumnDemand Worst => Columns.MaxBy(column => column.DemandKn)!;

    internal static ImmutableArray<JackDemand> Of(Site site, ImmutableArray<SlabResult> slabs, ImmutableArray<SlabPlaces> places)
    {
        IEnumerable<JackDemand> lifted = site.Lifts()
            .DistinctBy(step => string.Join(' ', step.Lift.Slabs))
            .Select(step => Of(site, [.. step.Lift.Slabs.Select(slab => slabs[slab])], step.Number,
                places[step.Number - 1].LiesAsCast(site, step.Lift.Slabs[0])));
        return [.. lifted, .. slabs.Where((_, slab) => !places[^1][slab].Raised).Select(slab => Of(site, [slab], null, breaksOut: true))];
    }

    internal IEnumerable<Finding> Findings(Site site)
    {
        ColumnDemand worst = Worst;
        (string when, string whenZh) = worst.BreakOutKn > worst.TravelKn ? ("at break-out", "脱模时") : ("in travel", "提升中");
        double capacityKn = site.Jacks.CapacityKn;
        yield return Finding.AtMost("9.1.1", worst.DemandKn, capacityKn, "kN",
            new($"{Name}: the jack at {worst.Column.Id} must lift {worst.DemandKn:0} kN {when} (capacity {capacityKn} kN).",
                $"{Name}：{worst.Column.Id} 提升机{whenZh}需承受 {worst.DemandKn:0} kN（额定 {capacityKn} kN）。"),
            new("Use stronger jacks, lift fewer slabs at once, or take load off the slab.", "请换用更大的提升机、减少叠层提升的板数或减小施工荷载。")) with
        { Step = Step };

        ColumnDemand lightest = Columns.MinBy(column => column.WeightKn + column.CurveKn)!;
        double leftKn = lightest.WeightKn + lightest.CurveKn;
        if (leftKn <= 0)
        {
            yield return new("9.1.3", Severity.Fail,
                new($"{Name}: the rods at {lightest.Column.Id} would go slack: holding the slab's shape there takes {leftKn:0} kN, " +
                    "and rods cannot push.",
                    $"{Name}：{lightest.Column.Id} 处吊杆将松弛：保持板形所需反力为 {leftKn:0} kN，而吊杆不能受压。"),
                new("Flatten the bowl curve there, or even out the spans and overhangs.", "请放缓该处盆式曲线，或调整跨度与悬挑。"))
            { Value = leftKn, Limit = 0, Unit = "kN", Step = Step };
        }
        else if (2 * Rods.TautKn(capacityKn) is double leastKn && leftKn < leastKn)
        {
            yield return Finding.AtLeast("9.1.3", leftKn, leastKn, "kN",
                new($"{Name}: {lightest.Column.Id} carries only {leftKn:0} kN, " +
                    $"which a load cell for {capacityKn} kN can hardly tell from slack rods.",
                    $"{Name}：{lightest.Column.Id} 仅承受 {leftKn:0} kN，{capacityKn} kN 量程的荷载传感器难以将其与吊杆松弛区分。"),
                new("Expect trips there. Use smaller jacks, or give that column more of the slab.", "该处可能误跳停。请换用较小的提升机，或加大该柱的受荷面积。"),
                    Severity.Warn) with
            { Step = Step };
        }
    }

    /// <summary>A jack that is strong enough may still trip first, the more so on the shortest rods that lift this slab.</summary>
    internal IEnumerable<Finding> TripFindings(Site site, ImmutableArray<SlabPlaces> places)
    {
        double? lowestTripKn = site.Lifts()
            .Where(step => site.NameOf(step.Lift) == Name)
            .Select(step => step.Lift.JacksAtM - places[step.Number - 1].FromM(step.Lift))
            .Where(lengthM => lengthM > 0)
            .Min(lengthM => (double?)Rods.HighestTripKn(site.Jacks, site.Jacks.RodKnPerMm(lengthM)));
        (string id, double demandKn) = (Worst.Column.Id, Worst.DemandKn);
        if (lowestTripKn is not { } tripKn || demandKn <= tripKn || demandKn > site.Jacks.CapacityKn)
            yield break;

        yield return Finding.AtMost("9.1.1", demandKn, tripKn, "kN",
            new($"{Name}: to stop within its capacity a jack trips at {tripKn:0} kN, and {id} may need {demandKn:0} kN.",
                $"{Name}：为在额定能力内停机，提升机在 {tripKn:0} kN 跳停，而 {id} 可能需要 {demandKn:0} kN。"),
            new("Expect trips there. Use stronger or slower jacks, or longer rods.", "该处可能跳停。请换用更大或更慢的提升机，或加长吊杆。"),
            Severity.Warn) with
        { Step = Step };
    }

    private static JackDemand Of(Site site, SlabResult[] stack, int? step, bool breaksOut)
    {
        double[] curveMm = DesignLoads.CurveMm(site);
        double limitMm = site.Limits.LiftingMm;
        ColumnDemand At(GridColumn column)
        {
            int at = column.Index;
            double weightKn = stack.Sum(slab => slab.Supports.LoadKn[at]);
            double breakOutKn = Math.Max((DesignLoads.DynamicFactor * weightKn) + (site.Control.SuctionKpa * stack[0].CarriedAreaM2(at)),
                DesignLoads.HandlingFactor * weightKn);
            return new(column, weightKn, stack.Sum(slab => slab.ConstructionKpa * slab.CarriedAreaM2(at)),
                stack.Sum(slab => slab.Supports.ExtraKn(at, curveMm)), limitMm * stack.Sum(slab => slab.WorstKnPerMm(at)),
                breaksOut ? breakOutKn : 0);
        }

        return new(string.Join(" + ", stack.Select(slab => slab.Name)), step, [.. site.Grid.Columns.Select(At)]);
    }
}
