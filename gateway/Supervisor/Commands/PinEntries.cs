using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>
/// Takes a person's second thoughts about one pin, for as long as the slab hangs clear of it. Each returns why not, or null.
/// </summary>
internal sealed class PinEntries(LiftingUnit unit, Sequencer sequencer)
{
    public CommandRefusal? Undo(int column)
    {
        if (unit.State.WhoDid(Chore.Pin, unit.IdOf(column)) is null)
            return new CommandRefusal(RefusalCode.WrongState, Phrase.Of($"{unit.IdOf(column)}'s pin is not confirmed."));
        Reopen(column);
        return null;
    }

    public CommandRefusal? ReportMisfit(int column, string by)
    {
        if (unit.State.Pins is not { ShimsMm: not null } pins || pins.SurveyedMm[column] is null)
            return new CommandRefusal(RefusalCode.WrongState, Phrase.Of($"{unit.IdOf(column)} has no shims until its hole is surveyed."));
        unit.Shims.StrikeOut(column);
        pins.NoteMisfit(column, by);

        // Whoever has tried the shims has the pin in.
        unit.Stroke.ExpectPins();
        Reopen(column);
        return null;
    }

    private void Reopen(int column)
    {
        unit.State.Withdraw(Chore.Pin, unit.IdOf(column));
        if (unit.State.Phase == Phase.SetDown)
            sequencer.Enter(Phase.Pin);
    }
}
