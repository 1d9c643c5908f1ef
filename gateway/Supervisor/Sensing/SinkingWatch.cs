namespace LiftControl.Supervision;

/// <summary>
/// A column that sinks takes its jack and its draw-wire with it, so its own sensors agree while the slab goes out. This says which
/// columns the level must be read at, and how soon.
/// </summary>
internal sealed class SinkingWatch(LiftingUnit unit)
{
    private readonly ImmutableArray<int> all = [.. Enumerable.Range(0, unit.Links.Count)];

    /// <summary>A slab that has been weighed again has had its load trips moved, so no column is left to those.</summary>
    public ImmutableArray<int> Columns => unit.State.Stroke switch
    {
        null => [],
        { WeighedAgain: true } when unit.Site.Control.SinkingMmPerM > 0 => all,
        _ => unit.Thresholds.SinkingColumns,
    };

    /// <summary>The travel left before a reading of this column is overdue.</summary>
    public double DueInMm(int column)
    {
        StrokeState stroke = unit.State.Stroke ?? throw new InvalidOperationException("No slab is rigged.");
        double readAtMm = stroke.Columns[column].SinkingReadAtMm ?? (stroke.OriginMm[column] + unit.Shape.DepthMm[column]);
        return readAtMm + unit.Thresholds.SinkingEveryMm - unit.Shape.LowestLevelMm;
    }

    public int? FirstOverdue()
    {
        foreach (int column in Columns)
        {
            if (DueInMm(column) < 0)
                return column;
        }

        return null;
    }
}
