using System.Diagnostics;
using LiftControl.Core;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Gateway.Control;

/// <summary>
/// Puts each command on disk before the supervisor sees it, and its result before the sender hears of it. A stop goes past the queue,
/// and cancels any move that it overtakes.
/// </summary>
internal sealed class CommandQueue(Func<ControlLoop> loop, JournalWriter writer, Action<Entry> journal) : IDisposable
{
    private static readonly TimeSpan RepeatedStop = TimeSpan.FromSeconds(1);

    private static readonly Reply Overtaken = Reply.Refused(RefusalCode.StoppedSince, Phrase.Of(
        "A stop came before this command could take effect. Give it again if the slab should move."));

    private static readonly Reply NotRunning = Reply.Refused(RefusalCode.Unavailable, Phrase.Of(
        "The gateway is not running, so the motors are stopped. Wait for it to come back."));

    private readonly SemaphoreSlim turn = new(1);

    /// <summary>Who has stopped lately, with no other command since. Touched only under the loop's lock.</summary>
    private readonly HashSet<(string By, Command Command)> stoppers = [];

    private long stops;
    private long jogEnds;
    private long stoppersSince;

    /// <summary>The gateway is shutting down, and starts no more moves.</summary>
    public bool Closing { get; set; }

    public async Task<Reply> SendAsync(Command command, string by)
    {
        if (command is Command.Stop or Command.EndJog)
            return Stop(command, by);
        if (command is Command.HoldJog)
            return loop().Execute(command, by) ?? NotRunning;

        long stopsBefore = Volatile.Read(ref stops);
        long jogEndsBefore = Volatile.Read(ref jogEnds);
        return await InTurnAsync(async () =>
        {
            // If the disk has failed the command goes on, and the supervisor takes only what brings the slab to rest.
            journal(new Entry.Requested(command, by));
            await writer.FlushAsync();
            if (loop().Execute(command, by, Take) is not { } reply)
                return Closing || StillWanted() ? NotRunning : Overtaken;
            // A jog's lease is running, and its sender renews it only after the reply.
            if (command is not Command.Jog)
                await writer.FlushAsync();
            return reply;
        });

        bool Take()
        {
            ForgetStops();
            return StillWanted();
        }

        bool StillWanted() => AccessControl.OnlyInforms(command) || !(Closing || Stopped());

        bool Stopped() =>
            Volatile.Read(ref stops) != stopsBefore || (command is Command.Jog && Volatile.Read(ref jogEnds) != jogEndsBefore);
    }

    /// <summary>Does something while no command but a stop can be taken.</summary>
    public async Task<Reply> InTurnAsync(Func<Task<Reply>> action)
    {
        await turn.WaitAsync();
        try
        {
            return await action();
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose() => turn.Dispose();

    private Reply Stop(Command command, string by)
    {
        Interlocked.Increment(ref command is Command.Stop ? ref stops : ref jogEnds);
        // Stops are never rate-limited, so one that is repeated with nothing to stop must cost neither a step nor an event.
        return loop().Execute(command, by, () =>
        {
            if (Stopwatch.GetElapsedTime(stoppersSince) > RepeatedStop)
                ForgetStops();
            return stoppers.Add((by, command)) || (command is Command.Stop && loop().Moving);
        }) ?? Reply.Done;
    }

    private void ForgetStops()
    {
        stoppers.Clear();
        stoppersSince = Stopwatch.GetTimestamp();
    }
}
