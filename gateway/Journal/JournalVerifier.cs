using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace LiftControl.Gateway.Journal;

/// <summary>What <c>verify</c> found.</summary>
/// <param name="Closed">The last gateway shut down in good order. If not, it is still running or it crashed.</param>
/// <param name="Hash">The last event's.</param>
public sealed record Verdict(
    IReadOnlyList<string> Problems, long Events, long Samples, long Moments, bool Closed, bool Simulated, string Hash)
{
    public bool Pass => Problems.Count == 0;
}

/// <summary>Works every hash of a journal out afresh, and names each row that is changed or missing.</summary>
public sealed class JournalVerifier
{
    private const int MaxProblems = 20;
    private const int Corrupt = SQLitePCL.raw.SQLITE_CORRUPT;

    private readonly List<string> problems = [];
    private readonly HashSet<(string Table, ChainHead Head)> seals = [];
    private readonly Dictionary<string, ChainHead> ends = Chain.Tables.ToDictionary(table => table, _ => Chain.Origin);
    private bool closed;
    private bool simulated;

    private JournalVerifier()
    {
    }

    /// <param name="knownHash">A hash that the journal had earlier, as printed on a record. It exposes a journal rewritten whole.</param>
    public static Verdict Verify(string folder, string? knownHash = null)
    {
        JournalVerifier verifier = new();
        try
        {
            using SqliteConnection database = JournalFile.OpenToRead(folder);
            // One transaction sees one state, however much a running gateway adds meanwhile.
            using SqliteTransaction transaction = database.BeginTransaction(deferred: true);
            verifier.Check(database, knownHash);
        }
        catch (Exception error) when (error is SqliteException || error.InnerException is SqliteException { SqliteErrorCode: Corrupt })
        {
            verifier.Found($"The file is damaged. {error.GetBaseException().Message}");
        }

        Dictionary<string, ChainHead> ends = verifier.ends;
        return new(
            verifier.problems,
            ends[Chain.Events].Seq,
            ends[Chain.Samples].Seq,
            ends[Chain.Moments].Seq,
            verifier.closed,
            verifier.simulated,
            ends[Chain.Events].Hash);
    }

    private static string Rows(string table, long first, long last) =>
        first == last ? $"{table} row {first} is" : $"{table} rows {first} to {last} are";

    private void Check(SqliteConnection database, string? knownHash)
    {
        foreach (string finding in database.Rows("PRAGMA integrity_check(5)").Select(row => row.GetString(0))
            .Where(finding => finding != "ok"))
            Found($"The file is damaged: {finding}");
        foreach (string table in Chain.Tables)
            Walk(database, table);
        if (ends[Chain.Events].Seq == 0)
            Found("The journal holds no events.");

        foreach ((string table, ChainHead head) in seals)
        {
            if (head.Seq > 0
                && database.Number($"SELECT count(*) FROM {table} WHERE seq = $1 AND lower(hex(hash)) = $2", head.Seq, head.Hash) == 0)
                Found($"{table} row {head.Seq} is not the row that the events sealed.");
        }

        if (knownHash is not null && database.Number("SELECT count(*) FROM events WHERE hex(hash) = upper($1)", knownHash) == 0)
            Found($"No event has the hash {knownHash}. This is another journal, or it was cut short or rewritten.");
    }

    private void Walk(SqliteConnection database, string table)
    {
        long lastSeq = 0;
        byte[] lastHash = Convert.FromHexString(Chain.Origin.Hash);
        foreach (SqliteDataReader row in database.Rows(
            $"SELECT seq, time_ms, body, hash, typeof(time_ms) = 'integer' FROM {table} ORDER BY seq"))
        {
            long seq = row.GetInt64(0);
            byte[] body = row.GetFieldValue<byte[]>(2);
            byte[] hash = row.GetFieldValue<byte[]>(3);
            if (seq > lastSeq + 1)
                Found($"{Rows(table, lastSeq + 1, seq - 1)} missing.");
            else if (!row.GetBoolean(4) || !Chain.Hash(lastHash, seq, row.GetInt64(1), body).AsSpan().SequenceEqual(hash))
                Found($"{table} row {seq} has been changed.");
            else if (table == Chain.Events)
                Read(seq, body);
            lastSeq = seq;
            lastHash = hash;
        }

        ends[table] = new(lastSeq, Convert.ToHexStringLower(lastHash));
        ChainHead head = Chain.HeadOf(database, table);
        if (head.Seq > lastSeq)
            Found($"{Rows(table, lastSeq + 1, head.Seq)} missing from the end.");
        else if (head != ends[table])
            Found($"{table} row {lastSeq} is not the last row that the gateway wrote.");
    }

    private void Read(long seq, byte[] body)
    {
        try
        {
            Entry entry = Entry.Decode(body);
            closed = entry is Entry.Closed;
            simulated |= entry is Entry.Opened { Simulated: true };
            if (entry is Entry.Seal seal)
                seals.UnionWith([(Chain.Samples, seal.Samples), (Chain.Moments, seal.Moments)]);
        }
        catch (JsonException)
        {
            Found($"events row {seq} is not an event.");
        }
    }

    private void Found(string problem)
    {
        if (problems.Count <= MaxProblems)
            problems.Add(problems.Count < MaxProblems ? problem : "There are more.");
    }
}
