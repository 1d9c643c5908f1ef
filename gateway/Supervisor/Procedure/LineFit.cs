namespace LiftControl.Supervision;

/// <summary>A least-squares line, kept as running sums so that a cycle allocates nothing.</summary>
internal struct LineFit
{
    private double sumX;
    private double sumY;
    private double sumXX;
    private double sumXY;
    private double sumYY;

    public int Count { get; private set; }

    /// <summary>The sum of the squares of x about its mean. It is the weight that the slope deserves.</summary>
    public readonly double Spread => sumXX - (sumX * sumX / Count);

    public readonly double Slope => (sumXY - (sumX * sumY / Count)) / Spread;

    /// <summary>The root mean square of the points' distances from the line.</summary>
    public readonly double Scatter => Math.Sqrt(Math.Max(0, sumYY - (sumY * sumY / Count) - (Slope * Slope * Spread)) / Count);

    public void Add(double x, double y)
    {
        Count++;
        sumX += x;
        sumY += y;
        sumXX += x * x;
        sumXY += x * y;
        sumYY += y * y;
    }
}
