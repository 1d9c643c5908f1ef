using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>The slab hangs above its holes. Each column gets its pin and its shims, and each is confirmed.</summary>
internal sealed class PinStage(LiftingUnit unit) : CrewStage(unit)
{
    public override Phrase Doing => Phrase.Of("The slab hangs clear of its holes, for pins and shims.");

    public override IEnumerable<Duty> Duties()
    {
        Phrase? obstacle = State.Pins.SurveyedMm.Contains(null)
            ? Phrase.Of("Enter every hole's surveyed level first.")
            : null;
        return Unit.Site.Grid.Columns.Select(column => new Duty(Chore.Pin, column.Id, Obstacle: obstacle));
    }

    public override Phase? Finish() => Phase.SetDown;
}
