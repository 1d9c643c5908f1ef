namespace LiftControl.Supervision;

/// <summary>Which of a column's values may be shown or recorded as measured. A snapshot also holds those that it only remembers.</summary>
public static class ColumnReadings
{
    public static bool IsHeard(this in ColumnView column) => column is { AgeMs: not null, Stale: false };

    /// <summary>When its height sensor fails, a column's rise and deviation stay where they were last seen.</summary>
    public static bool HasRise(this in ColumnView column) => column.IsHeard() && column.HeightMm is not null;
}
