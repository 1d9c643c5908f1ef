using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Seating;

/// <summary>How the moments from finishes and live load are found.</summary>
public enum ServiceMethod
{
    EmpiricalCoefficients,
    DirectDesign,
    EquivalentFrame,
}

/// <summary>One condition of a method, worded with the site's own figure.</summary>
public sealed record MethodCondition(Phrase Text, bool Met);

/// <summary>
/// The method for one slab, and why: its standard's coefficients if all their conditions are met, else the equivalent frame.
/// </summary>
public sealed record MethodChoice(ServiceMethod Method, string Clause, string ConditionsClause, ImmutableArray<MethodCondition> Conditions)
{
    public Phrase Name => Method switch
    {
        ServiceMethod.EmpiricalCoefficients => new("empirical coefficients", "经验系数法"),
        ServiceMethod.DirectDesign => new("the direct design method", "直接设计法"),
        _ => new("the equivalent frame", "等代框架法"),
    };

    public Phrase Reason
    {
        get
        {
            Phrase[] broken = [.. Conditions.Where(condition => !condition.Met).Select(condition => condition.Text)];
            return broken.Length == 0
                ? new($"every condition of {ConditionsClause} is met", $"满足 {ConditionsClause} 的全部条件")
                : new($"{ConditionsClause} is not met: {string.Join("; ", broken.Select(text => text.En))}",
                    $"不满足 {ConditionsClause}：{string.Join("；", broken.Select(text => text.Zh))}");
        }
    }

    internal static MethodChoice For(Site site, int slab)
    {
        Slab design = site.Slabs[slab];
        Grid grid = site.Grid;
        double liveRatio = (design.LiveLoadKpa ?? 0) / (SlabSection.Of(site, slab).WeightKpa + design.FinishesKpa);
        bool hollow = design.Form is HollowForm;
        ImmutableArray<MethodCondition> conditions =
        [
            .. design.Form is GridBeamForm ? [new(new("the slab has grid beams", "板为格梁板"), false)] : Array.Empty<MethodCondition>(),
            LiftLoads.NeedsPlate(site, slab)
                ? new(new("the plan has openings or omitted columns", "平面有开洞或缺柱"), false)
                : new(new("the grid is full and has no openings", "柱网完整且无开洞"), true),
            Spans(Math.Min(grid.XSpansM.Length, grid.YSpansM.Length)),
            AtMost(new("a panel's long side over its short side", "区格长短边之比"), Aspect(grid), hollow ? 2 : 1.5),
            hollow
                ? AtMost(new("a span over its neighbour", "相邻跨度之比"),
                    EitherWay(grid, spans => spans.Zip(spans.Skip(1), Ratio).DefaultIfEmpty(1).Max()), 1.5)
                : AtMost(new("the longest span over the shortest in line", "同方向最大与最小跨度之比"),
                    EitherWay(grid, spans => spans.Max() / spans.Min()), 1.2),
            AtMost(new("live load over dead load", "活荷载与恒荷载之比"), liveRatio, hollow ? 2 : 3),
        ];
        bool met = conditions.All(condition => condition.Met);
        return (hollow, met) switch
        {
            (true, true) => new(ServiceMethod.DirectDesign, "CECS 175 4.5", "CECS 175 4.5.1", conditions),
            (true, false) => new(ServiceMethod.EquivalentFrame, "CECS 175 4.6", "CECS 175 4.5.1", conditions),
            (false, true) => new(ServiceMethod.EmpiricalCoefficients, "3.3.4", "3.3.3", conditions),
            (false, false) => new(ServiceMethod.EquivalentFrame, "3.3.5", "3.3.3", conditions),
        };
    }

    internal static double Aspect(Grid grid) => grid.Panels().Max(panel => Ratio(panel.SizeM(Axis.X), panel.SizeM(Axis.Y)));

    private static double Ratio(double a, double b) => Math.Max(a / b, b / a);

    private static double EitherWay(Grid grid, Func<ImmutableArray<double>, double> figure) =>
        Math.Max(figure(grid.XSpansM), figure(grid.YSpansM));

    private static MethodCondition Spans(int count) =>
        new(new($"the shorter way has {count} spans (at least 3)", $"较少方向的连续跨数为 {count}（至少 3 跨）"), count >= 3);

    private static MethodCondition AtMost(Phrase what, double value, double limit) =>
        new(new($"{what.En} is {value:0.##} (at most {limit})", $"{what.Zh}为 {value:0.##}（不大于 {limit}）"), value <= limit + 1e-9);
}
