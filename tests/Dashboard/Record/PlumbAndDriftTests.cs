using LiftControl.Core;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Reports.Record;
using LiftControl.Gateway;
using LiftControl.Gateway.Journal;
using LiftControl.Simulator;
using LiftControl.Supervision;
using static LiftControl.Dashboard.Tests.WrittenJournal;

namespace LiftControl.Dashboard.Tests;

/// <summary>The small site's columns are 4 m tall, so they may lean 4 mm. Its test strokes peak at 2 mm of plumb and 3 of drift.</summary>
public sealed class PlumbAndDriftTests
{
    [Fact]
    public void The_crews_readings_fill_their_rows_and_are_not_counted_again_as_a_strokes_peak()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Did("Li", new Command.EnterReading(Gauge.Plumb, 2, "B2")),
            Did("Li", new Command.EnterReading(Gauge.Plumb, 1.1, "A1")),
            Did("Wang", new Command.EnterReading(Gauge.Drift, 3)),
            Did("Wang", new Command.EnterReading(Gauge.Wind, 9)),
            Landing(1, [1, 1, 1, 1], [1, 1, 1, 1]));

        Assert.Contains("Plumb: column, full height|± 4|2|0|2.0|B2, step 1, read by hand (Li)|pass", journal.Rows("Deviations"));
        Assert.Contains("Slab's movement in plan|± 25|1|0|3.0|step 1, read by hand (Wang)|pass", journal.Rows("Deviations"));
    }

    [Fact]
    public void A_peak_that_nobody_entered_is_a_sensors()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Did("Li", new Command.EnterReading(Gauge.Plumb, 1, "B2")), Landing(1, [1, 1, 1, 1], [1, 1, 1, 1]));

        Assert.Contains("Plumb: column, full height|± 4|2|0|2.0|step 1, highest from a sensor|pass", journal.Rows("Deviations"));
    }

    [Fact]
    public void A_reading_past_the_limit_fails_though_a_better_one_follows_and_a_refused_one_is_no_reading()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Did("Li", new Command.EnterReading(Gauge.Plumb, 4.1, "B2")),
            Did("Li", new Command.EnterReading(Gauge.Plumb, 4, "B2")),
            At(1, new LiftEvent.Commanded(new Command.EnterReading(Gauge.Drift, -1), "Li", new(Phrase.Verbatim("No.")))));

        Assert.Contains("Plumb: column, full height|± 4|2|1|4.1|B2, step 1, read by hand (Li)|FAIL", journal.Rows("Deviations"));
        Assert.Contains("Slab's movement in plan|± 25|0|–|–||not measured", journal.Rows("Deviations"));
    }

    [Fact]
    public void A_sensors_peak_counts_in_a_stroke_that_was_never_set_down()
    {
        Simulation simulation = new(SmallSite.Named().Parse(), new());
        simulation.Cycle();
        Snapshot rigged = simulation.Supervisor.Snapshot() with { DifferencesMm = [0, 0, 0, 0] };
        using Folder scratch = new();
        using (DataFolder folder = DataFolder.Claim(scratch[""]))
        using (Recorder recorder = new(folder, simulated: true))
        {
            recorder.Append(0, SmallSite.Named());
            recorder.Append(0, Did("Li", new Command.EnterReading(Gauge.Plumb, 1.1)));
            for (int atMs = 0; atMs < 5000; atMs += 50)
            {
                Reading drift = new(atMs == 2500 ? 26 : 2, "A1", 0, EnteredBy: null);
                recorder.Observe(rigged with { AtMs = atMs, Drift = drift, Plumb = new(1.1, null, 0, "Li") });
            }
        }

        FigureTable judged = ToleranceTables.Judged(new History(JournalReader.Open(scratch[""])));

        string[] rows = [.. judged.Rows.Select(row => string.Join('|', row))];
        Assert.Contains("Slab's movement in plan|± 25|1|1|26.0|step 1, highest from a sensor|FAIL", rows);
        Assert.Contains("Plumb: column, full height|± 4|1|0|1.1|step 1, read by hand (Li)|pass", rows);
    }
}
