using LiftControl.Plant;

namespace LiftControl.Simulator;

/// <summary>How the network treats every frame.</summary>
/// <param name="Repeat">The share of frames that arrive twice.</param>
public sealed record LinkSettings(int LeastDelayMs = 2, int MostDelayMs = 20, double Loss = 0.001, double Repeat = 0)
{
    /// <summary>About once in five minutes, each way of each link stalls for up to this long, and then delivers all that it held.</summary>
    public int BurstMs { get; init; }
}

/// <summary>One way of one column's connection. Each frame has its own delay, so frames overtake each other.</summary>
internal sealed class Link<TFrame>(LinkSettings settings, Dice dice)
    where TFrame : struct
{
    /// <summary>A minute's frames. What does not fit is lost.</summary>
    private const int MostInFlight = 1200;

    /// <summary>Five minutes' frames.</summary>
    private const double FramesPerBurst = 6000;

    private const int KeepEvery = 29;
    private const int MostKept = 64;

    private readonly List<TFrame> kept = [];
    private long sent;
    private long stalledUntilMs;

    public LinkSettings Settings { get; set; } = settings;

    public FrameQueue<TFrame> InFlight { get; } = new();

    public int ExtraDelayMs { get; set; }

    /// <summary>1 is a cut cable.</summary>
    public double ExtraLoss { get; set; }

    /// <summary>With each frame comes an old one: from a moment ago, or from any time since the start.</summary>
    public bool Replays { get; set; }

    public void Send(in TFrame frame, long nowMs)
    {
        if (Settings.BurstMs > 0 && dice.Chance(1 / FramesPerBurst))
            stalledUntilMs = Math.Max(stalledUntilMs, nowMs + dice.Below(Settings.BurstMs + 1));
        Launch(frame, nowMs);
        if (Settings.Repeat > 0 && dice.Chance(Settings.Repeat))
            Launch(frame, nowMs);
        if (Replays && kept.Count > 0)
        {
            Launch(dice.Pick(kept), nowMs);
            Launch(frame, nowMs + dice.Below(2000));
        }

        if (sent++ % KeepEvery != 0)
            return;
        if (kept.Count < MostKept)
            kept.Add(frame);
        else
            kept[dice.Below(MostKept)] = frame;
    }

    /// <summary>The next frame to have arrived by this time.</summary>
    public bool TryTake(long byMs, out TFrame frame, out long arrivedMs)
    {
        arrivedMs = 0;
        bool arrived = InFlight.HasArrived(byMs);
        frame = arrived ? InFlight.Take(out arrivedMs) : default;
        return arrived;
    }

    private void Launch(in TFrame frame, long nowMs)
    {
        if (dice.Chance(Settings.Loss + ExtraLoss) || InFlight.Count == MostInFlight)
            return;
        int delayMs = Settings.LeastDelayMs + dice.Below(Settings.MostDelayMs - Settings.LeastDelayMs + 1);
        InFlight.Add(frame, arrivesMs: Math.Max(nowMs, stalledUntilMs) + ExtraDelayMs + delayMs);
    }
}
