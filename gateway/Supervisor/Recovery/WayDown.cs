namespace LiftControl.Supervision;

/// <summary>Picks the nearest rest for a slab, and turns the procedure towards it.</summary>
internal sealed class WayDown(LiftingUnit unit, Sequencer sequencer)
{
    private UnitState State => unit.State;

    /// <summary>
    /// Stops whatever moves. Afterwards the phase's move, or the crew's work in it, leads to rest: on this stroke's pins if the crew
    /// has begun to put them in, and otherwise back where the stroke began.
    /// </summary>
    public void MakeSafe()
    {
        sequencer.Runner.Stop();
        if (State.Stroke is not { } stroke)
            return;
        stroke.MakeSafe();
        if (stroke.Returning || State.Phase is Phase.SetDown or Phase.Survey or Phase.Release)
            return;

        if (sequencer.Position == Position.Resting)
            sequencer.Enter(Phase.Preload);
        else if (stroke.PinsIn && State.Phase is Phase.Preload or Phase.LiftClear)
            TryThePinsAgain();
        else if (State.Phase != Phase.Pin || State.Confirmed.TrueForAll(done => done.Chore != Chore.Pin) || sequencer.PinsHaveFailed)
            TurnBack(pinsMayBeIn: State.Phase == Phase.Pin && State.Pins.ShimsMm is not null);
    }

    /// <param name="pinsMayBeIn">The crew has been told what shims to use, and may be ahead of its confirmations.</param>
    public void TurnBack(bool pinsMayBeIn)
    {
        if (pinsMayBeIn)
            unit.Stroke.ExpectPins();
        if (!unit.Stroke.Returning)
            sequencer.TurnBack();
    }

    /// <summary>Pins that left the slab hanging must be put right first, and for that it goes on being lifted clear.</summary>
    private void TryThePinsAgain()
    {
        if (!State.Pins.LeftHanging)
            sequencer.Enter(Phase.SetDown);
    }
}
