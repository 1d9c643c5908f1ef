using LiftControl.Core;
using LiftControl.Dashboard.Reports.Record;
using LiftControl.Gateway;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Tests;

/// <summary>A journal whose every figure the test chose, so that it knows what the record must say.</summary>
internal sealed class WrittenJournal : IDisposable
{
    private readonly Testing.Folder scratch = new();

    public WrittenJournal(Entry.SiteLoaded site, bool simulated, params Entry[] entries)
    {
        using DataFolder folder = DataFolder.Claim(Folder);
        using Recorder recorder = new(folder, simulated);
        foreach ((int index, Entry entry) in entries.Prepend(site).Index())
            recorder.Append(1000 * index, entry);
    }

    public string Folder => scratch["data"];

    public string Out => scratch["out"];

    /// <summary>The four pairs of <see cref="SmallSite"/> are A1–A2, A1–B1, A2–B2 and B1–B2.</summary>
    public static Entry Landing(int step, double[] liftingMm, double[] restingMm, bool accepted = true) =>
        At(step, new LiftEvent.SetDown(StrokeOf(step, liftingMm, restingMm) with { Accepted = accepted }));

    /// <summary>With no uncertainties and no sources.</summary>
    public static Stroke StrokeOf(int step, double[] liftingMm, double[] restingMm) => new()
    {
        Accepted = true,
        Seated = step == 2,
        LiftingMm = [.. liftingMm],
        LiftingLimitMm = 10,
        RestingMm = [.. restingMm],
        RestingLimitMm = 5,
        RiseMm = [600, 601, 600, 600],
        HolesMm = [-7, 0, -1, -15],
        ShimsMm = [[5, 2], [], [1], [10, 5]],
        PeakEta = 1.25,
        PeakWindMS = null,
        PeakPlumbMm = 2,
        PeakDriftMm = 3,
    };

    public static Entry At(int step, LiftEvent happened) => new Entry.Lift(happened with { Step = step });

    public static Entry Did(string by, Command command) => At(1, new LiftEvent.Commanded(command, by, Reply.Done));

    public LiftRecord Record() => new(JournalReader.Open(Folder));

    /// <summary>A table of the record in English, each row joined with bars.</summary>
    public string[] Rows(string title) =>
        [.. Record().Parts.SelectMany(part => part.Tables)
            .First(table => table.Title.En.StartsWith(title, StringComparison.Ordinal)).Rows.Select(row => string.Join('|', row))];

    public Task<byte[]> FileAsync(string name, Language language = Language.English) =>
        new RecordFiles(JournalReader.Open(Folder), language).MakeAsync(name);

    public void Dispose() => scratch.Dispose();
}
