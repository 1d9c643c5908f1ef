using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>The slab has been set down. Wires, holes and, where those leave it in doubt, the level say how it rests.</summary>
internal sealed class LandingSurveyStage(LiftingUnit unit) : CrewStage(unit)
{
    /// <summary>For the wires' steady readings to forget the landing.</summary>
    private const int SettleCycles = 80;

    private int cycles;

    public override Phrase Doing => Phrase.Of("Finding how the slab rests on its pins.");

    private Landing Landing => new(Unit, Unit.Stroke);

    public override IEnumerable<Duty> Duties() => [];

    public override bool Tick() =>
        ++cycles >= SettleCycles && !Unit.WantsLevels && Unit.Links.CountStale(Unit.NowMs) == 0 && Landing.HasAllWitnesses();

    public override Phase? Finish() => Landing.Judge(unsupported: []) ? Phase.Release : Phase.Preload;
}
