using LiftControl.Gateway.Access;
using LiftControl.Gateway.Control;
using LiftControl.Gateway.Journal;
using Microsoft.Extensions.Hosting.Systemd;

namespace LiftControl.Gateway;

/// <summary>The regular work that is kept off the control thread: telling the log and systemd's watchdog.</summary>
internal sealed class Housekeeping : IAsyncDisposable
{
    /// <summary>With no cycle for this long, the gateway counts as hung.</summary>
    public static readonly TimeSpan Stalled = TimeSpan.FromSeconds(1);

    private const int BeatsPerS = 4;

    private readonly PeriodicTimer timer = new(TimeSpan.FromSeconds(1.0 / BeatsPerS));
    private readonly Task running;

    public Housekeeping(Station station, Engine engine) => running = Task.Run(async () =>
    {
        SystemdNotifier systemd = new();
        string? journalFailure = null;
        string? accountsFailure = null;
        for (long beat = 1; await timer.WaitForNextTickAsync(); beat++)
        {
            Report(
                ref journalFailure,
                engine.Recorder.Failure,
                "The journal cannot be written, so no new lift will start.",
                "The journal is being written again.");
            Report(
                ref accountsFailure,
                station.Accounts?.Failure,
                "The users cannot be read, so everyone can only watch and STOP.",
                "The users can be read again.");
            if (beat % BeatsPerS == 0 && station.LatestAge < Stalled)
                systemd.Notify(new("WATCHDOG=1"));
            if (beat % (BeatsPerS * (long)RefusalLog.SummaryEvery.TotalSeconds) == 0)
                engine.Refusals.Summarise();
        }

        void Report(ref string? last, string? failure, string failed, string mended)
        {
            if (failure != last)
                engine.Log.Say(failure is null ? mended : $"{failed} {failure}");
            last = failure;
        }
    });

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await running;
    }
}
