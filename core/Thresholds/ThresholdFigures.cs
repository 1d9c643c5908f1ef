using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using static LiftControl.Core.Standards.FigureTable;

namespace LiftControl.Core.Thresholds;

/// <summary>The thresholds as tables, the same in the terminal and on the calculation sheet.</summary>
public static class ThresholdFigures
{
    private const int ColumnsInRow = 8;

    public static FigureTable Summary(SiteCheck check) => Of(new("Thresholds, from the declared parts", "按所报部件精度确定的阈值"), Terms(check),
        Words<Term>("what", "项目", term => term.Name),
        Number<Term>("value", "数值", 2, term => term.Value),
        Name<Term>("unit", "单位", term => term.Unit));

    /// <summary>Columns whose figures are alike share a row.</summary>
    public static FigureTable Sinking(SiteCheck check)
    {
        (Site site, SiteThresholds thresholds) = (check.Site, check.Thresholds);
        LoadWindows[] lifts = [.. site.Lifts().Select(step => thresholds.LoadsOf(step.Lift)).Distinct()];
        IEnumerable<SinkingRow> rows = site.Grid.Columns.Where(_ => lifts.Length > 0)
            .GroupBy(column => new SinkingRow(
                Columns: "",
                WindowKn: Math.Round(lifts.Max(lift => lift.WindowKn[column.Index])),
                HiddenMm: Math.Round(thresholds.HiddenSinkingMm(column.Index), 1),
                Read: thresholds.SinkingColumns.Contains(column.Index)))
            .SelectMany(alike => alike.Chunk(ColumnsInRow)
                .Select(some => alike.Key with { Columns = string.Join(' ', some.Select(at => at.Id)) }));
        return Of(new("Load trips, and the sinking that they can hide", "荷载跳停范围及其可能掩盖的沉降"), rows,
            Name<SinkingRow>("columns", "柱号", row => row.Columns),
            Number<SinkingRow>("load ± kN", "荷载 ± kN", 0, row => row.WindowKn),
            new(new("hides mm", "可掩盖 mm"), row => double.IsFinite(row.HiddenMm) ? Phrase.Verbatim($"{row.HiddenMm:0.0}") : new("any", "不限"),
                Numeric: true),
            Words<SinkingRow>("sinking is seen by", "沉降的发现方式", row =>
                row.Read ? new($"the level, every {thresholds.SinkingEveryMm:0} mm", $"水准观测，每提升 {thresholds.SinkingEveryMm:0} mm 一次")
                : site.Control.SinkingMmPerM > 0 ? new("its load", "荷载") : new("nobody", "无人观测")));
    }

    private static Term[] Terms(SiteCheck check)
    {
        SiteThresholds of = check.Thresholds;
        return
        [
            new(new("working band in travel", "提升中的工作带宽"), of.TravelBandMm, "mm"),
            new(new($"wire against screw (wire {of.WireErrorMm:0.00}, screw {of.ScrewErrorMm:0.00})",
                $"拉线与丝杆之差（拉线 {of.WireErrorMm:0.00}，丝杆 {of.ScrewErrorMm:0.00}）"), of.MismatchMm, "mm"),
            new(new($"more, if a neighbour shows it too (rods {of.RodWarmingK:0} K warmer)", $"相邻柱同样出现时另加（吊杆升温 {of.RodWarmingK:0} K）"),
                of.SharedMismatchMm, "mm"),
            new(new("errors that no cross-check sees", "互校无法发现的误差"), of.UnseenMm, "mm"),
            new(new("sum: the worst under a slipping wire", "合计：拉线打滑时的最大差异"), of.SlipBudgetMm, "mm"),
            new(new("the worst in travel with nothing wrong", "无故障时提升中的最大差异"), of.HealthyTravelMm, "mm"),
            new(new("uncertainty at rest that calls for the level", "搁置时须用水准仪复测的不确定度"), of.DatumErrorMm, "mm"),
            new(new("a pin is sought below its survey by at least", "低于实测孔位继续寻销的最小深度"), of.PinSearchMm, "mm"),
            new(new("sinking that trips", "引起跳停的沉降"), of.SinkingTripMm, "mm"),
            new(new("most that a load cell may read on slack rods", "吊杆松弛时荷载读数上限"), of.MostZeroKn, "kN"),
        ];
    }

    private sealed record Term(Phrase Name, double Value, string Unit);

    private sealed record SinkingRow(string Columns, double WindowKn, double HiddenMm, bool Read);
}
