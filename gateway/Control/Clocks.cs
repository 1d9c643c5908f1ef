using System.Diagnostics;

namespace LiftControl.Gateway.Control;

/// <summary>The gateway's two clocks, in milliseconds.</summary>
/// <param name="MonotonicMs">All control and all order rest on this one.</param>
/// <param name="WallMs">Only watched, so that the journal can say when it was set.</param>
internal sealed record Clocks(Func<long> MonotonicMs, Func<long> WallMs)
{
    public static Clocks Real()
    {
        Stopwatch running = Stopwatch.StartNew();
        return new(() => running.ElapsedMilliseconds, () => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds());
    }

    internal long WallAheadMs => WallMs() - MonotonicMs();
}
