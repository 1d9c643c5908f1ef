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

    private readonly SortedDictionary<int, (double RiseMm, long AtMs)> questioned = [];

    public static Phrase NotBorneOut(string ids) =>
        new($"No earlier reading bears these out: {ids}. Read them afresh, and enter them as first readings.",
            $"以下读数没有与之相符的首次读数：{ids}。请重新测量，并作为首次读数录入。");

    public IReadOnlyCollection<int> Columns => questioned.Keys;

    /// <summary>The slab has moved, so there is nothing left to bear out.</summary>
    public void Forget() => questioned.Clear();

    /// <summary>Returns the columns of those doubtful readings that are not to be believed yet.</summary>
    public int[] Question(IEnumerable<(int Column, double RiseMm)> doubtful, bool readAgain, long nowMs)
    {
        (int Column, double RiseMm)[] unproved =
            [.. doubtful.Where(reading => !readAgain || !BearsOut(reading.Column, reading.RiseMm, nowMs))];

        // Of two readings that differ, neither counts. Otherwise a double tap would bear out the second.
        questioned.Clear();
        foreach ((int column, double riseMm) in readAgain ? [] : unproved)
            questioned[column] = (riseMm, nowMs);
        return [.. unproved.Select(reading => reading.Column)];
    }

    private bool BearsOut(int column, double riseMm, long nowMs) => questioned.TryGetValue(column, out (double RiseMm, long AtMs) first)
        && nowMs - first.AtMs <= PatienceMs && Math.Abs(riseMm - first.RiseMm) <= agreeMm + 1e-6;
}
