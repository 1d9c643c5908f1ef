using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>
/// Judges a slab that has been set down (GBJ 130-90 9.4.4, 9.6.1). It passes only if every difference is within the limit by more
/// than its uncertainty. If it is out, this works out the shims that would mend it.
/// </summary>
internal sealed class Landing(LiftingUnit unit, StrokeState stroke)
{
    /// <summary>A pin that was not reached is taken to be this far below where its column stopped.</summary>
    private const double ShortfallMm = 0.5;

    /// <summary>Shims set a pin no more finely than this.</summary>
    private const double ShimStepMm = 1;

    private readonly Grid grid = unit.Site.Grid;

    /// <summary>Columns whose rods still carry.</summary>
    private readonly int[] hanging = [.. Enumerable.Range(0, unit.Links.Count).Where(column => !unit.IsSlack(column))];

    private double[] RiseMm => unit.Shape.SteadyMm;

    /// <summary>
    /// Weighs each hole against its wire, and calls for the level wherever that leaves doubt. True if it is needed nowhere.
    /// </summary>
    public bool HasAllWitnesses()
    {
        foreach (int column in Enumerable.Range(0, grid.Count).Except(hanging).Where(column => !stroke.Columns[column].HoleUsed))
        {
            stroke.Columns[column].HoleUsed = true;
            unit.Datums.DoubtByMismatch(column);
            if (!unit.Datums.TakeHole(column, unit.Shims.PinMm(column)))
                CallForLevel(column);
        }

        // A slab that must be lifted clear in any case is not worth a survey.
        if (hanging.Length == 0 && grid.Pairs.All(pair => DifferenceMm(pair) <= unit.Model.RestingLimitMm))
        {
            foreach (NeighbourPair pair in grid.Pairs.Where(pair => unit.Model.Seats || IsInDoubt(pair)))
            {
                CallForLevel(pair.First);
                CallForLevel(pair.Second);
            }
        }

        return !unit.WantsLevels;
    }

    /// <param name="unsupported">Columns that went as low as their pins can be, and still carry.</param>
    /// <returns>Whether the rods may be released.</returns>
    public bool Judge(int[] unsupported)
    {
        stroke.RestMm = [.. RiseMm];
        bool accepted = hanging.Length == 0 && grid.Pairs.All(IsProvedWithin);
        unit.Note(new LiftEvent.SetDown(Figures(accepted)));
        if (accepted)
            return true;

        // What was learnt says nothing of a pin that is not there. That one is to be looked at, and confirmed again.
        PinState pins = unit.State.Pins;
        foreach (int column in Enumerable.Range(0, grid.Count).Except(unsupported))
        {
            double holeMm = RiseMm[column] - unit.Model.NominalRiseMm - unit.Shims.TotalMm(column);
            pins.BelievedMm[column] = hanging.Contains(column) ? Math.Min(pins.BelievedMm[column], holeMm - ShortfallMm) : holeMm;
        }

        pins.TriedMm = pins.ShimsMm;
        unit.Shims.Choose();
        unit.State.Confirmed.RemoveAll(done => done.Chore == Chore.Pin && hanging.Any(column => unit.IdOf(column) == done.Column));
        return false;
    }

    private void CallForLevel(int column) => stroke.Columns[column].LevelWanted = !stroke.Columns[column].Levelled;

    private double DifferenceMm(NeighbourPair pair) =>
        Math.Abs(RiseMm[pair.First] + unit.Shape.DepthMm[pair.First] - RiseMm[pair.Second] - unit.Shape.DepthMm[pair.Second]);

    private double UncertaintyMm(NeighbourPair pair) => unit.Datums.UncertaintyMm(pair.First, pair.Second);

    /// <summary>The next stroke begins from these rises, so they must also be as certain as its budget takes them to be.</summary>
    private bool IsInDoubt(NeighbourPair pair) => !IsProvedWithin(pair) || UncertaintyMm(pair) > unit.Thresholds.DatumErrorMm;

    private bool IsProvedWithin(NeighbourPair pair) => DifferenceMm(pair) + UncertaintyMm(pair) <= unit.Model.RestingLimitMm
        && !IsTooFlat(pair.First, pair.Second, UncertaintyMm(pair)) && !IsTooFlat(pair.Second, pair.First, UncertaintyMm(pair));

    /// <summary>An interior column must rest below its neighbour by more than the uncertainty, where the curve has the room.</summary>
    private bool IsTooFlat(int inner, int outer, double uncertaintyMm)
    {
        double designMm = unit.Shape.DepthMm[inner] - unit.Shape.DepthMm[outer];
        return grid.Columns[inner].Place == ColumnPlace.Interior && designMm > 0
            && RiseMm[outer] - RiseMm[inner] < Math.Min(uncertaintyMm, designMm - ShimStepMm);
    }

    private Stroke Figures(bool accepted) => new()
    {
        Accepted = accepted,
        Seated = unit.Model.Seats,
        LiftingMm = [.. stroke.PeakDifferenceMm],
        LiftingUncertaintyMm = [.. stroke.PeakUncertaintyMm ?? grid.Pairs.Select(UncertaintyMm)],
        LiftingLimitMm = unit.Budget.LimitMm,
        RestingMm = [.. grid.Pairs.Select(DifferenceMm)],
        RestingUncertaintyMm = [.. grid.Pairs.Select(UncertaintyMm)],
        RestingLimitMm = unit.Model.RestingLimitMm,
        RiseMm = [.. RiseMm],
        Sources = [.. stroke.Columns.Select(column => column.Source)],
        HolesMm = [.. unit.State.Pins.SurveyedMm.Select(levelMm => levelMm.GetValueOrDefault())],
        ShimsMm = [.. unit.State.Pins.ShimsMm ?? []],
        PeakEta = stroke.PeakEta,
        PeakWindMS = stroke.PeakReadings[(int)Gauge.Wind],
        PeakPlumbMm = stroke.PeakReadings[(int)Gauge.Plumb],
        PeakDriftMm = stroke.PeakReadings[(int)Gauge.Drift],
    };
}
