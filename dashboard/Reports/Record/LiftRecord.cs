using LiftControl.Core;
using LiftControl.Core.Fillers;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Charts;
using LiftControl.Dashboard.Words;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using ScottPlot;

namespace LiftControl.Dashboard.Reports.Record;

/// <summary>One numbered part of the record, and one sheet of its workbook.</summary>
/// <param name="Sheet">At most 31 characters, as spreadsheets require.</param>
internal sealed record RecordPart(Phrase Sheet, Phrase Title, params FigureTable[] Tables)
{
    public ImmutableArray<(Phrase Caption, int HeightPx, Func<Language, Plot> Draw)> Charts { get; init; } = [];
}

/// <summary>The record of GBJ 130-90 11.1.1 and 11.1.3: what it says, apart from how a page or a workbook shows it.</summary>
internal sealed class LiftRecord
{
    public const int ChartWidthPx = 800;

    public static readonly Phrase Title = new("Lift-slab record", "升板提升、搁置及就位差异记录");
    public static readonly Phrase SimulatedMark = new("SIMULATED LIFT: not a record of real work", "模拟提升：非真实施工记录");

    public static readonly ImmutableArray<Phrase> Signatories =
        [new("Lifting operator", "提升操作负责人"), new("Contractor's engineer", "施工单位技术负责人"), new("Inspector", "监理（验收）人员")];

    private const int TrendHeightPx = 170;

    private static readonly Phrase Uncertainty = new(
        "The uncertainty (±) is three standard deviations, worked out from the declared errors of the wires, the hole survey and the "
            + "level. A difference is within its limit only with its uncertainty added; under a dash none was recorded, and the "
            + "difference alone is judged.",
        "不确定度（±）取三倍标准差，由拉线传感器、孔位测量和水准仪的申报误差算得。差异加上不确定度后不超过限值方为合格；“–”表示未记录不确定度，仅按差异判定。");

    private readonly IReadOnlyList<Sample> samples;
    private readonly TimeAxis time;

    public LiftRecord(JournalReader journal)
    {
        History = new(journal);
        Verdict = JournalVerifier.Verify(journal.Folder);
        time = new(History.From, History.To, ChartWidthPx);
        samples = journal.Samples(time.From, time.To, ChartWidthPx);
        Parts = [.. Gather(SiteCheck.Run(History.Site))];
    }

    public History History { get; }

    public Verdict Verdict { get; }

    public ImmutableArray<RecordPart> Parts { get; }

    /// <summary>The parts that hold a figure beyond its limit.</summary>
    private IEnumerable<RecordPart> Failing => Parts.Where(part => part.Tables.Any(table => table.Rows.Any(row => row.Fails())));

    public bool Clean => Verdict.Pass && !Failing.Any();

    public Phrase Conclusion => Verdict.Pass
        ? Cautions().Aggregate(Progress().Then(Limits()), (said, more) => said.Then(more)).Then(Coverage())
        : new Phrase("The journal fails its check, so this record cannot be relied on.", "日志校验不通过，本记录不可采信。")
            .Then(Phrase.Verbatim(Verdict.Problems[0]));

    public ImmutableArray<(Phrase Name, Phrase Value)> Particulars =>
    [
        (new("Site", "工程"), History.Site.Summary()),
        (new("Period", "起止时间"), Phrase.Verbatim(
            $"{Figures.DateAndTime(History.From)} – {Figures.DateAndTime(History.To)} (UTC{Figures.Clock(History.To, "zzz")})")),
        (new("Trips", "跳停次数"), Phrase.Verbatim($"{CrewTables.Trips(History).Rows.Length}")),
        (new("Uncertainty", "不确定度"), Uncertainty),
        (new("Journal", "日志"), Verdict.Pass
            ? new($"{History.Head.Seq} events; every hash checked.", $"共 {History.Head.Seq} 条事件，哈希链校验通过。")
            : Phrase.Verbatim(string.Join(" ", Verdict.Problems))),
        (new("Journal's hash", "日志哈希"), Phrase.Verbatim(History.Head.Hash)),
    ];

    private Phrase Progress()
    {
        int done = History.LastLandings.Count(landing => landing.Stroke.Accepted && History.Rests(landing.Step));
        int all = History.Site.Lifts().Count();
        return History.Finished
            ? new("The programme is complete.", "提升程序已全部完成。")
            : new($"The programme is not complete: {done} of {all} strokes are done.", $"提升程序尚未完成：{all} 个行程中已完成 {done} 个。");
    }

    private Phrase Limits()
    {
        if (!Failing.Any())
            return new("Nothing recorded here is beyond its limit.", "本记录所列数值均未超限。");
        Phrase[] sheets = [.. Failing.Select(part => part.Sheet)];
        Phrase beyond = new(
            $"Beyond a limit: see {string.Join(", ", sheets.Select(sheet => sheet.En))}.",
            $"存在超限项，见：{string.Join("、", sheets.Select(sheet => sheet.Zh))}。");
        return History.Landings.IsEmpty || Failing.Contains(Parts[0])
            ? beyond
            : new Phrase("Every difference between neighbours is within its limit.", "相邻柱差异均未超限。").Then(beyond);
    }

    /// <summary>What no figure's limit shows, and a signatory must still know.</summary>
    private IEnumerable<Phrase> Cautions()
    {
        if (History.Done<Command.TakeOver>().Any())
            yield return new("The record has a gap: an engineer took the lift over.", "本记录存在空缺：提升曾由工程师接管。");
        Alarm[] causes = [.. History.Happened<LiftEvent.Tripped>().Select(found => found.Event.Alarm),
            .. History.Happened<LiftEvent.CauseFound>().Select(found => found.Event.Alarm)];
        string At(string kind) => string.Join(", ", causes.Where(alarm => alarm.Kind == kind).Select(alarm => alarm.Column).Distinct());

        if (At("sinking") is { Length: > 0 } sunk)
            yield return new($"A reading of sinking stopped the lift at {sunk}.", $"{sunk} 的沉降读数曾引起跳停。");
        if (At("support-lost") is { Length: > 0 } dropped)
            yield return new($"The slab lost support at {dropped}.", $"板曾在 {dropped} 处失去支承。");
    }

    private Phrase Coverage()
    {
        FigureTable tolerances = ToleranceTables.Judged(History);
        (int measured, int all) = (tolerances.Rows.Count(row => row[^1] != ToleranceTables.NotMeasured), tolerances.Rows.Length);
        return new($"{measured} of the {all} items of table 11.1.1 were measured.", $"表 11.1.1 的 {all} 个项目中已实测 {measured} 项。");
    }

    private IEnumerable<RecordPart> Gather(SiteCheck check)
    {
        Site site = History.Site;
        yield return new(
            new("Strokes", "行程汇总"), new("The strokes", "各行程汇总"), StrokeTables.Summary(History), StrokeTables.Unfinished(History, samples),
            StrokeTables.Rejections(History), CrewTables.Gaps(History))
        {
            Charts = [Trended(ChartKind.Difference, new("Worst difference, mm", "最大差异 mm")),
                Trended(ChartKind.Rise, new("Rise, mm", "提升高度 mm"))],
        };
        yield return new(new("Tolerances", "允许偏差"), new("Tolerances of table 11.1.1", "表 11.1.1 允许偏差"),
            ToleranceTables.Judged(History), ToleranceTables.Measurements(History));
        yield return new(new("Differences", "差异记录"), new("Lifting, parked and seated differences (11.1.3)", "提升、搁置及就位差异（11.1.3）"),
            [.. StrokeTables.Differences(History)]);
        yield return new(new("Levels", "水准"), new("Rises, levels and sinking", "提升高度、水准读数与沉降"),
            [.. LevelTables.Rises(History), LevelTables.Readings(History), LevelTables.Sinking(History)]);
        yield return new(new("Programme", "提升程序"), new("Programme and stability as checked", "提升程序与群柱稳定验算"),
            StabilityFigures.Programme(check), StabilityFigures.Summary(check))
        {
            Charts =
            [
                (new("Programme diagram", "提升程序图"), 320, language => ProgrammeChart.Draw(site, language)),
                (new("η by step", "各步群柱稳定 η"), 220, language => EtaChart.Draw(site, check.Stability, language)),
            ],
        };
        yield return new(new("Conditions", "稳定与风"), new("Stability, wind, plumb, drift and weight as measured", "实测群柱稳定、风速、垂直度、位移与板重"),
            StrokeTables.Conditions(History), StrokeTables.Weighings(History), CrewTables.Readings(History));
        yield return new(new("Shims", "垫片"), new("Holes and shims", "停歇孔与垫片"), [.. StrokeTables.Shims(History)]);
        yield return new(
            new("As seated", "就位内力"), new("The slabs as seated (3.3)", "按实测就位差异计算的使用阶段内力（3.3）"), [.. SlabTables.AsSeated(History)]);
        if (FillerTable.FilledSlabs(site).Any() || History.Noted<Note.FillerLot>().Any())
            yield return new(new("Fillers", "填充体"), new("Fillers", "填充体进场检验"), SlabTables.FillerLots(History));
        yield return new(new("Trips", "停机"), new("Trips and interventions", "跳停与人工干预"),
            CrewTables.Trips(History), CrewTables.Warnings(History), CrewTables.Interventions(History), CrewTables.Journal(History));
        yield return new(new("Confirmations", "确认记录"), new("Who confirmed what", "确认记录"), CrewTables.Confirmations(History));
    }

    private (Phrase, int, Func<Language, Plot>) Trended(ChartKind kind, Phrase caption) =>
        (caption, TrendHeightPx, language => TrendChart.Draw(Trend.Of(kind, History.Site, null), samples, time, TrendHeightPx, language));
}
