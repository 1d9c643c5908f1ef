using LiftControl.Plant;

namespace LiftControl.Cli.Rig;

/// <summary>The link faults at one column, laid over its real connection in both directions.</summary>
internal sealed class RigCable
{
    /// <summary>Longer than any permit lasts.</summary>
    private const int ReplayAfterMs = 2000;

    private volatile int delayMs;
    private volatile float loss;
    private volatile bool replays;

    public void Inject(Fault fault)
    {
        delayMs = fault.Kind == FaultKind.LinkDelay ? (int)fault.Value : delayMs;
        loss = Math.Max(loss, fault.Kind == FaultKind.LinkCut ? 1 : fault.Kind == FaultKind.LinkLoss ? (float)fault.Value : 0);
        replays |= fault.Kind == FaultKind.LinkReplay;
    }

    public void Carry<T>(T frame, Action<T> deliver)
    {
        if (Random.Shared.NextSingle() < loss)
            return;
        if (delayMs == 0)
            deliver(frame);
        else
            _ = LaterAsync(frame, deliver, delayMs);
        if (replays)
            _ = LaterAsync(frame, deliver, delayMs + ReplayAfterMs);
    }

    private static async Task LaterAsync<T>(T frame, Action<T> deliver, int afterMs)
    {
        await Task.Delay(afterMs);
        deliver(frame);
    }
}
