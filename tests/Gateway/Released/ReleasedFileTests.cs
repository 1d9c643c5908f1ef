using System.IO.Compression;
using System.Text.Json;
using LiftControl.Core.Columns;
using LiftControl.Core.Sites;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Gateway.Tests;

/// <summary>The expected values are what the first release printed of its own files.</summary>
public sealed class ReleasedFileTests : IDisposable
{
    private const string SignedHash = "6cbb4b33e7ded5ecb18e6dab50de9419c3431f9f83b258915a46777947236dfc";

    private readonly Folder folder = new();

    public ReleasedFileTests() => ZipFile.ExtractToDirectory(Repository.PathOf("tests/Gateway/Released/closed.zip"), folder[""]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_closed_journal_verifies_against_its_signed_hash() =>
        Assert.True(JournalVerifier.Verify(folder["data"], SignedHash) is
        { Pass: true, Closed: true, Events: 50, Samples: 94, Moments: 112, Hash: SignedHash });

    [Fact]
    public void Its_events_and_moments_read_with_their_words_in_both_languages()
    {
        var journal = JournalReader.Open(folder["data"]);
        var (time, warned) = Assert.Single(journal.Events<Entry.Lift>(), each => each.Entry.Event is LiftEvent.Warned);

        Assert.Equal(50, journal.Events().Count);
        Assert.Equal(new("B2's jack runs at 60 % of its speed; the others wait for it.", "B2 提升机速度仅为额定的 60%，其余各柱在等待。"),
            ((LiftEvent.Warned)warned.Event).Alarm.Message);
        Assert.Equal(4, journal.MomentAt(time)?.Snapshot.Columns.Length);
    }

    [Fact]
    public async Task Its_record_has_the_same_differences()
    {
        // After these come a time, which is in the reader's own zone, and columns that have been added at the end.
        static IEnumerable<string> Rows(string path) => File.ReadLines(path).Select(row => string.Join(',', row.Split(',')[..11]));

        var report = await Liftctl.RunAsync("report", "--data", folder["data"], "--out", folder["record"]);

        Assert.Equal(0, report.Status);
        Assert.Equal(Rows(folder["differences.csv"]), Rows(folder["record/differences.csv"]));
    }

    [Fact]
    public void Its_user_signs_in() =>
        Assert.Equal(Role.Engineer, new Accounts(folder["data"]).WithPassword("engineer", "released-password")?.Role);

    [Fact]
    public void Its_column_files_keep_their_keys_wiring_and_calibration()
    {
        var site = SiteFile.Load(folder["shed.toml"]);
        var keys = Keyring.Open(folder["data"], site);
        var b2 = ColumnFile.Load(folder["columns/B2.toml"]);

        Assert.All(site.Grid.Columns,
            column => Assert.Equal(keys.Columns[column.Id].Key, ColumnFile.Load(folder[$"columns/{column.Id}.toml"]).Key.ToArray()));
        Assert.Equal(17, b2.Wiring.Pins[Line.Up]);
        Assert.Equal([new(4.02, 0), new(12.1, 1000), new ScalePoint(19.98, 2000)], b2.ScaleOf(Sensor.Height).Points.ToArray());
    }

    [Fact]
    public void A_refusal_that_was_stored_without_a_code_is_still_a_refusal() => Assert.True(
        JsonSerializer.Deserialize<Reply>("""{"refusal":{"en":"No.","zh":"不。"},"accepted":false}""", Json.Options) is
        { Accepted: false, Code: null, Refusal.Zh: "不。" });
}
