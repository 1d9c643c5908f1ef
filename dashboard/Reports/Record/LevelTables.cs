using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Words;
using LiftControl.Supervision;
using static LiftControl.Core.Standards.FigureTable;

namespace LiftControl.Dashboard.Reports.Record;

/// <summary>What the rises rest on: each one's source, and what was read by the level.</summary>
internal static class LevelTables
{
    private const string OverdueWarning = "no-sinking";

    /// <summary>As many as fit across an A4 page.</summary>
    private const int StepsAcross = 6;

    public static IEnumerable<FigureTable> Rises(History history) => history.BySlab(StepsAcross).Select(steps => Of(
        new($"{steps[0].Slab}: rises at rest in mm, and their sources", $"{steps[0].Slab}：落板后的提升高度 mm 及其依据"),
        history.Site.Grid.Columns,
        [
            Name<GridColumn>("column", "柱号", column => column.Id),
            .. steps.SelectMany(landing => (FigureColumn<GridColumn>[])
            [
                Number<GridColumn>($"step {landing.Step}\nrise", $"第 {landing.Step} 步\n高度", 1, column =>
                    landing.Stroke.RiseMm[column.Index]),
                Words<GridColumn>("source", "依据", column =>
                    landing.Stroke.Sources is { } sources ? Terms.Of(sources[column.Index]) : Phrase.Verbatim(Figures.Unknown)),
            ]),
        ]));

    /// <summary>The readings that were entered together are one line.</summary>
    public static FigureTable Readings(History history) => Of(
        new("Rises read by the level, mm", "水准仪实测提升高度 mm"),
        history.Done<Command.EnterLevels>()
            .Select(done => new Entered(done.Time, done.Step, done.By, [.. ByColumn(history.Site.Grid, done.Command.RisesMm)])),
        Name<Entered>("time", "时间", entered => Figures.DateAndTime(entered.Time)),
        Number<Entered>("step", "步", 0, entered => entered.Step),
        Name<Entered>("readings", "读数", entered => Figures.ByColumn(entered.Readings)),
        Name<Entered>("by", "录入人", entered => entered.By));

    /// <summary>The journal keeps each reading; the record gives the worst of each step.</summary>
    public static FigureTable Sinking(History history)
    {
        ILookup<int, Command.EnterSinking> rounds = history.Done<Command.EnterSinking>().ToLookup(done => done.Step, done => done.Command);
        int[] overdue = [.. history.Happened<LiftEvent.Warned>()
            .Where(found => found.Event.Alarm.Kind == OverdueWarning)
            .Select(found => found.Event.Step)];
        KeyValuePair<string, double>? Worst(int step) => rounds.Contains(step)
            ? rounds[step].SelectMany(round => ByColumn(history.Site.Grid, round.SunkMm)).MaxBy(reading => Math.Abs(reading.Value))
            : null;

        return Of(new("Sinking of the columns, read by the level", "水准仪观测的柱沉降"), rounds.Select(step => step.Key).Union(overdue).Order(),
            Number<int>("step", "步", 0, step => step),
            Number<int>("times read", "观测次数", 0, step => rounds[step].Count()),
            Number<int>("worst, mm", "最大下沉量 mm", 1, step => Worst(step)?.Value),
            Name<int>("at", "柱号", step => Worst(step)?.Key ?? Figures.Unknown),
            Number<int>("times overdue", "逾期次数", 0, step => overdue.Count(warned => warned == step)));
    }

    /// <summary>In the grid's order and spelling: a script may have written b2 for B2.</summary>
    private static IEnumerable<KeyValuePair<string, double>> ByColumn(Grid grid, IReadOnlyDictionary<string, double> readingsMm) =>
        readingsMm.OrderBy(reading => grid.Find(reading.Key)?.Index)
            .Select(reading => KeyValuePair.Create(grid.Find(reading.Key)?.Id ?? reading.Key, reading.Value));

    private sealed record Entered(DateTimeOffset Time, int Step, string By, KeyValuePair<string, double>[] Readings);
}
