using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>A person's STOP holds: a move that was sent before its sender could have seen the stop is refused.</summary>
internal sealed class StopHold(LiftingUnit unit)
{
    /// <summary>A sender who does not say what they saw is taken not to have seen another's stop for this long.</summary>
    private const int UnseenMs = 1000;

    private long? stoppedMs;

    private UnitState State => unit.State;

    public void Stop(string by)
    {
        State.Stop(by);
        stoppedMs = unit.NowMs;
    }

    public CommandRefusal? Against(Command command, string by)
    {
        bool unseen = command.SeenStops is { } seen
            ? seen < State.Stops
            : State.StoppedBy is { } stopper && stopper != by && unit.NowMs - stoppedMs < UnseenMs;
        return command.Moves() && unseen
            ? new CommandRefusal(RefusalCode.StoppedSince,
                Phrase.Of("STOP was pressed after this was sent. Find out why; then give it again if the slab should move."))
            : null;
    }
}
