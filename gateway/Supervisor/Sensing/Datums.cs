using LiftControl.Core.Thresholds;

namespace LiftControl.Supervision;

/// <summary>
/// Ties each column's rise to the witnesses that owe nothing to its draw-wire: its surveyed hole, the level and the tape.
/// </summary>
internal sealed class Datums(LiftingUnit unit)
{
    /// <summary>What is left of wind on the wire and play in its drum, once its reading has been averaged.</summary>
    public const double SteadyErrorMm = 0.15;

    public WireGrade Wire { get; } = new(unit.Thresholds.WireErrorMm, unit.Site.Jacks.StrokeMm);

    private StrokeState Stroke => unit.State.Stroke ?? throw new InvalidOperationException("No slab is rigged.");

    /// <summary>How far the true difference between two columns can be from the measured one.</summary>
    public double UncertaintyMm(int first, int second) => Allowances.Coverage
        * Math.Sqrt(DoubtAt(first).RiseVariance + DoubtAt(second).RiseVariance + (2 * Allowances.VarianceOf(SteadyErrorMm)));

    public double UncertaintyMm(int column) => Allowances.Coverage * Math.Sqrt(DoubtAt(column).RiseVariance);

    /// <summary>The doubt at the column's present rise.</summary>
    public RiseDoubt DoubtAt(int column) => Stroke.Columns[column].Doubt.CarriedTo(unit.Shape.SteadyMm[column], Wire);

    /// <summary>A wire that is further from its screw than healthy parts can be has earned that much more doubt.</summary>
    public void DoubtByMismatch(int column)
    {
        double beyondMm = Math.Abs(unit.Wires.OwnMm(column)) - unit.Thresholds.WireErrorMm;
        if (beyondMm > 0)
            Adopt(column, DoubtAt(column).WidenedBy(beyondMm));
    }

    /// <summary>False, and nothing changes, if the wire cannot agree with where this column's pin should be.</summary>
    public bool TakeHole(int column, double pinMm)
    {
        double errorMm = unit.Site.Control.HoleSurveyErrorMm;
        RiseDoubt doubt = DoubtAt(column);
        if (!doubt.Agrees(pinMm, errorMm))
            return false;
        Adopt(column, doubt.With(pinMm, errorMm));
        Stroke.Columns[column].Source = RiseSource.Hole;
        return true;
    }

    public bool AgreesWithLevel(int column, double riseMm) =>
        DoubtAt(column).Agrees(riseMm, unit.Site.Control.LevelErrorMm + SteadyErrorMm);

    public void TakeLevel(int column, double riseMm)
    {
        double errorMm = unit.Site.Control.LevelErrorMm;
        if (AgreesWithLevel(column, riseMm) && !unit.Wires.IsSuspect(column))
            Adopt(column, DoubtAt(column).With(riseMm, errorMm));
        else
            Replace(column, riseMm, errorMm);

        RiggedColumn rigged = Stroke.Columns[column];
        rigged.Source = RiseSource.Level;
        rigged.Levelled = true;
        rigged.LevelWanted = false;
    }

    public void TakeTape(int column, double riseMm)
    {
        // A slab that has not been picked up is where it was parked, which is better known than a tape can tell.
        RiseDoubt parked = unit.LowestSlab.DoubtAt(column, Wire);
        if (!Stroke.Preloaded && parked.Agrees(riseMm, Allowances.TapeErrorMm + SteadyErrorMm))
        {
            Adopt(column, parked.WidenedBy(SteadyErrorMm));
            unit.Wires.Forgive(column);
            return;
        }

        Replace(column, riseMm, Allowances.TapeErrorMm);
        RiggedColumn rigged = Stroke.Columns[column];
        rigged.Source = RiseSource.Tape;
        rigged.Levelled = false;
        rigged.LevelWanted |= !unit.Thresholds.TapeWillDo;
    }

    /// <summary>The wire has gone down with its column, and reads that much too high.</summary>
    public void TakeSinking(int column, double sunkMm)
    {
        RiggedColumn rigged = Stroke.Columns[column];
        RiseDoubt doubt = DoubtAt(column).WidenedBy(unit.Site.Control.LevelErrorMm);
        Adopt(column, doubt with { AtMm = doubt.AtMm - (sunkMm - rigged.SunkMm) });
        rigged.SunkMm = sunkMm;
        rigged.Levelled = false;
        rigged.LevelWanted = true;
    }

    private void Replace(int column, double riseMm, double errorMm)
    {
        Adopt(column, DoubtAt(column).ReplacedBy(riseMm, errorMm));
        unit.Wires.Forgive(column);
        unit.LowestSlab.MismatchMm[column] = 0;
    }

    /// <summary>Shifts the datum so that the column's rise is this doubt's.</summary>
    private void Adopt(int column, RiseDoubt doubt)
    {
        double shiftMm = doubt.AtMm - unit.Shape.SteadyMm[column];
        Stroke.Columns[column].Doubt = doubt;
        unit.Shape.Measure(unit.Links, Stroke, column);
        Stroke.DatumMm[column] += (doubt.AtMm - unit.Shape.SteadyMm[column]) / (1 - doubt.Scale);
        unit.Shape.Measure(unit.Links, Stroke, column);
        unit.State.StoodMm[column] += shiftMm;
    }
}
