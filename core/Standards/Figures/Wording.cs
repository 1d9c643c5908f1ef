using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>The checks' terms in words, the same in the terminal and on the calculation sheet.</summary>
public static class Wording
{
    public static Phrase Words(this Severity severity) => severity switch
    {
        Severity.Fail => new("FAIL", "不满足"),
        Severity.Warn => new("warning", "警告"),
        Severity.NotMade => new("not made", "未验算"),
        _ => new("pass", "满足"),
    };

    public static Phrase Words(this LiftState state) => state == LiftState.Lifting ? new("lifting", "提升") : new("parked", "搁置");

    public static Phrase Words(this BeamSection section) => section switch
    {
        BeamSection.EdgeSupport => new("edge support", "边支座"),
        BeamSection.EndSpan => new("end span", "边跨跨中"),
        BeamSection.FirstInnerSupport => new("first inner support", "第一内支座"),
        BeamSection.InnerSpan => new("inner span", "内跨跨中"),
        _ => new("inner support", "内支座"),
    };

    public static string Letter(this Axis axis) => axis == Axis.X ? "x" : "y";

    public static Phrase Words(this ColumnKind kind) => kind switch
    {
        ColumnKind.Precast => new("precast", "预制柱"),
        ColumnKind.CastInPlace => new("cast in place", "现浇柱"),
        ColumnKind.SteelCored => new("steel-cored", "劲性钢筋混凝土柱"),
        _ => new("tool columns", "工具柱"),
    };

    public static Phrase Summary(this Site site)
    {
        Phrase mode = site.Mode == LiftMode.Bowl ? new("bowl lift", "盆式提升") : new("level lift", "一般提升");
        string rules = site.Osha ? "GBJ 130-90 + 29 CFR 1926.705" : "GBJ 130-90";
        return new($"{site.Name}: {mode.En}; columns {site.Grid.Count}, slabs {site.Slabs.Length}, steps {site.Steps.Length}; " +
            $"checked by {rules}.",
            $"{site.Name}：{mode.Zh}，{site.Grid.Count} 根柱，{site.Slabs.Length} 层板，{site.Steps.Length} 步；依据 {rules} 验算。");
    }

    public static Phrase Verdict(this SiteCheck check)
    {
        (int failed, int warned, int notMade) = (check.Count(Severity.Fail), check.Count(Severity.Warn), check.Count(Severity.NotMade));
        Phrase verdict = check.Pass
            ? new("PASS: no check forbids the lift.", "通过：各项验算均未禁止提升。")
            : new("FAIL: the lift must not go ahead.", "不通过：不得提升。");
        return verdict.Then(new($"Failed {failed}, warned {warned}, not made {notMade}, passed {check.Count(Severity.Pass)}.",
            $"不满足 {failed} 项，警告 {warned} 项，未验算 {notMade} 项，满足 {check.Count(Severity.Pass)} 项。"));
    }

    /// <summary>The terms of the stopping budget, in the order in which they add up.</summary>
    internal static ImmutableArray<(Phrase Term, double Mm)> BudgetTerms(this SiteCheck check) =>
    [
        (new("working band", "工作带宽"), check.Budget.BandMm),
        (new($"speed × reaction time ({check.Site.Jacks.SpeedMmS} mm/s × {check.Budget.ReactionS:0.00#} s)",
            $"速度 × 反应时间（{check.Site.Jacks.SpeedMmS} mm/s × {check.Budget.ReactionS:0.00#} s）"), check.Budget.ReactionMm),
        (new("coast", "惯性滑行"), check.Budget.CoastMm),
        (new("sensor error", "传感器误差"), check.Budget.SensorErrorMm),
        (new("drift threshold", "传感器漂移阈值"), check.Budget.DriftThresholdMm),
        (new("total", "合计"), check.Budget.TotalMm),
        (new("limit", "限值"), check.Budget.LimitMm),
    ];
}
