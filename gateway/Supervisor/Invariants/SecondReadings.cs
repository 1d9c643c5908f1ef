using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>
/// Rises that no other witness bears out. Each is believed only when a person says that they have read it again, and the two readings
/// agree. A command that is merely sent twice proves nothing.
/// </summary>
/// <param name="agreeMm">How far two readings by the level can be apart.</param>
internal sealed class SecondReadings(double agreeMm)
{
    private const int PatienceMs = 30 * 60_000;

    private readonly SortedSet<int> questioned = [];
    private readonly Dictionary<int, (double RiseMm, long AtMs)> firstReadings = [];

    public static CommandRefusal NotBorneOut(string ids) => new(RefusalCode.ReadAgain,
        Phrase.Of($"No earlier reading bears these out: {ids}. Read them afresh, and enter them as first readings."));

    public IReadOnlyCollection<int> Columns => questioned;

    /// <summary>The slab has moved, so there is nothing left to bear out.</summary>
    public void Forget()
    {
        questioned.Clear();
        firstReadings.Clear();
    }

    /// <summary>Returns the columns of those doubtful readings that are not to be believed yet.</summary>
    /// <param name="all">The whole entry. A reading that is just short of doubtful now may be just beyond it the second time.</param>
    public int[] Question(IEnumerable<(int Column, double RiseMm)> doubtful, bool readAgain, long nowMs,
        IEnumerable<(int Column, double RiseMm)>? all = null)
    {
        (int Column, double RiseMm)[] unproved =
            [.. doubtful.Where(reading => !readAgain || !BearsOut(reading.Column, reading.RiseMm, nowMs))];

        // Of two readings that differ, neither counts. Otherwise a double tap would bear out the second.
        Forget();
        if (!readAgain && unproved.Length > 0)
        {
            questioned.UnionWith(unproved.Select(reading => reading.Column));
            foreach ((int column, double riseMm) in all ?? unproved)
                firstReadings[column] = (riseMm, nowMs);
        }

        return [.. unproved.Select(reading => reading.Column)];
    }

    private bool BearsOut(int column, double riseMm, long nowMs) =>
        firstReadings.TryGetValue(column, out (double RiseMm, long AtMs) first)
        && nowMs - first.AtMs <= PatienceMs && Math.Abs(riseMm - first.RiseMm) <= agreeMm + 1e-6;
}
