namespace LiftControl.Core.Protocol;

/// <summary>How a contactor's hourly rating is spent: some starts as they are wanted, and the rest evenly through the hour.</summary>
public readonly record struct StartAllowance(int StartsPerHour)
{
    private const double BurstShare = 0.12;

    /// <summary>The starts that a cold contactor may make with no wait between them.</summary>
    public double Burst => BurstShare * StartsPerHour;

    /// <summary>The time in which it earns one more.</summary>
    public double IntervalMs => 3_600_000 / (StartsPerHour - Burst);
}
