namespace LiftControl.Supervision;

/// <summary>
/// Tells curl from other changes of load. Sun on a slab's top moves load from the inner columns to the edges in one known pattern,
/// and leaves the total as it was.
/// </summary>
internal sealed class Curl(int columns)
{
    /// <summary>Less than this is within every load window.</summary>
    private const double NoticedK = 4;

    /// <summary>The share of the loads' change, by its squares, that the pattern must account for.</summary>
    private const double LeastFit = 0.6;

    private readonly double[] strayKn = new double[columns];
    private ImmutableArray<double> patternKnPerK = [];

    /// <summary>How much warmer the top has grown than the underside since the weighing; null if the loads show no curl.</summary>
    public double? WarmerK { get; private set; }

    /// <summary>Whether curl accounts for most of what this column's load has strayed by.</summary>
    public bool Explains(int column) =>
        WarmerK is { } warmerK && Math.Abs(strayKn[column] - (warmerK * patternKnPerK[column])) < (1 - LeastFit) * Math.Abs(strayKn[column]);

    public void Clear() => WarmerK = null;

    public void Fit(ColumnLinks links, RodForces forces, StrokeModel model)
    {
        patternKnPerK = model.Loads.CurlKnPerK;
        double along = 0;
        double patternSquares = 0;
        double straySquares = 0;
        for (int column = 0; column < strayKn.Length; column++)
        {
            strayKn[column] = links[column].LoadKn - forces.ExpectedKn[column];
            along += strayKn[column] * patternKnPerK[column];
            patternSquares += patternKnPerK[column] * patternKnPerK[column];
            straySquares += strayKn[column] * strayKn[column];
        }

        double warmerK = patternSquares > 1e-6 ? along / patternSquares : 0;
        WarmerK = Math.Abs(warmerK) > NoticedK && warmerK * along > LeastFit * straySquares ? warmerK : null;
    }
}
