namespace LiftControl.Supervision;

/// <summary>The slab that is on the rods. Arrays are by column unless they say otherwise.</summary>
internal sealed class StrokeState
{
    /// <summary>Added to a draw-wire's reading, this gives the rise.</summary>
    public required double[] DatumMm { get; init; }

    /// <summary>The rises at which the stroke began.</summary>
    public required double[] OriginMm { get; init; }

    /// <summary>The rises at which the slab last rested.</summary>
    public required double[] RestMm { get; set; }

    /// <summary>Empty only in a checkpoint that was stored without it; <see cref="Checkpoints"/> then fills it in.</summary>
    public RiggedColumn[] Columns { get; set; } = [];

    /// <summary>The first preload is behind us: the joints have bedded in, and the rods' stretch is known.</summary>
    public bool Preloaded { get; set; } = true;

    /// <summary>The slab was peeled off its bed in this stroke.</summary>
    public bool BrokeOut { get; set; }

    /// <summary>How much of the bowl's design depth the reference curve has: 0 to 1.</summary>
    public double Formed { get; set; }

    /// <summary>The loads that the slab put on each jack when it was weighed, hanging on its curve.</summary>
    public double[]? BaselineKn { get; set; }

    /// <summary>The first of those. No later one may stray far from it.</summary>
    public double[]? FirstKn { get; set; }

    /// <summary>A load has tripped, or the slab has been weighed again. The loads no longer vouch for any column's not sinking.</summary>
    public bool LoadsInDoubt { get; set; }

    public Weighing? Weighing { get; set; }

    /// <summary>It is on its way back to where it began.</summary>
    public bool Returning { get; set; }

    /// <summary>Pins of this stroke may be in the columns, under the slab.</summary>
    public bool PinsIn { get; set; }

    /// <summary>The worst difference so far, by pair.</summary>
    public required double[] PeakDifferenceMm { get; init; }

    /// <summary>By pair: the uncertainty of those at the top of the travel, before any hole had corrected a wire.</summary>
    public double[]? PeakUncertaintyMm { get; set; }

    public double PeakEta { get; set; }

    /// <summary>By <see cref="Gauge"/>.</summary>
    public double?[] PeakReadings { get; init; } = new double?[Gauges.Count];

    /// <summary>The slab travels on, so the level's last word on it no longer stands for a fresh reading.</summary>
    public void ForgetLevels() => Array.ForEach(Columns, column => column.Levelled = false);
}
