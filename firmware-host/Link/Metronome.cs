using System.Diagnostics;

namespace LiftControl.Link;

/// <summary>Repeats an action on a thread of its own, so that a busy thread pool cannot make it late.</summary>
internal static class Metronome
{
    /// <summary>Ends when it is stopped, or faults with whatever the action throws. Beats that were missed are not made up.</summary>
    public static Task RunAsync(string name, int periodMs, Action beat, CancellationToken stop) => Task.Factory.StartNew(
        () =>
        {
            Thread.CurrentThread.Name = name;
            Stopwatch clock = Stopwatch.StartNew();
            for (long dueMs = periodMs; !stop.IsCancellationRequested; dueMs += periodMs)
            {
                beat();
                long nowMs = clock.ElapsedMilliseconds;
                dueMs = Math.Max(dueMs, nowMs);
                Thread.Sleep((int)(dueMs - nowMs));
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);
}
