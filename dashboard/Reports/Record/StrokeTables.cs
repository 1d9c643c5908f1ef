using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Words;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using static LiftControl.Core.Standards.FigureTable;

namespace LiftControl.Dashboard.Reports.Record;

/// <summary>What each stroke measured: differences, conditions, weight, holes and shims.</summary>
internal static class StrokeTables
{
    // As many as fit across an A4 page.
    private const int DifferenceStepsAcross = 3;
    private const int ShimStepsAcross = 6;

    public static FigureTable Summary(History history)
    {
        Grid grid = history.Site.Grid;
        PairDifference Lifting(Landing landing) => PairDifference.Worst(grid, landing, lifting: true);
        PairDifference AtRest(Landing landing) => PairDifference.Worst(grid, landing, lifting: false);
        return Of(new("Worst difference between neighbours, ± its uncertainty, mm", "相邻柱最不利差异及其不确定度（±）mm"), history.Landings,
            Number<Landing>("step", "步", 0, landing => landing.Step),
            Name<Landing>("slab", "板", landing => landing.Slab),
            Number<Landing>("to m", "标高 m", 2, landing => landing.Lift.ToM),
            Name<Landing>("set down", "落板时间", landing => Figures.DateAndTime(landing.Time)),
            Number<Landing>("lifting", "提升差异", 2, landing => Lifting(landing).SizeMm),
            Number<Landing>("±", 2, landing => Lifting(landing).UncertaintyMm),
            Number<Landing>("limit", "限值", 1, landing => landing.Stroke.LiftingLimitMm),
            Words<Landing>("at rest", "状态", Resting),
            Number<Landing>("on its pins", "落板后差异", 2, landing => AtRest(landing).SizeMm),
            Number<Landing>("±", 2, landing => AtRest(landing).UncertaintyMm),
            Number<Landing>("limit", "限值", 1, landing => landing.Stroke.RestingLimitMm),
            Words<Landing>("result", "结论", landing => history.LastLandings.Contains(landing)
                ? Verdicts.Of(landing.Stroke.Accepted && Lifting(landing).Within && AtRest(landing).Within)
                : new("set down again", "已重新落板")));
    }

    /// <summary>The first release recorded no reasons.</summary>
    public static FigureTable Rejections(History history) => Of(
        new("Why set-downs were not accepted", "落板未通过的原因"), history.Landings.Where(landing => !landing.Stroke.Accepted),
        Number<Landing>("step", "步", 0, landing => landing.Step),
        Name<Landing>("set down", "落板时间", landing => Figures.DateAndTime(landing.Time)),
        Words<Landing>("reason", "原因", landing => landing.Stroke.Rejection ?? new("not recorded", "未记录")));

    /// <summary>
    /// Empty unless the journal ends in mid-stroke, as after an accident. What the slab went through must still be on the record.
    /// The journal has an uncertainty only from the set-down on.
    /// </summary>
    public static FigureTable Unfinished(History history, IReadOnlyList<Sample> samples) => Of(
        new("Begun, and not set down", "已开始但未落板的行程"),
        samples.Where(sample =>
            sample.Of(UnitQuantity.WorstDifferenceMm) is not null && history.Site.Steps.ElementAtOrDefault(sample.Step - 1) is LiftStep)
            .GroupBy(sample => sample.Step, sample => sample.Of(UnitQuantity.WorstDifferenceMm)!.Value.High)
            .Where(step => !history.Rests(step.Key)),
        Number<IGrouping<int, double>>("step", "步", 0, step => step.Key),
        Words<IGrouping<int, double>>("work", "内容", step => Terms.Of(history.Site, history.Site.Steps[step.Key - 1])),
        Number<IGrouping<int, double>>("worst so far, mm", "至今最大差异 mm", 2, step => step.Max()),
        Number<IGrouping<int, double>>("±", 2, _ => null),
        Number<IGrouping<int, double>>("limit", "限值", 1, _ => history.Site.Limits.LiftingMm),
        Words<IGrouping<int, double>>("result", "结论", step =>
            step.Max() <= history.Site.Limits.LiftingMm ? new("not finished", "未完成") : Verdicts.Of(false)));

    public static FigureTable Conditions(History history)
    {
        Limits limits = history.Site.Limits;
        return Of(new("The most that each stroke reached. A dash means that nothing was read", "各行程的最大值（“–”表示无读数）"), history.LastLandings,
            Number<Landing>("step", "步", 0, landing => landing.Step),
            Name<Landing>("slab", "板", landing => landing.Slab),
            Number<Landing>($"η ≤ {limits.Eta}", 2, landing => landing.Stroke.PeakEta),
            Number<Landing>($"wind ≤ {limits.WindMS:0.0} m/s", $"风速 ≤ {limits.WindMS:0.0} m/s", 1, landing => landing.Stroke.PeakWindMS),
            Number<Landing>($"plumb ≤ {limits.PlumbMm} mm", $"柱垂直偏差 ≤ {limits.PlumbMm} mm", 1, landing => landing.Stroke.PeakPlumbMm),
            Number<Landing>($"drift ≤ {limits.DriftMm} mm", $"平面位移 ≤ {limits.DriftMm} mm", 1, landing => landing.Stroke.PeakDriftMm),
            Words<Landing>("result", "结论", landing => landing.Stroke switch
            {
                Stroke peak when peak.PeakEta < 0 || peak.PeakEta > limits.Eta || peak.PeakWindMS > limits.WindMS
                    || peak.PeakPlumbMm > limits.PlumbMm || peak.PeakDriftMm > limits.DriftMm => Verdicts.Of(false),
                { PeakWindMS: null } or { PeakPlumbMm: null } or { PeakDriftMm: null } => new("readings missing", "读数不全"),
                _ => Verdicts.Of(true),
            }));
    }

    public static FigureTable Weighings(History history)
    {
        LiftEvent.Weighed[] all = [.. history.Happened<LiftEvent.Weighed>().Select(found => found.Event)];
        return Of(new("Weight and centre of gravity, by the load cells (9.4.6)", "荷载传感器实测板重与重心（9.4.6）"), all,
            Number<LiftEvent.Weighed>("step", "步", 0, found => found.Step),
            Number<LiftEvent.Weighed>("weight kN", "实测 kN", 0, found => found.Weighing.WeightKn),
            Number<LiftEvent.Weighed>("design kN", "设计 kN", 0, found => found.Weighing.DesignKn),
            Number<LiftEvent.Weighed>("limit kN", "限值 kN", 0, found => found.Weighing.LimitKn),
            Number<LiftEvent.Weighed>("centre off in x, m", "重心偏移 x m", 2, found => found.Weighing.XM - found.Weighing.DesignXM),
            Number<LiftEvent.Weighed>("centre off in y, m", "重心偏移 y m", 2, found => found.Weighing.YM - found.Weighing.DesignYM),
            Words<LiftEvent.Weighed>("result", "结论", found => ReferenceEquals(found, all.Last(other => other.Step == found.Step))
                ? Verdicts.Of(found.Weighing.WeightKn <= found.Weighing.LimitKn)
                : new("weighed again", "已重新称重")));
    }

    public static IEnumerable<FigureTable> Differences(History history) => history.BySlab(DifferenceStepsAcross).Select(steps =>
    {
        Grid grid = history.Site.Grid;
        ILookup<NeighbourPair, PairDifference> byPair =
            steps.SelectMany(landing => PairDifference.Of(grid, landing)).ToLookup(found => found.Pair);
        return Of(new($"{steps[0].Slab}: differences ± uncertainty, mm", $"{steps[0].Slab}：差异及其不确定度（±）mm"), grid.Pairs,
        [
            Name<NeighbourPair>("pair", "相邻柱", pair => Terms.NameOf(grid, pair)),
            .. byPair[grid.Pairs[0]].SelectMany((first, index) =>
            {
                (Phrase stage, int step) = (first.Lifting ? new("lifting", "提升") : Resting(first.Landing), first.Landing.Step);
                return (FigureColumn<NeighbourPair>[])
                [
                    Number<NeighbourPair>($"step {step}\n{stage.En}\n≤ {first.LimitMm}", $"第 {step} 步\n{stage.Zh}\n≤ {first.LimitMm}", 2,
                        pair => byPair[pair].ElementAt(index).SizeMm),
                    Number<NeighbourPair>("±", 2, pair => byPair[pair].ElementAt(index).UncertaintyMm),
                ];
            }),
            Words<NeighbourPair>("result", "结论", pair => Verdicts.Of(byPair[pair].All(found => found.Within))),
        ]);
    });

    public static IEnumerable<FigureTable> Shims(History history) => history.BySlab(ShimStepsAcross).Select(steps => Of(
        new($"{steps[0].Slab}: hole levels and shim plates, mm", $"{steps[0].Slab}：孔底标高偏差与垫片 mm"), history.Site.Grid.Columns,
        [
            Name<GridColumn>("column", "柱号", column => column.Id),
            .. steps.SelectMany(landing => (FigureColumn<GridColumn>[])
            [
                Number<GridColumn>($"step {landing.Step}\nhole", $"第 {landing.Step} 步\n孔", 1, column =>
                    landing.Stroke.HolesMm[column.Index]),
                Name<GridColumn>("shims", "垫片", column =>
                    Figures.Plates(landing.Stroke.ShimsMm[column.Index]).Replace(" ", "", StringComparison.Ordinal)),
            ]),
        ]));

    private static Phrase Resting(Landing landing) => landing.Stroke.Seated ? new("seated", "就位") : new("parked", "搁置");
}
