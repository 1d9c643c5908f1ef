namespace LiftControl.Core.Protocol;

/// <summary>The times that columns and gateway agree on.</summary>
public static class Timing
{
    public const int CycleMs = 50;

    public const int ShortestExpiryMs = 100;

    public const int LongestExpiryMs = 1000;

    /// <summary>Silence stops the motors at the permit's expiry. This much later it is a trip, and only a person ends it.</summary>
    public const int SilenceGraceMs = 700;

    /// <summary>The watchdog relay drops when its pin has not toggled for this long.</summary>
    public const int WatchdogMs = 250;

    /// <summary>A reported height is smoothed. On a steady rise it is this late, which errs towards a low ceiling.</summary>
    public const int HeightLagMs = 117;

    public const int ContactorMs = 30;

    public const int CoastMs = 100;
}
