namespace LiftControl.Supervision;

/// <summary>
/// A column that sinks takes its jack and its draw-wire with it, so its own sensors agree while the slab goes out. This says which
/// columns the level must be read at, and how soon.
/// </summary>
internal sealed class SinkingWatch(LiftingUnit unit)
{
    private readonly ImmutableArray<int> all = [.. Enumerable.Range(0, unit.Links.Count)];

    public ImmutableArray<int> Columns => unit.State.Stroke switch
    {
        null => [],
        { LoadsInDoubt: true } when unit.Site.Control.SinkingMmPerM > 0 => all,
        _ => unit.Thresholds.SinkingColumns,
    };

    /// <summary>The travel left before a reading of this column is overdue.</summary>
    public double DueInMm(int column)
    {
        StrokeState stroke = unit.Stroke;
        double readAtMm = stroke.Columns[column].SinkingReadAtMm ?? (stroke.OriginMm[column] + unit.Shape.DepthMm[column]);
        return readAtMm + unit.Thresholds.SinkingEveryMm - unit.Shape.LowestLevelMm;
    }

    /// <summary>A load that trips may be a column sinking, there or next door. Every column is then due at once.</summary>
    public void Suspect()
    {
        if (unit.State.Stroke is not { BaselineKn: not null } stroke)
            return;
        stroke.DoubtLoads();
        foreach (RiggedColumn column in stroke.Columns)
            column.NoteSinkingRead(unit.Shape.LowestLevelMm - (2 * unit.Thresholds.SinkingEveryMm));
    }

    /// <summary>The most that a watched column can have sunk since it was last read.</summary>
    public double MostUnreadMm()
    {
        double travelMm = 0;
        foreach (int column in Columns)
            travelMm = Math.Max(travelMm, unit.Thresholds.SinkingEveryMm - DueInMm(column));
        return travelMm * unit.Site.Control.SinkingMmPerM / 1000;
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
