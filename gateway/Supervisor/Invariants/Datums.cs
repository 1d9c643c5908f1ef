using LiftControl.Core.Thresholds;

namespace LiftControl.Supervision;

/// <summary>
/// Ties each column's rise to the witnesses that owe nothing to its draw-wire: its surveyed hole, the level and the tape. Nothing else
/// moves a datum. A reading is weighed with whichever of wire and screw is not in doubt, so no one figure moves a rise far.
/// </summary>
internal sealed class Datums(LiftingUnit unit)
{
    /// <summary>What is left of wind on the wire and play in its drum, once its reading has been averaged.</summary>
    public const double SteadyErrorMm = 0.15;

    public WireGrade Wire { get; } = new(unit.Thresholds.WireErrorMm, unit.Site.Jacks.StrokeMm);

    private StrokeState Stroke => unit.Stroke;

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
        Stroke.Columns[column].Witness(RiseSource.Hole);
        return true;
    }

    /// <summary>Whether a witness that is not itself in doubt bears out this reading by tape or level.</summary>
    public bool IsBorneOut(int column, double riseMm, RiseSource source) =>
        Stroke.Columns[column].Suspect != Suspect.Both && FitsTheSensors(column, riseMm, source);

    public bool FitsTheSensors(int column, double riseMm, RiseSource source) =>
        Expected(column, riseMm).Agrees(riseMm, ErrorMm(source) + SteadyErrorMm);

    /// <summary>Takes a reading that another witness bears out, or else a second reading does.</summary>
    public void Take(int column, double riseMm, RiseSource source)
    {
        RiggedColumn rigged = Stroke.Columns[column];
        RiseDoubt expected = Expected(column, riseMm);
        bool borneOut = IsBorneOut(column, riseMm, source);
        if (HasSunk(column, riseMm))
            rigged.Sink(rigged.ClaimedSunkMm.GetValueOrDefault());
        if (!borneOut || rigged.Suspect is not (Suspect.None or Suspect.Column) || unit.Wires.IsSuspect(column))
        {
            unit.Wires.Forgive(column, wireMm: unit.Shape.SteadyMm[column] - unit.Shape.OffsetMm[column]);
            unit.LowestSlab.ForgiveWire(column);
            unit.Counts.Restart(column);
        }

        // Rises that were typed together can be wrong together.
        if (!borneOut && Stroke.TakenOver && rigged.Suspect == Suspect.None)
            CallForTheOtherLevels();

        Adopt(column, borneOut ? expected.With(riseMm, ErrorMm(source)) : expected.ReplacedBy(riseMm, ErrorMm(source)));
        rigged.Witness(source);
    }

    private void CallForTheOtherLevels()
    {
        foreach (RiggedColumn other in Stroke.Columns.Where(other => !other.Levelled))
            other.CallForLevel();
    }

    private double ErrorMm(RiseSource source) => source == RiseSource.Tape ? Allowances.TapeErrorMm : unit.Site.Control.LevelErrorMm;

    /// <summary>What the witnesses that are not in doubt make of a column's rise.</summary>
    private RiseDoubt Expected(int column, double readingMm)
    {
        RiggedColumn rigged = Stroke.Columns[column];
        RiseDoubt byWire = DoubtAt(column);
        if (HasSunk(column, readingMm))
            return byWire.WidenedBy(unit.Site.Control.LevelErrorMm) with { AtMm = byWire.AtMm - ClaimedMm(column) };
        if (rigged.Suspect != Suspect.Wire && !(rigged.Suspect == Suspect.None && unit.Wires.IsSuspect(column)))
            return byWire;

        // A slab that has not been picked up is where it was parked.
        if (!Stroke.Preloaded)
            return unit.LowestSlab.DoubtAt(column, Wire).WidenedBy(SteadyErrorMm);
        double mismatchMm = Math.MaxMagnitude(unit.Wires.OwnMm(column), unit.Counts.CountedMm(column));
        double travelMm = Math.Abs(byWire.AtMm - Stroke.OriginMm[column]);
        return byWire.WidenedBy(unit.Thresholds.HealthyMismatchMm(travelMm)) with { AtMm = byWire.AtMm - mismatchMm, Covariance = 0 };
    }

    /// <summary>How much further the column is said to have sunk than its datum allows for.</summary>
    private double ClaimedMm(int column) => Stroke.Columns[column].ClaimedSunkMm - Stroke.Columns[column].SunkMm ?? 0;

    /// <summary>
    /// A wire goes down with its column, and then reads too high. A claim of that stands unless the level is nearer to the wire, and
    /// further from the claim than two readings and a wire can be out.
    /// </summary>
    private bool HasSunk(int column, double readingMm)
    {
        double belowWireMm = unit.Shape.SteadyMm[column] - readingMm;
        double errorsMm = unit.Thresholds.LevelPairMm + unit.Thresholds.WireErrorMm;
        return Stroke.Columns[column].ClaimedSunkMm is not null
            && Math.Abs(belowWireMm - ClaimedMm(column)) < Math.Max(Math.Abs(belowWireMm), errorsMm);
    }

    /// <summary>Shifts the datum so that the column's rise is this doubt's.</summary>
    private void Adopt(int column, RiseDoubt doubt)
    {
        Stroke.Columns[column].Reassess(doubt);
        double beforeMm = unit.Shape.SteadyMm[column];
        unit.Shape.Measure(unit.Links, Stroke, column);
        Stroke.ShiftDatum(column, (doubt.AtMm - unit.Shape.SteadyMm[column]) / (1 - doubt.Scale));
        unit.Shape.Measure(unit.Links, Stroke, column);
        unit.Standstill.Shift(column, doubt.AtMm - beforeMm);
    }
}
