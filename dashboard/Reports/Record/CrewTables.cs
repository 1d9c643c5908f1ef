using LiftControl.Core;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Words;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using static LiftControl.Core.Standards.FigureTable;

namespace LiftControl.Dashboard.Reports.Record;

/// <summary>Who did what: confirmations, readings, moves by hand, and what was done about each trip.</summary>
internal static class CrewTables
{
    /// <summary>A chore that one person confirmed at many columns is one line.</summary>
    public static FigureTable Confirmations(History history) => Lines(
        new("Confirmations", "确认事项"),
        history.Done<Command.Confirm>().GroupBy(done => (done.Step, done.Command.Chore, done.Command.Value, done.By)).Select(same =>
        {
            string[] columns = [.. same.Select(done => done.Command.Column).OfType<string>().Distinct()];
            Phrase chore = EventWords.Of(same.Last().Command with { Column = columns.Length == 0 ? null : string.Join(", ", columns) });
            Phrase everywhere = new($"{Terms.Of(same.Key.Chore).En}: every column", $"{Terms.Of(same.Key.Chore).Zh}：全部柱");
            return new Line(same.Last().Time, same.Key.Step, columns.Length == history.Site.Grid.Count ? everywhere : chore, same.Key.By);
        }));

    /// <summary>A crew reads every few minutes. The journal keeps each reading; the record gives the highest of each step.</summary>
    public static FigureTable Readings(History history) => Lines(
        new("The highest reading taken by hand in each step", "各步人工读数的最大值"),
        history.Done<Command.EnterReading>().GroupBy(done => (done.Step, done.Command.Gauge)).Select(same =>
        {
            (DateTimeOffset time, int step, string by, Command.EnterReading highest) = same.MaxBy(done => done.Command.Value);
            return new Line(time, step, EventWords.Of(highest).Then(new($"(of {same.Count()})", $"（共 {same.Count()} 次）")), by);
        }));

    public static FigureTable Interventions(History history) => Lines(
        new("Stops, moves by hand and corrections", "停止、手动操作与校正"),
        history.Done<Command>()
            .Where(done => done.Command is Command.Stop or Command.Jog or Command.Level or Command.LowerBack
                or Command.LiftClear or Command.EnterRise or Command.FailNudge or Command.WeighAgain or Command.MakeSafe
                or Command.Relieve or Command.Unrig)
            .Select(done => new Line(done.Time, done.Step, EventWords.Of(done.Command), done.By)));

    /// <summary>What the slabs went through before each take-over is not in this journal.</summary>
    public static FigureTable Gaps(History history) => Lines(
        new("Gaps: the journal does not show how the slab came to be here", "空缺：日志未记录板到达此位置的过程"),
        history.Done<Command.TakeOver>().Select(done => new Line(done.Time, done.Command.Step, EventWords.Of(done.Command), done.By)));

    public static FigureTable Warnings(History history) => Lines(
        new("Warnings, each as first given in its step", "警告（每步中首次出现）"),
        history.Happened<LiftEvent.Warned>()
            .DistinctBy(found => (found.Event.Step, found.Event.Alarm.Kind, found.Event.Alarm.Column))
            .Select(found => new Line(found.Time, found.Event.Step, found.Event.Alarm.Message, Figures.Unknown)));

    /// <summary>What a reader needs to weigh the rest: restarts, sites, lost data, and faults that were put in on purpose.</summary>
    public static FigureTable Journal(History history) => Lines(
        new("The gateway and its journal", "网关与日志"),
        history.Entries<Entry>()
            .Where(found => found.Entry is Entry.Opened or Entry.SiteLoaded or Entry.Gap or Entry.ClockStepped or Entry.FaultChanged
                or Entry.Noted { Note: Note.JackService })
            .Select(found => new Line(found.Time, null, EventWords.Of(found.Entry)!, found.Entry.Author() ?? Figures.Unknown)));

    public static FigureTable Trips(History history)
    {
        List<Trip> trips = [];
        foreach ((DateTimeOffset time, LiftEvent happened) in history.Happened<LiftEvent>())
        {
            if (happened is LiftEvent.Tripped tripped)
                trips.Add(new(time, tripped.Step, tripped.Alarm));
            else if (trips is [.., { ResetBy: null } open])
                trips[^1] = Follow(open, time, happened);
        }

        return Of(new("Trips", "跳停"), trips,
            Name<Trip>("time", "时间", trip => Figures.DateAndTime(trip.Time)),
            Number<Trip>("step", "步", 0, trip => trip.Step),
            Words<Trip>("first cause", "首发原因", trip => trip.Cause.Message),
            Name<Trip>("acknowledged by", "确认人", trip => trip.AcknowledgedBy ?? Figures.Unknown),
            Name<Trip>("reset by", "复位人", trip => trip.ResetBy ?? Figures.Unknown));
    }

    private static Trip Follow(Trip trip, DateTimeOffset time, LiftEvent happened) => happened switch
    {
        LiftEvent.CauseFound found => trip with { Cause = found.Alarm },
        LiftEvent.Commanded { Command: Command.Acknowledge, Reply.Accepted: true } seen =>
            trip with { AcknowledgedBy = trip.AcknowledgedBy ?? seen.By },
        LiftEvent.Commanded { Command: Command.Reset, Reply.Accepted: true } reset =>
            trip with { ResetBy = $"{reset.By}, {Figures.Clock(time)}" },
        _ => trip,
    };

    private static FigureTable Lines(Phrase title, IEnumerable<Line> lines) => Of(title, lines.OrderBy(line => line.Time),
        Name<Line>("time", "时间", line => Figures.DateAndTime(line.Time)),
        Number<Line>("step", "步", 0, line => line.Step),
        Words<Line>("what", "内容", line => line.What),
        Name<Line>("by", "操作人", line => line.By));

    private sealed record Line(DateTimeOffset Time, int? Step, Phrase What, string By);

    private sealed record Trip(DateTimeOffset Time, int Step, Alarm Cause, string? AcknowledgedBy = null, string? ResetBy = null);
}
