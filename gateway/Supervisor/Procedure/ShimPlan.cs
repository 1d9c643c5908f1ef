namespace LiftControl.Supervision;

/// <summary>Gives each pin the plates that bring the slab on to its curve, from the thicknesses on site (GBJ 130-90 9.3.2).</summary>
internal sealed class ShimPlan(LiftingUnit unit)
{
    /// <summary>A hole may turn out this much higher than its survey.</summary>
    private const double SurveyErrorMm = 1;

    private const int TenthsPerMm = 10;

    private PinState Pins => unit.State.Pins;

    public double TotalMm(int column) => Pins.ShimsMm?[column].Sum() ?? 0;

    /// <summary>The rise at which this column's pin is, by its hole's survey and its shims.</summary>
    public double PinMm(int column) => unit.Model.NominalRiseMm + Pins.SurveyedMm[column].GetValueOrDefault() + TotalMm(column);

    /// <summary>The same by what is believed of the hole, though its survey may be in doubt. Null until shims have been chosen.</summary>
    public double? BelievedPinMm(int column) => unit.Model.NominalRiseMm + Pins.BelievedMm[column] + Pins.ShimsMm?[column].Sum();

    public void Survey(IEnumerable<(int Column, double LevelMm)> holes)
    {
        foreach ((int column, double levelMm) in holes)
            Pins.Survey(column, levelMm);
        if (Pins.SurveyedMm.Contains(null))
            return;

        // A level slab rests at the nominal height. A bowl's rim goes as high as its deepest pin needs, with a plate to spare.
        Choose(Pins.TriedMm is null ? Math.Max(0, HighestNeedMm() + (unit.Shape.DeepestMm > 0 ? SurveyErrorMm : 0)) : Pins.LevelMm);
    }

    /// <summary>Works the shims out again. A pin whose shims change must be confirmed again.</summary>
    public void Choose() => Choose(Pins.LevelMm);

    private void Choose(double wantedLevelMm)
    {
        double levelMm = Math.Max(wantedLevelMm, HighestNeedMm() - (SurveyErrorMm / 2));
        ImmutableArray<ImmutableArray<double>>? before = Pins.ShimsMm;
        ImmutableArray<ImmutableArray<double>> after = [.. Pins.BelievedMm.Select((holeMm, column) =>
            Stack(levelMm - unit.Shape.DepthMm[column] - holeMm, unit.Site.Control.ShimPlatesMm))];
        Pins.Shim(levelMm, after);
        foreach (int column in Enumerable.Range(0, after.Length).Where(column => before?[column].SequenceEqual(after[column]) != true))
            unit.State.Withdraw(Chore.Pin, unit.IdOf(column));
    }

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

    /// <summary>The lowest level at which no pin needs a negative shim.</summary>
    private double HighestNeedMm() => Pins.BelievedMm.Select((holeMm, column) => holeMm + unit.Shape.DepthMm[column]).Max();
}
