using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Controller;

/// <summary>What a column knows of its own jack. No permit can raise these.</summary>
public sealed record ColumnSettings(DriveKind Drive, double SpeedMmS, double CapacityKn)
{
    /// <summary>How long a variable drive takes to wake after its main contactor has closed.</summary>
    public int ReadyMs { get; init; } = JackDesign.UsualReadyMs;

    /// <summary>A variable drive's time from rest to full speed.</summary>
    public int RampMs { get; init; } = JackDesign.UsualRampMs;

    /// <summary>What the contactors of a contactor drive are rated for.</summary>
    public int StartsPerHour { get; init; } = JackDesign.UsualStartsPerHour;

    public static ColumnSettings Of(JackDesign jacks) => new(jacks.Drive, jacks.SpeedMmS, jacks.CapacityKn)
    {
        ReadyMs = jacks.ReadyMs,
        RampMs = jacks.RampMs,
        StartsPerHour = jacks.StartsPerHour,
    };

    internal Motion Motion => new(Drive, SpeedMmS);
}
