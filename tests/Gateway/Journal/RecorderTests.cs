using LiftControl.Core;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Gateway.Tests.Journal;

public sealed class RecorderTests : IDisposable
{
    private static readonly Alarm Stall = new("stalled", "A2", new("A2 stalled.", "A2 堵转。"), new("Look.", "请检查。"));

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_peak_of_one_cycle_survives_sampling_and_merging()
    {
        var journal = Record(Cycles(120)
            .Select(now => now.With(1, column => column with { LoadKn = now.AtMs switch { 73_350 => 500, 20_100 => 1, _ => 100 } })));
        var (from, to) = journal.Span();

        Assert.Equal(120, journal.Samples(from, to).Count);
        var merged = journal.Samples(from, to, maxCount: 2);
        Assert.Equal([new(1, 100), new(100, 500)], merged.Select(sample => sample.Of(ColumnQuantity.LoadKn, 1)));
        Assert.Equal(500, merged[1].Of(UnitQuantity.HighestLoadKn)?.High);
    }

    [Fact]
    public void What_is_stale_or_unknown_is_not_recorded_as_a_value()
    {
        var journal = Record(Cycles(1).Select(now => now
            .With(0, column => column with { Stale = true })
            .With(1, column => column with { LoadKn = null })
            .With(2, column => column with { HeightMm = null })));

        var sample = Assert.Single(journal.Samples(journal.Span().From, journal.Span().To));
        Assert.Null(sample.Of(ColumnQuantity.RiseMm, 0));
        Assert.Null(sample.Of(ColumnQuantity.LoadKn, 1));
        Assert.NotNull(sample.Of(ColumnQuantity.RiseMm, 1));
        Assert.Null(sample.Of(ColumnQuantity.RiseMm, 2));
        Assert.NotNull(sample.Of(ColumnQuantity.LoadKn, 2));
    }

    [Fact]
    public void Every_cycle_is_kept_from_a_minute_before_a_trip_to_ten_seconds_after()
    {
        var journal =
            Record(Cycles(100).Select(now => now.AtMs < 80_000 ? now : now with { Trip = new(Stall, [], 80_000, Routine: false, null) }));

        var kept = journal.MomentsAfter(0, int.MaxValue).Select(row => row.Moment.Snapshot.AtMs).Order();
        var expected = Cycles(100).Select(now => now.AtMs).Where(atMs => atMs % 1000 == 0 || atMs is >= 20_000 and <= 90_000);
        Assert.Equal(expected, kept.Where(atMs => atMs != 19_950));
    }

    [Fact]
    public void A_moment_comes_back_as_the_screen_showed_it()
    {
        var journal = Record(Cycles(5).Select(now => now.With(2, column => column with { RiseMm = now.AtMs + 0.12349 })));
        var began = journal.Span().From;

        var moment = journal.MomentAt(began.AddMilliseconds(3400))!;

        Assert.Equal((began.AddSeconds(3), 3000.12), (moment.Time, moment.Snapshot.Columns[2].RiseMm));
        Assert.Equal((Snapshots.At(0).Activity, Snapshots.At(0).Doing), (moment.Snapshot.Activity, moment.Snapshot.Doing));
        Assert.Null(journal.MomentAt(began.AddSeconds(-1)));
    }

    [Fact]
    public void A_jacks_log_adds_up_across_restarts()
    {
        // A2 runs for the last three seconds of every six, and trips once.
        Snapshot Duty(Snapshot now) => (now with { Trip = now.AtMs >= 17_000 ? new(Stall, [], 17_000, Routine: false, null) : null })
            .With(1, column =>
                column with { Motor = now.AtMs % 6000 >= 3000 ? Direction.Up : Direction.Hold, LoadKn = now.AtMs == 4000 ? 321 : 100 });
        Record(Cycles(18).Select(Duty));

        var logs = Record(Cycles(18).Select(Duty)).Jacks();

        var log = logs.Single(jack => jack.Column == "A2");
        Assert.Equal((6, 321, 2), (log.Starts, log.PeakLoadKn, log.Faults));
        Assert.Equal(18, log.Hours * 3600, precision: 6);
        Assert.Equal(2, logs.Sum(jack => jack.Faults));
    }

    [Fact]
    public void Service_falls_due_by_the_hours_since_the_last()
    {
        var worn = new JackLog("A1") { Hours = 130, HoursAtService = 30 };
        var counters = new JackCounters([worn]);

        counters.Serviced("A1", DateTimeOffset.UnixEpoch);

        Assert.True(worn.ServiceDue);
        Assert.Equal((false, 100, 130), counters.Logs().Select(log => (log.ServiceDue, log.HoursToService, log.Hours)).Single());
    }

    [Fact]
    public void Time_never_goes_back_even_if_the_last_gateways_clock_was_a_year_fast()
    {
        var ahead = Record([Snapshots.At(365L * 86_400_000)]).Span().To;

        var times = Record(Cycles(2)).Events().Select(found => found.Time).ToList();

        Assert.Equal(times.Order(), times);
        Assert.InRange(times[^1], ahead.AddSeconds(1), ahead.AddSeconds(3));
    }

    [Fact]
    public void Forty_columns_take_under_100_MB_in_ten_hours()
    {
        const int Seconds = 200;
        var simulation = Snapshots.InTravel(SiteFile.Load(Repository.PathOf("examples/warehouse-40.toml")));
        Record([]);
        var emptyBytes = new FileInfo(folder["journal.db"]).Length;

        // A row takes as much room whether or not the cycles between two seconds are simulated.
        Record(Enumerable.Range(0, Seconds).Select(second =>
        {
            simulation.RunFor(100);
            return simulation.Supervisor.Snapshot() with { AtMs = 1000 * second };
        }));

        Assert.InRange((new FileInfo(folder["journal.db"]).Length - emptyBytes) * 36_000 / Seconds, 1, 100_000_000);
    }

    [Fact]
    public async Task An_outage_too_long_for_memory_leaves_a_gap_that_says_how_much_is_missing()
    {
        const int Sent = 10_500;
        using var data = DataFolder.Claim(folder[""]);
        using (var recorder = new Recorder(data, simulated: true))
        {
            await recorder.Writer.FlushAsync();
            recorder.Writer.DiskFull = true;
            for (var i = 0; i < Sent; i++)
                recorder.Append(i, new Entry.ControlChanged(null));
            recorder.Writer.DiskFull = false;
            await Eventually.Holds(() => recorder.Reader.Events<Entry.Gap>().Count > 0);
        }

        var journal = JournalReader.Open(folder[""]);
        Assert.Equal(Sent, journal.Events<Entry.ControlChanged>().Count + journal.Events<Entry.Gap>().Sum(gap => gap.Entry.Events));
    }

    [Fact]
    public void A_journal_of_a_later_format_is_refused()
    {
        Record([]);
        using (var database = JournalFile.OpenToWrite(folder[""], durable: false))
            database.Run("PRAGMA user_version = 2");

        Assert.Contains("has format 2", Assert.Throws<BadInputException>(() => Record([])).Message);
    }

    private static IEnumerable<Snapshot> Cycles(int seconds) => Enumerable.Range(0, 20 * seconds).Select(cycle => Snapshots.At(50 * cycle));

    private JournalReader Record(IEnumerable<Snapshot> snapshots)
    {
        using var data = DataFolder.Claim(folder[""]);
        using var recorder = new Recorder(data, simulated: true);
        foreach (var snapshot in snapshots)
            recorder.Observe(snapshot);
        return recorder.Reader;
    }
}
