using LiftControl.Core.Sites;
using LiftControl.Core.Tables;

namespace LiftControl.Supervision;

/// <summary>Keeps this step's holes and shims in line with the survey book, and with what its set-downs have shown.</summary>
internal sealed class ShimPlan(LiftingUnit unit)
{
    private PinState Pins => unit.State.Pins;

    private SurveyBook Book => unit.State.Book;

    private int Columns => unit.Site.Grid.Count;

    public double TotalMm(int column) => Pins.ShimsMm?[column].Sum() ?? 0;

    /// <summary>The rise at which this column's pin is, by its hole's survey and its shims.</summary>
    public double PinMm(int column) => unit.Model.NominalRiseMm + Pins.SurveyedMm[column].GetValueOrDefault() + TotalMm(column);

    /// <summary>The same by what is believed of the hole, though its survey may be in doubt. Null until shims have been chosen.</summary>
    public double? BelievedPinMm(int column) => unit.Model.NominalRiseMm + Pins.BelievedMm[column] + Pins.ShimsMm?[column].Sum();

    public HoleRow RowAt(double holeM) => Book.RowAt(holeM, Columns);

    /// <summary>Whether the step in hand ends on the holes at this height.</summary>
    public bool IsInHand(double holeM) => unit.Step is LiftStep lift && RowAt(lift.ToM).IsAt(holeM);

    /// <summary>Gives a step that has just been taken up whatever the book has of its holes.</summary>
    public void DrawOnBook()
    {
        if (unit.Step is not LiftStep lift)
            return;
        foreach ((int column, double? levelMm) in RowAt(lift.ToM).LevelsMm.Index().Where(hole => hole.Item is not null))
            Pins.Survey(column, levelMm.GetValueOrDefault());
        ChooseOnceSurveyed();
    }

    public void Survey(IEnumerable<HoleReading> holes)
    {
        bool anyInHand = false;
        foreach (HoleReading hole in holes)
        {
            int column = unit.IndexOf(hole.Column);
            Book.Write(hole.HoleM, column, hole.LevelMm, Columns);
            if (!IsInHand(hole.HoleM))
                continue;
            if (BearsOutAMisfit(column, hole.LevelMm))
                unit.Stroke.Columns[column].CallForLevel();
            Pins.Survey(column, hole.LevelMm);
            anyInHand = true;
        }

        if (anyInHand)
            ChooseOnceSurveyed();
    }

    /// <summary>This step's hole is to be surveyed again, for this slab and for every later one.</summary>
    public void StrikeOut(int column)
    {
        Book.Write(unit.Model.Step.ToM, column, levelMm: null, Columns);
        Pins.ForgetSurvey(column);
    }

    /// <summary>Works the shims out again. A pin whose shims change must be confirmed again.</summary>
    public void Choose() => Choose(Pins.LevelMm);

    /// <summary>The step in hand has the shims that the screen asks for. Any other has those that it would begin with.</summary>
    public ShimMap MapOf(int stepNumber, LiftStep lift)
    {
        HoleRow row = RowAt(lift.ToM);
        if (row.LevelsMm.Contains(null))
            return new ShimMap(stepNumber, lift, row.LevelsMm, ShimsMm: null);
        ShimStacks stacks = new(unit.Site, [.. row.LevelsMm.OfType<double>()]);
        bool inHand = stepNumber == unit.State.StepIndex + 1;
        return new ShimMap(stepNumber, lift, row.LevelsMm, inHand ? Pins.ShimsMm : stacks.At(stacks.FirstLevelMm));
    }

    /// <summary>
    /// If the hole is where the book had it and its shims still would not go in, it is the slab that is not where it seems.
    /// </summary>
    private bool BearsOutAMisfit(int column, double levelMm) => Pins.MisfitBy(column) is not null && unit.State.Phase == Phase.Pin
        && Math.Abs(levelMm - Pins.BelievedMm[column]) <= 2 * unit.Site.Control.HoleSurveyErrorMm;

    private void ChooseOnceSurveyed()
    {
        if (!Pins.SurveyedMm.Contains(null))
            Choose(Pins.TriedMm is null ? new ShimStacks(unit.Site, Pins.BelievedMm).FirstLevelMm : Pins.LevelMm);
    }

    private void Choose(double wantedLevelMm)
    {
        ShimStacks stacks = new(unit.Site, Pins.BelievedMm);
        double levelMm = stacks.Reachable(wantedLevelMm);
        ImmutableArray<ImmutableArray<double>>? before = Pins.ShimsMm;
        ImmutableArray<ImmutableArray<double>> after = stacks.At(levelMm);
        Pins.Shim(levelMm, after);
        foreach (int column in Enumerable.Range(0, after.Length).Where(column => before?[column].SequenceEqual(after[column]) != true))
            unit.State.Withdraw(Chore.Pin, unit.IdOf(column));
    }
}
