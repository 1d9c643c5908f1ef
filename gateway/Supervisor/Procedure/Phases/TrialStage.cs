using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>
/// GBJ 130-90 9.3.5, before the first lift, and again after columns have been off together. Each is nudged by name; the person
/// standing there sees its screw turn and pulls its draw-wire. Only if the same column then reports the pull do name, jack and sensor
/// belong together.
/// </summary>
internal sealed class TrialStage(LiftingUnit unit) : CrewStage(unit)
{
    private const double PullMm = 10;

    private double lowestMm;
    private double highestMm;

    /// <summary>The column whose nudge has run and now awaits its pull and its confirmation; -1 for none.</summary>
    public int Nudged { get; private set; } = -1;

    public override Phrase Doing => Phrase.Of("Proving each column: its name, its jack and its sensor.");

    public void Await(int column)
    {
        Nudged = column;
        lowestMm = double.MaxValue;
        highestMm = double.MinValue;
    }

    public override bool Tick()
    {
        if (Nudged >= 0 && double.IsFinite(Unit.Links[Nudged].HeightMm))
        {
            lowestMm = Math.Min(lowestMm, Unit.Links[Nudged].HeightMm);
            highestMm = Math.Max(highestMm, Unit.Links[Nudged].HeightMm);
        }

        return false;
    }

    public override IEnumerable<Duty> Duties() => Unit.Site.Grid.Columns
        .Where(column => !State.Commissioned || State.Unproved.Contains(column.Index))
        .Select(column => new Duty(Chore.Nudged, column.Id, Obstacle:
        column.Index != Nudged ? Phrase.Of($"Nudge {column.Id} first.")
        : highestMm - lowestMm < PullMm ? Phrase.Of($"{column.Id}'s height sensor has not moved. Pull its wire out by a hand's width.")
        : null));

    public override Phase? Finish()
    {
        State.PassTrial();
        return Phase.Rig;
    }
}
