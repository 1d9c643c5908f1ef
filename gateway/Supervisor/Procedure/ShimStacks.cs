using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>Gives each pin the plates that bring the slab on to its curve, from the thicknesses on site (GBJ 130-90 9.3.2).</summary>
/// <param name="holesMm">By column: the hole's level, from its nominal height.</param>
internal sealed class ShimStacks(Site site, ImmutableArray<double> holesMm)
{
    /// <summary>A hole may turn out this much higher than its survey.</summary>
    private const double SurveyErrorMm = 1;

    private const int TenthsPerMm = 10;

    /// <summary>
    /// A level slab rests at the nominal height. A bowl's rim goes as high as its deepest pin needs, with a plate to spare.
    /// </summary>
    public double FirstLevelMm => Math.Max(0, HighestNeedMm + (IsBowl ? SurveyErrorMm : 0));

    private bool IsBowl => site.Grid.Columns.Any(column => site.DepthMm(column.Index) > 0);

    /// <summary>The lowest level at which no pin needs a negative shim.</summary>
    private double HighestNeedMm => holesMm.Select((holeMm, column) => holeMm + site.DepthMm(column)).Max();

    /// <summary>A level at which the top of the curve is to rest, raised if the holes will not let it be so low.</summary>
    public double Reachable(double levelMm) => Math.Max(levelMm, HighestNeedMm - (SurveyErrorMm / 2));

    public ImmutableArray<ImmutableArray<double>> At(double levelMm) =>
        [.. holesMm.Select((holeMm, column) => Stack(levelMm - site.DepthMm(column) - holeMm, site.Control.ShimPlatesMm))];

    /// <summary>The stack nearest in thickness, and of those the one with fewest plates; thickest first.</summary>
    private static ImmutableArray<double> Stack(double wantedMm, ImmutableArray<double> platesMm)
    {
        static int Tenths(double mm) => Math.Max(1, (int)Math.Round(mm * TenthsPerMm));

        // best[t] is the shortest stack that is t tenths thick.
        ImmutableArray<double>?[] best = new ImmutableArray<double>?[Tenths(wantedMm) + Tenths(platesMm.Min()) + 1];
        best[0] = [];
        for (int tenths = 1; tenths < best.Length; tenths++)
        {
            foreach (double plateMm in platesMm)
            {
                if (tenths >= Tenths(plateMm) && best[tenths - Tenths(plateMm)] is { } rest && !(best[tenths]?.Length <= rest.Length + 1))
                    best[tenths] = rest.Add(plateMm);
            }
        }

        return [.. best.OfType<ImmutableArray<double>>().MinBy(stack => Math.Abs(stack.Sum() - wantedMm)).OrderDescending()];
    }
}
