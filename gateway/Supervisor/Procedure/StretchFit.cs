namespace LiftControl.Supervision;

/// <summary>A least-squares line through one column's stretch against its load, as the load comes on in preload.</summary>
internal struct StretchFit
{
    /// <summary>Over less stretch than this, pulses are too coarse to give a slope.</summary>
    private const double LeastStretchMm = 0.4;

    /// <summary>A load that falls by this share has been let go by something that snapped home. What came before is another line.</summary>
    private const double SnapShare = 0.05;

    private double count;
    private double sumKn;
    private double sumMm;
    private double sumKnKn;
    private double sumKnMm;
    private double firstMm;
    private double lastMm;

    public double HighestKn { get; private set; }

    /// <summary>Null if too little was seen.</summary>
    public readonly double? MmPerKn =>
        lastMm - firstMm >= LeastStretchMm && (count * sumKnKn) - (sumKn * sumKn) is > 0 and double spread
            ? ((count * sumKnMm) - (sumKn * sumMm)) / spread
            : null;

    public void Add(double loadKn, double stretchMm)
    {
        if (loadKn < (1 - SnapShare) * HighestKn)
            this = default;
        if (count++ == 0)
            firstMm = stretchMm;
        lastMm = stretchMm;
        HighestKn = Math.Max(HighestKn, loadKn);
        sumKn += loadKn;
        sumMm += stretchMm;
        sumKnKn += loadKn * loadKn;
        sumKnMm += loadKn * stretchMm;
    }
}
