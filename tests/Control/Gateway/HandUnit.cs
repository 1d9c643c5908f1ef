using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>
/// What the guards rely on, with no procedure to move anything: a <see cref="MidStroke"/> slab whose reports are of this very instant.
/// The depot unless another site is given.
/// </summary>
internal sealed class HandUnit
{
    public const uint Boot = 3;

    /// <summary>Of the depot's twelve columns: a corner, two edges and the two interior ones.</summary>
    public const int A1 = 0, A2 = 1, B1 = 4, B2 = 5, B3 = 6;

    /// <param name="change">Alters the stored state first.</param>
    /// <param name="heard">False leaves it just started.</param>
    public HandUnit(Site? site = null, Action<UnitState>? change = null, bool heard = true)
    {
        site ??= Sites.Depot;
        Reports = MidStroke.Reports(site);
        Unit = new(site, Boot, MidStroke.Checkpoint(site, change));
        if (heard)
            Step();
    }

    public LiftingUnit Unit { get; }

    public Report[] Reports { get; }

    public StrokeState Stroke => Unit.Stroke;

    public Trip First => Unit.Guard.Latch.First;

    /// <summary>As it is before its first weighing.</summary>
    public static void Unweighed(UnitState state) => state.Stroke!.LandBack();

    /// <summary>The slab's own stiffness between two columns, by the code's equivalent beams.</summary>
    public double KnPerMm(int column, int other) => Unit.Check.Slabs[^1].Supports.StiffnessKnPerMm[column, other];

    public HandUnit Set(int column, Func<Report, Report> change)
    {
        Reports[column] = change(Reports[column]);
        return this;
    }

    public HandUnit SetAll(Func<Report, Report> change)
    {
        for (var column = 0; column < Reports.Length; column++)
            Set(column, change);
        return this;
    }

    /// <summary>Changes one column's readings by this much.</summary>
    public HandUnit Shift(int column, double heightMm = 0, double screwMm = 0, double loadKn = 0) => Set(column, report => report with
    {
        HeightMm = report.HeightMm + heightMm,
        ScrewMm = report.ScrewMm + screwMm,
        LoadKn = report.LoadKn + loadKn,
    });

    public HandUnit Step(int elapsedMs = 50)
    {
        Unit.NowMs += elapsedMs;
        for (var column = 0; column < Reports.Length; column++)
        {
            var report = Reports[column] with { Gateway = Boot, Serial = Unit.NowMs, StampMs = Unit.NowMs, EchoMs = Unit.NowMs };
            Unit.Links.Receive(column, report, Unit.NowMs);
        }

        Unit.Measure();
        return this;
    }

    /// <summary>Long enough for every average to forget what came before.</summary>
    public HandUnit Settle()
    {
        for (var step = 0; step < 8; step++)
            Step(60_000);
        return this;
    }
}
