using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>The slack comes out and every jack picks up most of its load while the slab stays down (GBJ 130-90 9.1.3).</summary>
internal sealed class PreloadMove(LiftingUnit unit) : Move(unit)
{
    /// <summary>Of the expected load. The rest keeps the slab seated through the error in that figure and the motor's coast.</summary>
    private const double Share = 0.85;

    /// <summary>A slab that rises at a column carrying less than this share is being lifted by something else.</summary>
    private const double LeastShare = 0.4;

    private const double MostSlackMm = 15;
    private const double LiftOffMm = 0.3;
    private const double Speed = 0.4;

    private readonly Order[] planned = new Order[unit.Links.Count];

    /// <summary>
    /// A stiff slab bridges a low pin, and comes off it with next to no load. Such a column goes on, at most to this level, which
    /// is its highest neighbour's, and must carry there.
    /// </summary>
    private readonly double[] caughtUpMm = new double[unit.Links.Count];

    public override Direction Direction => Direction.Up;

    public override Phrase Label => State.Stroke?.BaselineKn is null ? new("Start lift", "开始提升") : new("Lift off the pins", "提离承重销");

    public override Phrase Doing => new("Taking up the slack and the load.", "收紧吊杆，预加荷载。");

    public override void Begin()
    {
        double[] liftOffMm = [.. Stroke.RestMm.Zip(Shape.DepthMm,
            (restMm, depthMm) => restMm + (Stroke.Formed * depthMm) + Unit.Motion.ArrivalMm + LiftOffMm)];

        // A bowl can leave a column next to no load. Its slack must come out all the same, or its screw says nothing of its height.
        double tautKn = 2 * Rods.TautKn(Unit.Site.Jacks.CapacityKn);
        for (int column = 0; column < planned.Length; column++)
        {
            double expectedKn = Unit.Forces.ExpectedKn[column];
            double travelMm = MostSlackMm + (1.5 * expectedKn / Unit.RodKnPerMm(Stroke));
            planned[column] = new(Speed, liftOffMm[column], 0, Unit.Links[column].ScrewMm + travelMm, Math.Max(Share * expectedKn, tautKn));
            caughtUpMm[column] = liftOffMm[column];
            foreach (int other in Unit.Site.Grid.NeighboursOf(column))
                caughtUpMm[column] = Math.Max(caughtUpMm[column], liftOffMm[other]);
        }
    }

    public override bool Plan(Span<Order> orders, ReadOnlySpan<double> boundsMm)
    {
        bool done = true;
        for (int column = 0; column < orders.Length; column++)
        {
            ref readonly Report report = ref Unit.Links[column];
            Order order = planned[column];
            if (order == Order.Stay)
                continue;

            bool liftedOff = Reached(column, order.LevelMm, boundsMm);
            double leastKn = LeastShare * Unit.Forces.ExpectedKn[column];
            if (report.LoadKn >= order.LoadKn || (liftedOff && report.LoadKn >= leastKn))
                order = planned[column] = Order.Stay;
            else if (Reached(column, caughtUpMm[column], boundsMm) || order.ScrewMm - report.ScrewMm <= Unit.Motion.ArrivalMm)
                Unit.Guard.Raise(new(new(Cause.NoLoad, report.LoadKn, Unit.Forces.ExpectedKn[column]), column));
            else if (liftedOff)
                order = order with { LevelMm = caughtUpMm[column] };
            (orders[column], done) = (order, false);
        }

        return done;
    }

    public override Phase Finish()
    {
        // Most of the rods' stretch is now behind us, and with it most of the doubt in the sensors' cross-check.
        Unit.CountMismatchAfresh(Unit.IsTaut);
        return !Unit.LowestSlab.Freed || Stroke.Formed < 1 ? Phase.BreakOut : Stroke.BaselineKn is null ? Phase.Level : Phase.LiftClear;
    }
}
