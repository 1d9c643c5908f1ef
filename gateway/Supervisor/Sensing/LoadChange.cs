using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// Tells two changes of the whole slab's loads from a fault at one column. Sun on a slab's top curls it, and moves load from the inner
/// columns to the edges. Water lies on it, and adds to every column in proportion.
/// </summary>
internal sealed class LoadChange(int columns)
{
    /// <summary>Less than these is within every load window.</summary>
    private const double NoticedK = 5;

    private const double NoticedShare = 0.05;

    /// <summary>How much of the loads' change, by its squares, a pattern must account for; and how much of one column's.</summary>
    private const double LeastFit = 0.6;

    private const double LeastShareOfColumn = 0.35;

    private readonly double[] strayKn = new double[columns];
    private StrokeModel? model;

    /// <summary>How much warmer the top has grown than the underside since the weighing; null if the loads show no curl.</summary>
    public double? WarmerK { get; private set; }

    /// <summary>The share of its weight that the slab has gained evenly since then; null if it has not.</summary>
    public double? GainedShare { get; private set; }

    /// <summary>The change of the whole slab that lies behind this column's load, if one does.</summary>
    public Cause? Explaining(int column) =>
        WarmerK * model?.Loads.CurlKnPerK[column] / strayKn[column] > LeastShareOfColumn ? Cause.Curl
        : GainedShare * model?.DesignKn[column] / strayKn[column] > LeastShareOfColumn ? Cause.Laden
        : null;

    public void Clear()
    {
        WarmerK = null;
        GainedShare = null;
    }

    public void Fit(ColumnLinks links, RodForces forces, StrokeModel stroke)
    {
        model = stroke;
        for (int column = 0; column < strayKn.Length; column++)
            strayKn[column] = links[column].LoadKn - forces.ExpectedKn[column];
        WarmerK = Size(stroke.Loads.CurlKnPerK.AsSpan()) is { } warmerK && Math.Abs(warmerK) > NoticedK ? warmerK : null;
        GainedShare = Size(stroke.DesignKn) is > NoticedShare and double share ? share : null;
    }

    /// <summary>How many times this pattern the change is, by least squares; null if it is not of that pattern.</summary>
    private double? Size(ReadOnlySpan<double> patternKn)
    {
        double along = 0;
        double patternSquares = 0;
        double straySquares = 0;
        for (int column = 0; column < strayKn.Length; column++)
        {
            along += strayKn[column] * patternKn[column];
            patternSquares += patternKn[column] * patternKn[column];
            straySquares += strayKn[column] * strayKn[column];
        }

        return patternSquares > 1e-6 && along * along > LeastFit * patternSquares * straySquares ? along / patternSquares : null;
    }
}
