using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// With the rods off, every screw runs down to its limit switch, and then up a little so that it can lower from there too.
/// </summary>
internal sealed class RunBackMove(LiftingUnit unit) : Move(unit)
{
    private const double SpareMm = 15;

    /// <summary>A screw that runs this much further than a stroke has missed its switch.</summary>
    private const double OverrunMm = 250;

    private readonly double[] startMm = new double[unit.Links.Count];
    private bool rising;
    private bool marked;

    public override Direction Direction => rising ? Direction.Up : Direction.Down;

    public override Phrase Label => Phrase.Of("Run screws back");

    public override Phrase Doing => Phrase.Of("Running the screws back for the next stroke.");

    /// <summary>How far the hindmost screw still has to go, as far as is known.</summary>
    public double LeftMm { get; private set; } = unit.State.ScrewsOutMm;

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm)
    {
        // Each leg is measured from where the screws stand still at its start.
        if (!marked)
            MarkScrews();

        bool done = true;
        double leastRunMm = double.MaxValue;
        for (int column = 0; column < orders.Length; column++)
        {
            ref readonly Report report = ref Unit.Links[column];
            double endMm = startMm[column] + (rising ? SpareMm : -Unit.Site.Jacks.StrokeMm - OverrunMm);
            orders[column] = new Order(SpeedShare: 1, LevelMm: 0, ScrewMm: endMm);
            done &= rising ? endMm - report.ScrewMm <= Unit.Motion.ArrivalMm : report.AtBottom;
            leastRunMm = Math.Min(leastRunMm, startMm[column] - report.ScrewMm);
        }

        if (rising)
            return done;
        LeftMm = Math.Max(0, State.ScrewsOutMm - leastRunMm);
        rising = done;
        marked = !done;
        return false;
    }

    public override Phase Finish()
    {
        State.NoteScrewsBack();
        return Phase.Checklist;
    }

    private void MarkScrews()
    {
        for (int column = 0; column < startMm.Length; column++)
            startMm[column] = Unit.Links[column].ScrewMm;
        marked = true;
    }
}
