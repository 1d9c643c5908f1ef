using InfluxDB.Client;
using InfluxDB.Client.Core.Exceptions;
using InfluxDB.Client.Writes;
using LiftControl.Gateway.Journal;

namespace LiftControl.Gateway.Influx;

/// <summary>
/// Copies the journal to InfluxDB. It reads only from the disk and notes how far it has got, so an outage of any length loses nothing.
/// </summary>
internal sealed class InfluxExport : IAsyncDisposable
{
    private const int RowsPerBatch = 100;

    private static readonly TimeSpan Every = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly InfluxTarget target;
    private readonly JournalReader journal;
    private readonly string unit;
    private readonly SiteLog log;
    private readonly string placePath;
    private readonly CancellationTokenSource closing = new();
    private readonly Task running;
    private (long Seq, List<(DateTimeOffset From, InfluxPoints Points)> All) sites = (0, []);

    public InfluxExport(InfluxTarget target, JournalReader journal, string unit, SiteLog log)
    {
        this.target = target;
        this.journal = journal;
        this.unit = unit;
        this.log = log;
        placePath = Path.Combine(journal.Folder, "influx.json");
        Place? saved = DataFolder.Load<Place>(placePath);
        running = Task.Run(() => RunAsync(saved));
    }

    /// <summary>Why the last try failed; null if it did not.</summary>
    public string? Failure { get; private set; }

    /// <summary>Whatever is unsent goes at the next start.</summary>
    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await running;
        closing.Dispose();
    }

    private async Task RunAsync(Place? place)
    {
        using HttpClient http = target.NewHttpClient();
        using InfluxDBClient client = target.NewClient(http);
        while (!closing.IsCancellationRequested)
        {
            bool more = false;
            try
            {
                (place, more) = await SendBatchAsync(client, place);
                Report(null);
            }
            catch (Exception error)
            {
                Report(error.GetBaseException().Message);
            }

            if (!more)
                await Task.Delay(Every, closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<(Place? Place, bool More)> SendBatchAsync(InfluxDBClient client, Place? place)
    {
        if (journal.Events(limit: 1) is not [JournalEvent first])
            return (place, false);
        if (place is null || place.Target != target.ToString() || place.JournalBegan != first.Time)
            place = new(target.ToString(), first.Time, 0, 0, 0);

        List<(long Seq, Sample Sample)> samples = journal.SamplesAfter(place.Samples, RowsPerBatch);
        List<(long Seq, Moment Moment)> moments = journal.MomentsAfter(place.Moments, RowsPerBatch);
        IReadOnlyList<JournalEvent> events = journal.Events(place.Events, RowsPerBatch);
        long head = journal.Head().Seq;
        if (head != sites.Seq)
            sites = (head, [.. journal.Sites().Select(site => (site.Time, new InfluxPoints(unit, site.Entry.Parse())))]);
        if (sites.All.Count == 0 || samples.Count + moments.Count + events.Count == 0)
            return (place, false);

        await SendAsync(client, [
            .. samples.SelectMany(row => At(row.Sample.Time).Of(row.Sample)),
            .. moments.SelectMany(row => At(row.Moment.Time).Of(row.Moment)),
            .. events.Select(row => At(row.Time).Of(row))]);
        Place reached = place with
        {
            Events = events.Count > 0 ? events[^1].Seq : place.Events,
            Samples = samples.Count > 0 ? samples[^1].Seq : place.Samples,
            Moments = moments.Count > 0 ? moments[^1].Seq : place.Moments,
        };
        DataFolder.Edit<Place>(placePath, _ => reached);
        return (reached, Math.Max(samples.Count, Math.Max(moments.Count, events.Count)) == RowsPerBatch);
    }

    private async Task SendAsync(InfluxDBClient client, PointData[] points)
    {
        using CancellationTokenSource patience = CancellationTokenSource.CreateLinkedTokenSource(closing.Token);
        patience.CancelAfter(Patience);
        try
        {
            if (points.Length > 0)
                await client.GetWriteApiAsync().WritePointsAsync(points, cancellationToken: patience.Token);
        }
        catch (InfluxException error) when (error.Message.Contains("partial write", StringComparison.Ordinal))
        {
            // It took the rest, and would refuse these again: they are older than its retention, or clash with another writer's.
            log.Say($"InfluxDB {target} dropped some points: {error.Message}");
        }
    }

    private InfluxPoints At(DateTimeOffset time) => sites.All[Math.Max(0, sites.All.FindLastIndex(site => site.From <= time))].Points;

    private void Report(string? now)
    {
        if (now != Failure && !closing.IsCancellationRequested)
            log.Say($"InfluxDB {target}: {(now is null ? "catching up." : $"the points wait in the journal. {now}")}");
        Failure = now;
    }

    /// <summary>The last rows of one journal that one target has taken.</summary>
    private sealed record Place(string Target, DateTimeOffset JournalBegan, long Events, long Samples, long Moments);
}
