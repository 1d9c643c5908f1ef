using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>The slab hangs above its holes. Each column gets its pin and its shims, and each is confirmed.</summary>
internal sealed class PinStage(LiftingUnit unit) : CrewStage(unit)
{
    public override Phrase Doing => new("The slab hangs clear of its holes, for pins and shims.", "板已提过停歇孔，等待穿承重销、放垫片。");

    public override IEnumerable<Duty> Duties()
    {
        Phrase? obstacle = State.Pins.SurveyedMm.Contains(null)
            ? new("Enter every hole's surveyed level first.", "请先录入各柱孔底实测标高。")
            : null;
        return Unit.Site.Grid.Columns.Select(column => new Duty(Chore.Pin, column.Id, Obstacle: obstacle));
    }

    public override Phase? Finish() => Phase.SetDown;
}
