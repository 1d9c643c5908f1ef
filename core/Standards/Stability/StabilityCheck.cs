using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>GBJ 130-90 4.2.2 and 4.2.11 over a whole programme.</summary>
internal static class StabilityCheck
{
    /// <summary>ψ_w of formula 4.2.11.</summary>
    private const double Combination = 0.85;

    public static ImmutableArray<StabilityRow> Rows(Site site, ImmutableArray<SlabPlaces> places)
    {
        GroupStability group = new(site);
        double limit = site.Limits.Eta;
        StabilityRow Row(int step, LiftState state, Func<Axis, StabilityResult> solve)
        {
            (StabilityResult inX, StabilityResult inY) = (solve(Axis.X), solve(Axis.Y));
            (double share, int columns) = inX.SingleColumn ? (1, 1) : (group.HeaviestShare, site.Grid.Count);
            double? Moment(StabilityResult result) => result.Eta > 0 ? result.Eta * result.BaseMomentKnm / columns : null;
            return new(step, state, inX, inY, inX.Within(limit) && inY.Within(limit))
            {
                ColumnAxialKn =
                    (share * (inX.SlabWeightKn + (Combination * inX.ConstructionKn))) + ((inX.ColumnWeightKn + inX.JacksKn) / columns),
                ColumnMomentXKnm = Moment(inX),
                ColumnMomentYKnm = Moment(inY),
            };
        }

        return [.. site.Lifts().SelectMany(step => new[]
        {
            Row(step.Number, LiftState.Lifting, axis => group.WorstOfTravel(places[step.Number - 1], step.Lift, axis)),
            Row(step.Number, LiftState.Parked, axis => group.Parked(places[step.Number], site.WindPressureKpa, axis)),
        })];
    }

    public static IEnumerable<Finding> Findings(Site site, ImmutableArray<StabilityRow> rows) => rows.IsEmpty
        ? []
        : [.. Finding.Governing(rows.Select(row => Verdict(row, site.Limits.Eta))), .. Assumptions(site, rows), SingleColumn(rows)];

    private static Finding Verdict(StabilityRow row, double limit)
    {
        StabilityResult result = row.Governing;
        string axis = result.Direction.Letter();
        (string state, string stateZh) = row.State == LiftState.Lifting ? ("while lifting", "提升状态") : ("once parked", "搁置状态");
        (string who, string whoZh) = result.SingleColumn ? ("the most loaded column", "受荷最大的单柱") : ("the column group", "群柱");
        Phrase message = result.Eta > 0
            ? new($"η of {who} is {result.Eta:0.000} {state}, in {axis} (limit {limit}).",
                $"{stateZh}下{whoZh} {axis} 向 η = {result.Eta:0.000}（限值 {limit}）。")
            : new($"{who} buckles {state}, in {axis}: η is {result.Eta:0.000}, and must be above 0 and at most {limit}.",
                $"{stateZh}下{whoZh} {axis} 向失稳：η = {result.Eta:0.000}，应大于 0 且不大于 {limit}。");
        Phrase remedy = new(
            "Change the programme first: fix the lower slabs sooner, hang the jacks lower, or tie a slab to the core. " +
                "If that is not enough, enlarge the columns.",
            "首先调整提升程序：尽早固定下层板、压低提升机位置，或将板与筒体连接；仍不满足时加大柱截面。");
        return (Finding.Judge("4.2.2", row.Pass, message, remedy) with { Value = result.Eta, Limit = limit }).AtStep(row.Step);
    }

    private static IEnumerable<Finding> Assumptions(Site site, ImmutableArray<StabilityRow> rows)
    {
        if (rows.FirstOrDefault(row => row.InX.SingleColumn) is { } single)
        {
            yield return new Finding("4.2.3", Severity.Warn,
                new("a slab rests on top-bearing pins without wedges, so the most loaded column is checked alone.",
                    "板搁置在上承式承重销上且未楔紧，按受荷最大的单柱验算。"),
                new("Set wedge = true on every lift to count the columns as a group.", "每步提升均设 wedge = true，即可按群柱验算。")).AtStep(single.Step);
        }

        if (site.Steps.OfType<TieStep>().Any() && !StabilityTables.CoreCounts(site))
        {
            yield return new("4.2.3", Severity.NotMade,
                new("The ties to the core are given no credit in η: appendix 5 needs a core at least 4.5 times as stiff as the columns.",
                    "η 未计入板与筒体的连接：附录五要求筒体刚度不小于群柱刚度的 4.5 倍。"),
                new("Give core.stiffness_ratio, if it is 4.5 or more.", "刚度比不小于 4.5 时，请填写 core.stiffness_ratio。"));
        }

        yield return Finding.AtLeast("4.2.6", site.WindPressureKpa, Site.UsualWindKpa, "kPa",
            new($"The lift is checked for a wind of {site.WindPressureKpa} kPa ({site.Limits.WindMS:0.0} m/s), and stops above it; " +
                $"the code's usual figure is {Site.UsualWindKpa} kPa.",
                $"按风压 {site.WindPressureKpa} kPa（{site.Limits.WindMS:0.0} m/s）验算，超过即停止提升；规范一般取 {Site.UsualWindKpa} kPa。"),
            new("Raise wind.pressure_kpa: parked slabs must stand in the wind too.", "请提高 wind.pressure_kpa：搁置的板同样承受风荷载。"), Severity.Warn);
    }

    private static Finding SingleColumn(ImmutableArray<StabilityRow> rows)
    {
        static double MomentKnm(StabilityRow row) => Math.Max(row.ColumnMomentXKnm ?? 0, row.ColumnMomentYKnm ?? 0);
        (StabilityRow pressed, StabilityRow bent) = (rows.MaxBy(row => row.ColumnAxialKn)!, rows.MaxBy(MomentKnm)!);
        return new("4.2.11", Severity.NotMade,
            new($"One column's design forces reach N = {pressed.ColumnAxialKn:0} kN (step {pressed.Step}) and M = {MomentKnm(bent):0.0} " +
                $"kN·m (step {bent.Step}). Its resistance is not checked.",
                $"单柱内力设计值最大为 N = {pressed.ColumnAxialKn:0} kN（第 {pressed.Step} 步）、M = {MomentKnm(bent):0.0} kN·m（第 " +
                    $"{bent.Step} 步）。未验算其承载力。"),
            new("Check the section and its steel for each state's pair of forces, which the calculation sheet lists.",
                "请按计算书所列各状态的内力验算柱截面及配筋。"));
    }
}
