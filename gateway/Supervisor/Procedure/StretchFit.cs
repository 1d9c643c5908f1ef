namespace LiftControl.Supervision;

/// <summary>Least-squares lines through one column's stretch, and through its wire alone, as the load comes on in preload.</summary>
internal struct StretchFit
{
    /// <summary>Over less stretch than this, pulses are too coarse to give a slope.</summary>
    private const double LeastStretchMm = 0.4;

    /// <summary>A load that falls by this share has been let go by something that snapped home. What came before is another line.</summary>
    private const double SnapShare = 0.05;

    private LineFit stretch;
    private LineFit wire;
    private double firstMm;
    private double lastMm;

    public double HighestKn { get; private set; }

    public readonly LineFit Wire => wire;

    /// <summary>Null if too little was seen.</summary>
    public readonly double? MmPerKn => lastMm - firstMm >= LeastStretchMm && stretch.Spread > 0 ? stretch.Slope : null;

    public void Add(double loadKn, double screwMm, double wireMm)
    {
        if (loadKn < (1 - SnapShare) * HighestKn)
            this = default;
        lastMm = screwMm - wireMm;
        if (stretch.Count == 0)
            firstMm = lastMm;
        HighestKn = Math.Max(HighestKn, loadKn);
        stretch.Add(loadKn, lastMm);
        wire.Add(loadKn, wireMm);
    }
}
