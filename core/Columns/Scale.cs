namespace LiftControl.Core.Columns;

/// <summary>A loop current, and the true value at which it was read.</summary>
public readonly record struct ScalePoint(double CurrentMa, double Value);

/// <summary>Turns a 4–20 mA signal into a value: straight lines through two or more points, continued past the ends.</summary>
public sealed class Scale
{
    /// <summary>Below this a wire is broken. NAMUR NE 43 gives 3.8 to 20.5 mA as a measurement.</summary>
    public const double LeastMa = 3.8;

    /// <summary>Just short of 20.48 mA, where the converters saturate, so that a shorted loop is no value either.</summary>
    public const double MostMa = 20.4;

    public const int MostPoints = 41;

    /// <summary>Over less than this, the converter's step would spoil a segment's slope.</summary>
    private const double LeastGapMa = 0.2;

    /// <exception cref="BadInputException">The points make no scale. The message says why, and names no place.</exception>
    public Scale(IEnumerable<ScalePoint> points)
    {
        Points = [.. points.OrderBy(point => point.CurrentMa)];
        if (Points.Length is < 2 or > MostPoints)
            throw new BadInputException($"A calibration takes 2 to {MostPoints} points; this has {Points.Length}.");

        int slope = Points[^1].Value.CompareTo(Points[0].Value);
        foreach ((ScalePoint low, ScalePoint high) in Points.Zip(Points.Skip(1)))
        {
            if (high.CurrentMa - low.CurrentMa < LeastGapMa)
                throw new BadInputException($"{low.CurrentMa:0.000} and {high.CurrentMa:0.000} mA are less than {LeastGapMa} mA apart.");
            if (slope == 0 || high.Value.CompareTo(low.Value) != slope)
                throw new BadInputException(
                    $"Values must only rise or only fall with the current; {low.Value} is followed by {high.Value}.");
        }
    }

    /// <summary>In order of current.</summary>
    public ImmutableArray<ScalePoint> Points { get; }

    public static Scale Between(double at4Ma, double at20Ma) => new([new(4, at4Ma), new(20, at20Ma)]);

    public static bool IsLive(double currentMa) => currentMa is >= LeastMa and <= MostMa;

    /// <summary>NaN unless the loop is live.</summary>
    public double ValueAt(double currentMa)
    {
        if (!IsLive(currentMa))
            return double.NaN;
        int upper = 1;
        while (upper < Points.Length - 1 && currentMa > Points[upper].CurrentMa)
            upper++;
        ScalePoint low = Points[upper - 1];
        ScalePoint high = Points[upper];
        return double.Lerp(low.Value, high.Value, (currentMa - low.CurrentMa) / (high.CurrentMa - low.CurrentMa));
    }
}
