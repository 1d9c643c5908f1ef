using LiftControl.Core.Protocol;

namespace LiftControl.Controller;

/// <summary>Each contactor's feedback contact must follow its coil.</summary>
internal sealed class ContactorWatch
{
    /// <summary>A contactor takes 30 ms; this is three cycles.</summary>
    private const int FollowMs = 150;

    /// <summary>The main contactor waits for the watchdog relay too.</summary>
    private const int MainFollowMs = 500;

    private long weldedMs;
    private long openMs;
    private long mainWeldedMs;
    private long mainOpenMs;
    private long mainHeldMs;

    public Breach Watch(in ColumnInputs inputs, in ColumnOutputs last, long elapsedMs)
    {
        // One long gap between steps is one sample, not a long disagreement.
        long sampleMs = Math.Min(elapsedMs, Timing.CycleMs);
        bool up = last.Motor == Direction.Up;
        bool down = last.Motor == Direction.Down;
        weldedMs = (inputs.UpClosed && !up) || (inputs.DownClosed && !down) ? weldedMs + sampleMs : 0;
        openMs = (up && !inputs.UpClosed) || (down && !inputs.DownClosed) ? openMs + sampleMs : 0;
        mainWeldedMs = inputs.MainClosed && !last.Main ? mainWeldedMs + sampleMs : 0;
        mainOpenMs = last.Main && !inputs.MainClosed ? mainOpenMs + sampleMs : 0;

        // A main contactor that drops out, once past its bounce, has lost its supply. It must not close again by itself.
        bool droppedOut = last.Main && !inputs.MainClosed && (last.Motor != Direction.Hold || mainHeldMs > Timing.CycleMs);
        mainHeldMs = last.Main && inputs.MainClosed ? mainHeldMs + sampleMs : 0;
        return Breach.Beyond(Cause.Runaway, weldedMs, FollowMs)
            .Or(droppedOut ? new Breach(Cause.PowerLost) : Breach.Beyond(Cause.PowerLost, mainOpenMs, MainFollowMs))
            .Or(Breach.Beyond(Cause.ContactorOpen, openMs, FollowMs))
            .Or(Breach.Beyond(Cause.MainWelded, mainWeldedMs, MainFollowMs));
    }
}
