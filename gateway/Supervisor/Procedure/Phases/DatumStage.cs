using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// Ties each newly anchored draw-wire to the slab's datum marks (GBJ 130-90 9.3.3). The slab is where its last stroke left it, so the
/// differences that it was parked with are kept, not zeroed.
/// </summary>
internal sealed class DatumStage(LiftingUnit unit) : CrewStage(unit)
{
    private const int Samples = 30;

    /// <summary>A wire that wanders more than this is still being handled.</summary>
    private const double SteadyMm = 0.15;

    private readonly double[] sumsMm = new double[unit.Links.Count];
    private int count;

    public override Phrase Doing => new("Taking the datum. Keep clear of the draw-wires.", "正在读取基准，请勿触碰拉线。");

    public override IEnumerable<Duty> Duties() => [];

    public override bool Tick()
    {
        bool steady = Unit.Links.CountStale(Unit.NowMs) == 0;
        for (int column = 0; column < sumsMm.Length; column++)
        {
            double heightMm = Unit.Links[column].HeightMm;
            if (double.IsNaN(heightMm))
                Unit.Guard.Raise(new(new(Cause.HeightLost), column));
            steady &= count == 0 ? double.IsFinite(heightMm) : Math.Abs(heightMm - (sumsMm[column] / count)) <= SteadyMm;
            sumsMm[column] += heightMm;
        }

        if (steady)
            return ++count == Samples;
        Array.Clear(sumsMm);
        count = 0;
        return false;
    }

    public override Phase? Finish()
    {
        SlabState slab = Unit.LowestSlab;
        State.Stroke = new()
        {
            DatumMm = [.. slab.RiseMm.Zip(sumsMm, (riseMm, sumMm) => riseMm - (sumMm / count))],
            OriginMm = [.. slab.RiseMm],
            RestMm = [.. slab.RiseMm],
            TrimmedMm = new double[sumsMm.Length],
            PeakDifferenceMm = new double[Unit.Site.Grid.Pairs.Length],
            Formed = slab.Lifted || Unit.Shape.DeepestMm == 0 ? 1 : 0,
        };
        slab.MismatchMm.CopyTo(State.MismatchMm, 0);
        Unit.CountMismatchAfresh(_ => true);
        Unit.Measure();
        Unit.Standstill.Record();
        return Phase.Preload;
    }
}
