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

    /// <summary>How much of each sensor's mismatch has been put down to its calibration, and taken out of its datum.</summary>
    public required double[] TrimmedMm { get; init; }

    /// <summary>How much of the bowl's design depth the reference curve has: 0 to 1.</summary>
    public double Formed { get; set; }

    /// <summary>The loads that the slab put on each jack when it was weighed, hanging on its curve.</summary>
    public double[]? BaselineKn { get; set; }

    public Weighing? Weighing { get; set; }

    /// <summary>It is on its way back to where it began.</summary>
    public bool Returning { get; set; }

    /// <summary>Pins of this stroke may be in the columns, under the slab.</summary>
    public bool PinsIn { get; set; }

    /// <summary>The worst difference so far, by pair.</summary>
    public required double[] PeakDifferenceMm { get; init; }

    public double PeakEta { get; set; }

    /// <summary>By <see cref="Gauge"/>.</summary>
    public double?[] PeakReadings { get; init; } = new double?[Gauges.Count];
}
