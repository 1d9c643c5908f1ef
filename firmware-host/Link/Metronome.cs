using System.Diagnostics;

namespace LiftControl.Link;

/// <summary>Repeats an action on a thread of its own, so that a busy thread pool cannot make it late.</summary>
internal static class Metronome
{
    /// <summary>Ends when it is stopped, or faults with whatever the action throws. Beats that were missed are not made up.</summary>
    public static Task RunAsync(string name, int periodMs, Action beat, CancellationToken stop) =>
        RunAsync(name, periodMs, _ => beat(), stop);

    /// <param name="beat">Given the time that it was due: a whole number of periods after the first, in milliseconds.</param>
    public static Task RunAsync(string name, int periodMs, Action<long> beat, CancellationToken stop) => Task.Factory.StartNew(
        () =>
        {
            Thread.CurrentThread.Name = name;
            Stopwatch clock = Stopwatch.StartNew();
            for (long dueMs = 0; !stop.IsCancellationRequested;)
            {
                beat(dueMs);
                long nowMs = clock.ElapsedMilliseconds;
                dueMs = Math.Max(dueMs + periodMs, nowMs - (nowMs % periodMs));
                Thread.Sleep((int)Math.Max(0, dueMs - nowMs));
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);
}
