namespace LiftControl.Supervision;

/// <summary>The rest holes at one height of every column.</summary>
/// <param name="HoleM">Their nominal height above the casting bed.</param>
/// <param name="LevelsMm">By column index: from that height, low being negative. Null where a hole is still to be surveyed.</param>
public sealed record HoleRow(double HoleM, ImmutableArray<double?> LevelsMm)
{
    /// <summary>Heights are given to the millimetre.</summary>
    private const double SameM = 0.0005;

    public bool IsAt(double holeM) => Math.Abs(HoleM - holeM) < SameM;
}

/// <summary>
/// Every rest hole that has been surveyed. One slab after another is parked on the same holes, so they are surveyed once.
/// </summary>
internal sealed class SurveyBook
{
    public ImmutableList<HoleRow> Rows { get; private set; } = [];

    public HoleRow RowAt(double holeM, int columns) => Rows.Find(row => row.IsAt(holeM)) ?? new HoleRow(holeM, [.. new double?[columns]]);

    /// <param name="levelMm">Null strikes the hole out, to be surveyed again.</param>
    public void Write(double holeM, int column, double? levelMm, int columns)
    {
        HoleRow row = RowAt(holeM, columns);
        Rows = Rows.RemoveAll(old => old.IsAt(holeM)).Add(row with { LevelsMm = row.LevelsMm.SetItem(column, levelMm) });
    }
}
