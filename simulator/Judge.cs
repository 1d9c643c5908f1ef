using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator;

/// <summary>
/// Measures the true slab against GBJ 130-90 9.4.4. It reads no sensor and shares no arithmetic with the supervisor, from which it
/// takes only the name of the phase, and the record that it is to be held against.
/// </summary>
public sealed class Judge
{
    /// <summary>A slab with a point lower than this is still on the casting bed, where its bowl is formed or undone.</summary>
    private const double NearBedMm = 1;

    /// <summary>An interior column this little above its neighbour is the bedding of a flat slab, not a reverse bowl.</summary>
    private const double FlatMm = 0.1;

    /// <summary>An uncertainty is three standard deviations. Over many pairs chance passes that, but not by half as much again.</summary>
    private const double ByChance = 1.5;

    private readonly LiftPlant plant;
    private readonly Site site;
    private readonly double[] depthMm;
    private readonly (int Inner, int Outer)[] dished;
    private readonly TravelLog travel;
    private readonly StartLog starts;
    private bool flattened;
    private double unexcusedReversalMm;
    private double beyondUncertaintyMm;

    public Judge(LiftPlant plant)
    {
        this.plant = plant;
        site = plant.Site;
        depthMm = [.. site.Grid.Columns.Select(column => site.DepthMm(column.Index))];
        dished = [.. site.Grid.Pairs.SelectMany(pair =>
            new[] { (Inner: pair.First, Outer: pair.Second), (Inner: pair.Second, Outer: pair.First) })
            .Where(pair => site.Grid.Columns[pair.Inner].Place == ColumnPlace.Interior && depthMm[pair.Inner] > depthMm[pair.Outer])];
        travel = new(plant);
        starts = new(plant);
    }

    /// <summary>Between neighbours, from the curve as far as it is formed; 0 with no slab on the rods.</summary>
    public double DifferenceNowMm => plant.Rigged is not { } lift ? 0
        : IsForming(plant.RiseMm(lift.Slabs[0])) ? LeastDifferenceMm(plant.RiseMm(lift.Slabs[0]))
        : DifferenceMm(plant.RiseMm(lift.Slabs[0]), formed: 1);

    /// <summary>Between neighbours, from the curve, at any time.</summary>
    public double WorstMm { get; private set; }

    /// <summary>The same, in steady travel only.</summary>
    public double WorstInTravelMm { get; private set; }

    /// <summary>The same, on pins that the supervisor accepted, on the way up.</summary>
    public double WorstParkedMm { get; private set; }

    public double WorstSeatedMm { get; private set; }

    /// <summary>The most that an interior column has stood above a neighbour that the curve puts above it.</summary>
    public double WorstReverseBowlMm { get; private set; }

    /// <summary>The most that any rod carried while the supervisor allowed its release.</summary>
    public double WorstReleasedKn { get; private set; }

    public double HighestLoadKn { get; private set; }

    /// <summary>The busiest motor's starts in steady travel.</summary>
    public double MaxStartsPerHour => travel.MaxStartsPerHour;

    /// <summary>The most starts that any motor made within one hour, in any phases.</summary>
    public int MostStartsInAnHour => starts.MostInAnHour;

    /// <summary>The most by which the record understates a true parked or seated difference.</summary>
    public double WorstRecordErrorMm { get; private set; }

    /// <summary>
    /// A fault or a wrong figure has moved the slab, or misled a sensor. From then on the limits still hold, but not the finer promises:
    /// that a shallow part of a bowl is never reversed, and that the record's uncertainty covers its error.
    /// </summary>
    internal bool Misled { get; set; }

    /// <summary>An engineer has given rises by the level, so that they are no truer than that.</summary>
    internal bool TakenOver { get; set; }

    /// <summary>Time in steady travel over what the slowest jack alone would have needed; null before any.</summary>
    public double? TimeRatio => travel.TimeRatio;

    /// <summary>Call it once a cycle.</summary>
    public void Watch(Activity activity, long nowMs)
    {
        bool travelling = activity is { Phase: Phase.Lift, State: RunState.Running };
        travel.Watch(travelling, nowMs);
        starts.Watch(nowMs);
        if (plant.Rigged is not { } lift)
            return;

        ReadOnlySpan<double> riseMm = plant.RiseMm(lift.Slabs[0]);
        flattened = activity.Phase == Phase.Flatten || (flattened && !travelling);
        double differenceMm = DifferenceMm(riseMm, 1);
        if (differenceMm > WorstMm && !travelling && IsForming(riseMm))
            differenceMm = LeastDifferenceMm(riseMm);
        WorstMm = Math.Max(WorstMm, differenceMm);
        WorstInTravelMm = Math.Max(WorstInTravelMm, travelling ? differenceMm : 0);
        WatchBowl(riseMm);

        double highestKn = 0;
        for (int column = 0; column < riseMm.Length; column++)
            highestKn = Math.Max(highestKn, plant.RodKn(column));
        HighestLoadKn = Math.Max(HighestLoadKn, highestKn);
        if (activity is not { Phase: Phase.Release, State: RunState.Waiting })
            return;

        WorstReleasedKn = Math.Max(WorstReleasedKn, highestKn);
        if (Math.Abs(lift.ToM - site.Slabs[lift.Slabs[0]].SeatM) < 0.001)
            WorstSeatedMm = Math.Max(WorstSeatedMm, differenceMm);
        else
            WorstParkedMm = Math.Max(WorstParkedMm, differenceMm);
    }

    /// <summary>Holds the record of a landing against the true slab, at the moment that it is written.</summary>
    public void Compare(Stroke record)
    {
        if (!record.Accepted || plant.Rigged is not { } lift)
            return;
        ReadOnlySpan<double> riseMm = plant.RiseMm(lift.Slabs[0]);
        foreach ((int index, (int first, int second)) in site.Grid.Pairs.Index())
        {
            double understatedMm = Math.Abs(riseMm[first] - riseMm[second] + depthMm[first] - depthMm[second]) - record.RestingMm[index];
            WorstRecordErrorMm = Math.Max(WorstRecordErrorMm, understatedMm);
            if (!Misled)
                beyondUncertaintyMm = Math.Max(beyondUncertaintyMm, understatedMm - (ByChance * record.RestingUncertaintyMm?[index] ?? 0));
        }
    }

    /// <summary>The first limit that the true slab passed, in words; null if it passed none.</summary>
    public string? Violation()
    {
        Limits limits = site.Limits;
        return WorstMm > limits.LiftingMm ? $"the true difference reached {WorstMm:0.00} mm (limit {limits.LiftingMm})"
            : WorstParkedMm > limits.ParkedMm ? $"the slab was parked {WorstParkedMm:0.00} mm out (limit {limits.ParkedMm})"
            : WorstSeatedMm > limits.SeatedMm ? $"the slab was seated {WorstSeatedMm:0.00} mm out (limit {limits.SeatedMm})"
            : WorstReleasedKn > 0.01 * site.Jacks.CapacityKn ? $"rods carrying {WorstReleasedKn:0} kN could be released"
            : HighestLoadKn > site.Jacks.CapacityKn ? $"a jack carried {HighestLoadKn:0} kN (capacity {site.Jacks.CapacityKn})"
            : unexcusedReversalMm > 0 ? $"the bowl was reversed by {unexcusedReversalMm:0.00} mm"
            : site.Jacks.Drive == DriveKind.Contactor && MostStartsInAnHour > site.Jacks.StartsPerHour
                ? $"a motor started {MostStartsInAnHour} times in an hour (rated for {site.Jacks.StartsPerHour})"
            : beyondUncertaintyMm > 0 ? "the record understated a difference by far more than its uncertainty"
            : null;
    }

    /// <summary>A bowl that goes back on its bed must be made flat, and can be made no flatter than its rises are known.</summary>
    private void WatchBowl(ReadOnlySpan<double> riseMm)
    {
        double reversalMm = 0;
        foreach ((int inner, int outer) in dished)
            reversalMm = Math.Max(reversalMm, riseMm[inner] - riseMm[outer]);
        WorstReverseBowlMm = Math.Max(WorstReverseBowlMm, reversalMm);
        bool flattening = flattened && IsForming(riseMm);
        double unknownMm = site.Control.SensorErrorMm + (TakenOver ? 2 * site.Control.LevelErrorMm : 0);
        if (!Misled && reversalMm > (flattening ? unknownMm : FlatMm))
            unexcusedReversalMm = Math.Max(unexcusedReversalMm, reversalMm);
    }

    /// <summary>It touches its bed, or hovers over it with its bowl being undone.</summary>
    private bool IsForming(ReadOnlySpan<double> riseMm)
    {
        double lowestMm = double.MaxValue;
        foreach (double mm in riseMm)
            lowestMm = Math.Min(lowestMm, mm);
        return lowestMm < (flattened ? 10 * NearBedMm : NearBedMm);
    }

    private double DifferenceMm(ReadOnlySpan<double> riseMm, double formed)
    {
        double worstMm = 0;
        foreach ((int first, int second) in site.Grid.Pairs)
            worstMm = Math.Max(worstMm, Math.Abs(riseMm[first] - riseMm[second] + (formed * (depthMm[first] - depthMm[second]))));
        return worstMm;
    }

    /// <summary>
    /// The limit applies to the curve as far as it is formed: to the share of it that fits best. The worst difference is convex in that
    /// share.
    /// </summary>
    private double LeastDifferenceMm(ReadOnlySpan<double> riseMm)
    {
        double low = 0;
        double high = 1;
        while (high - low > 0.002)
        {
            double middle = (low + high) / 2;
            if (DifferenceMm(riseMm, middle) < DifferenceMm(riseMm, middle + 0.0001))
                high = middle;
            else
                low = middle;
        }

        return DifferenceMm(riseMm, low);
    }
}
