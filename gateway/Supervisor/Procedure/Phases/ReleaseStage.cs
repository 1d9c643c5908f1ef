using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>
/// Wedges go in first (GBJ 130-90 9.5.1; 29 CFR 1926.705(l)). Then, and only while every load cell reads slack, the rods come off.
/// </summary>
internal sealed class ReleaseStage(LiftingUnit unit) : CrewStage(unit)
{
    public override Phrase Doing => Phrase.Of("The slab is on its pins, within its limit.");

    public override IEnumerable<Duty> Duties()
    {
        if (Unit.Model.Step.Wedge)
            yield return new(Chore.Wedged);
        yield return new(Chore.RodsReleased, Obstacle: Obstacle());
    }

    public override Phase? Finish()
    {
        StrokeState stroke = Unit.Stroke;
        RiseDoubt[] doubts = [.. stroke.Columns.Select((column, index) => column.Doubt.CarriedTo(stroke.RestMm[index], Unit.Datums.Wire))];
        double travelMm = stroke.RestMm.Average() - stroke.OriginMm.Average();
        double healthyMm = Unit.Thresholds.HealthyMismatchMm(travelMm);
        double[] leftOverMm = [.. Enumerable.Range(0, doubts.Length).Select(Unit.Wires.OwnMm)
            .Select(ownMm => ownMm - Math.Clamp(ownMm, -healthyMm, healthyMm))];
        foreach (SlabState slab in Unit.Model.Step.Slabs.Select(index => State.Slabs[index]))
            slab.Park(stroke.RestMm, doubts, leftOverMm);
        Unit.EndStroke(screwsOutMm: Math.Max(1, travelMm));
        return null;
    }

    private Phrase? Obstacle()
    {
        if (Unit.Model.Step.Wedge && State.WhoDid(Chore.Wedged) is null)
            return Phrase.Of("Wedge the slab first.");
        if (Unit.Guard.Latch.Tripped || Unit.Links.CountStale(Unit.NowMs) > 0)
            return Phrase.Of("The load cells cannot be relied on now. Leave the rods on until the trip is reset.");
        string? loaded = Enumerable.Range(0, Unit.Links.Count).Where(column => !Unit.IsSlack(column)).Select(Unit.IdOf).FirstOrDefault();
        return loaded is null
            ? null
            : Phrase.Of($"{loaded}'s rods are carrying load. Lift clear and look at its pin.");
    }
}
