using LiftControl.Core.Standards;

namespace LiftControl.Supervision;

/// <summary>The column group's η (GBJ 130-90 4.2.2) from where the slabs really are and the wind that really blows.</summary>
internal sealed class LiveStability(LiftingUnit unit)
{
    private const int PeriodMs = 500;

    private readonly GroupStability group = new(unit.Site);
    private long? computedMs;

    /// <summary>Null until something is on the columns.</summary>
    public double? Eta { get; private set; }

    /// <summary>As the steps done so far leave them.</summary>
    public SlabPlaces Places => unit.Check.Places[unit.State.StepIndex + (Parked ? 1 : 0)];

    /// <summary>A lift counts as done once its slab rests on its pins, and any wedges that it calls for are confirmed.</summary>
    private bool Parked => unit.State.Phase == Phase.Release && (!unit.Model.Step.Wedge || unit.State.WhoDid(Chore.Wedged) is not null);

    public void Update()
    {
        if (unit.NowMs - computedMs < PeriodMs)
            return;
        computedMs = unit.NowMs;

        // With no reading, the wind is taken at the pressure that the lift was checked for. Pressure goes with the square of the speed.
        double speedShare = unit.Gauges[Gauge.Wind] is { } wind ? wind.Value / unit.Gauges.LimitOf(Gauge.Wind) : 1;
        double windKpa = speedShare * speedShare * unit.Site.WindPressureKpa;
        if (unit.State.Stroke is not null && !Parked)
            Eta = group.Lifting(Places, unit.Model.Step, unit.Model.CastHeightM + (unit.Shape.HighestLevelMm / 1000), windKpa).Eta;
        else
            Eta = Places.JacksAtM > 0 ? group.Parked(Places, windKpa).Eta : null;
    }
}
