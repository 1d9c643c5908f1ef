using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Dashboard.Charts;
using LiftControl.Gateway;
using LiftControl.Gateway.Journal;
using LiftControl.Simulator;
using LiftControl.Supervision;
using static LiftControl.Dashboard.Tests.WrittenJournal;

namespace LiftControl.Dashboard.Tests;

/// <summary>The figures that the Trends page is sent, from journals whose every value the test chose.</summary>
public sealed class TrendsAnswerTests : IDisposable
{
    private static readonly Site Shed = SmallSite.Named().Parse();

    private readonly Folder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_peak_of_one_cycle_is_in_the_coarsest_answer_and_a_closer_look_finds_its_second()
    {
        JournalReader journal = Record((rigged, atMs) => rigged with { WorstDifferenceMm = atMs == 123_450 ? 9.5 : 0.5 });

        TrendsAnswer coarse = Ask(journal, points: 10);
        TrendsAnswer close = Ask(journal, points: 500, new(null, coarse.FirstMs + 100_000, coarse.FirstMs + 150_000));

        Assert.InRange(coarse.TimesMs.Length, 5, 13);
        Assert.Equal(9.5, LineOf(coarse, ChartKind.Difference).High.Max());
        int row = Array.IndexOf(LineOf(close, ChartKind.Difference).High, 9.5);
        Assert.Equal([123_000, 124_000], close.TimesMs[row..(row + 2)].Select(timeMs => timeMs - close.FirstMs));
        Assert.Equal(0.5, LineOf(close, ChartKind.Difference).Low[row]);
    }

    [Fact]
    public void Five_seconds_without_the_gateway_are_a_gap_in_every_line_and_a_silent_gauge_is_one_in_its_own()
    {
        JournalReader journal = Record((rigged, atMs) => atMs is >= 100_000 and < 105_000
            ? null
            : rigged with { Wind = atMs is >= 200_000 and < 400_000 ? null : new(4, null, 0, null) });

        TrendsAnswer answer = Ask(journal, points: 2000);

        Assert.Equal([100_000, 600_000], GapsOf(answer, ChartKind.Difference));
        Assert.Equal([100_000, 200_000, 600_000], GapsOf(answer, ChartKind.Wind));
        Assert.Equal(answer.TimesMs.Distinct().Order(), answer.TimesMs);
    }

    [Fact]
    public void The_slower_samples_of_an_idle_gateway_are_no_gap()
    {
        JournalReader journal = Record((rigged, _) => rigged with { DifferencesMm = [], Wind = new(4, null, 0, null) });

        Assert.Single(GapsOf(Ask(journal, points: 2000), ChartKind.Wind));
    }

    [Fact]
    public void Chosen_columns_have_their_own_lines_in_the_order_asked_and_the_limits_stay()
    {
        JournalReader journal = Record((rigged, _) => rigged with
        {
            Columns = [.. rigged.Columns.Select((column, index) => column with
            {
                AgeMs = 0, Stale = false, HeightMm = 0, RiseMm = 100 + index, DeviationMm = -index, LoadKn = 200 + index,
            })],
        });

        TrendsAnswer answer = Ask(journal, points: 10, columns: "B2, A1,B2");

        IEnumerable<string> Lines(ChartKind kind) => PanelOf(answer, kind).Lines.Select(line => $"{line.Column} {line.High[1] + 0.0}");
        Assert.Equal(["B2 103", "A1 100"], Lines(ChartKind.Rise));
        Assert.Equal(["B2 -3", "A1 0"], Lines(ChartKind.Deviation));
        Assert.Equal(["B2 203", "A1 200"], Lines(ChartKind.Load));
        Assert.Equal(["jack capacity 600"], PanelOf(answer, ChartKind.Load).Limits.Select(limit => limit.Label));
    }

    [Fact]
    public void What_was_done_is_marked_and_a_trip_is_one_mark_with_its_first_cause_and_its_replay()
    {
        using WrittenJournal written = new(SmallSite.Named(), simulated: false,
            Did("Li", new Command.Start()),
            At(1, new LiftEvent.PhaseBegan(Phase.Lift)),
            At(1, new LiftEvent.Commanded(new Command.Start(), "hasty", new(Phrase.Verbatim("Not now.")))),
            At(1, new LiftEvent.Warned(Because("Windy."))),
            Did("Li", new Command.Stop()),
            At(1, new LiftEvent.Tripped(Because("Overload."))),
            At(1, new LiftEvent.CauseFound(Because("A rod broke."))),
            Did("Li", new Command.Acknowledge()),
            Did("Wang", new Command.Reset()));
        JournalReader journal = JournalReader.Open(written.Folder);

        TrendsAnswer.ChartMark[] marks = Ask(journal, points: 10).Marks;

        Assert.Equal(
            ["Start|Start|Li", "Phase|Phase: Lifting|", "Warning|Windy.|", "Stop|STOP|Li", "Trip|Overload. Its first cause: A rod broke.|",
                "Reset|Reset|Wang"],
            marks.Select(mark => $"{mark.Kind}|{mark.Words}|{mark.By}"));
        long tripMs = journal.Trips()[0].Time.ToUnixTimeMilliseconds();
        Assert.Equal([$"/replay?trip={tripMs}"], marks.Select(mark => mark.Replay).OfType<string>());
        Assert.Equal([MarkKind.Phase, MarkKind.Trip],
            Ask(journal, points: 10, new(null, tripMs, tripMs + 1)).Marks.Select(mark => mark.Kind));
    }

    [Fact]
    public void Too_many_marks_are_cut_down_and_an_old_trip_is_kept()
    {
        using WrittenJournal written = new(SmallSite.Named(), simulated: false,
            [At(1, new LiftEvent.Tripped(Because("Overload."))), .. Enumerable.Repeat(Did("Li", new Command.Start()), 1200)]);

        TrendsAnswer answer = Ask(JournalReader.Open(written.Folder), points: 10);

        Assert.Equal(EventMarks.MostShown, answer.Marks.Length);
        Assert.Equal(1201 - EventMarks.MostShown, answer.MarksLeftOut);
        Assert.Equal(MarkKind.Trip, answer.Marks[0].Kind);
    }

    [Fact]
    public void A_change_of_the_clocks_is_found_to_the_millisecond()
    {
        DateTime twoOClock = DateTime.MinValue.AddHours(2);
        TimeZoneInfo.AdjustmentRule summer = TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(
            DateTime.MinValue, DateTime.MaxValue.Date, TimeSpan.FromHours(1),
            TimeZoneInfo.TransitionTime.CreateFixedDateRule(twoOClock, 3, 29),
            TimeZoneInfo.TransitionTime.CreateFixedDateRule(twoOClock, 10, 25));
        TimeZoneInfo zone = TimeZoneInfo.CreateCustomTimeZone("site", TimeSpan.FromHours(1), "site", "winter", "summer", [summer]);
        DateTimeOffset newYear = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);
        DateTimeOffset change = new(2026, 3, 29, 1, 0, 0, TimeSpan.Zero);

        Assert.Equal(
            [new ZoneOffset(newYear.ToUnixTimeMilliseconds(), 3_600_000), new ZoneOffset(change.ToUnixTimeMilliseconds(), 7_200_000)],
            ZoneOffset.Between(zone, newYear, newYear.AddMonths(6)));
    }

    private static Alarm Because(string words) => new("overload", "B2", Phrase.Verbatim(words), Phrase.Verbatim(""));

    private static TrendsAnswer Ask(JournalReader journal, int points, ChartPeriod? period = null, string columns = "")
    {
        TrendsRequest request = new(Language.English, points, columns, period ?? new(null, null, null));
        return TrendsAnswer.To(request, Shed, journal, new EventMarks(), now: journal.Span().To);
    }

    private static TrendsAnswer.ChartPanel PanelOf(TrendsAnswer answer, ChartKind kind) =>
        answer.Charts.Single(chart => chart.Kind == kind);

    private static TrendsAnswer.ChartLine LineOf(TrendsAnswer answer, ChartKind kind) => PanelOf(answer, kind).Lines.Single();

    /// <summary>Where the line breaks off, in ms from the journal's start.</summary>
    private static long[] GapsOf(TrendsAnswer answer, ChartKind kind)
    {
        double?[] high = LineOf(answer, kind).High;
        return [.. Enumerable.Range(1, high.Length - 1).Where(row => high[row] is null && high[row - 1] is not null)
            .Select(row => answer.TimesMs[row] - answer.FirstMs)];
    }

    /// <summary>Ten minutes of cycles. One for which there is no snapshot is left out.</summary>
    private JournalReader Record(Func<Snapshot, int, Snapshot?> cycle)
    {
        Simulation simulation = new(Shed, new());
        simulation.Cycle();
        Snapshot rigged = simulation.Supervisor.Snapshot() with { DifferencesMm = [0, 0, 0, 0] };
        using (DataFolder folder = DataFolder.Claim(scratch[""]))
        using (Recorder recorder = new(folder, simulated: true))
        {
            for (int atMs = 0; atMs < 600_000; atMs += 50)
            {
                if (cycle(rigged, atMs) is { } snapshot)
                    recorder.Observe(snapshot with { AtMs = atMs });
            }
        }

        return JournalReader.Open(scratch[""]);
    }
}
