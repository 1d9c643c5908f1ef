using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Gateway.Control;

/// <summary>Tells a replayed report from one that was only overtaken, for the log. The supervisor has refused both.</summary>
internal struct ReplayWatch
{
    private const int Window = 64;

    private uint boot;
    private long newest;

    /// <summary>Bit n is set if the report n before the newest has come.</summary>
    private ulong seen;

    public bool IsReplay(in Report report, Intake intake, uint gateway)
    {
        long behind = newest - report.Serial;
        if (intake is Intake.Accepted or Intake.Urgent)
        {
            seen = (report.Boot == boot && -behind < Window ? seen << (int)-behind : 0) | 1;
            boot = report.Boot;
            newest = report.Serial;
            return false;
        }

        // A column echoes no gateway, or an earlier one, only until it has heard this one.
        if (intake == Intake.Unproven)
            return boot != 0 && report.Gateway != 0 && report.Gateway != gateway;
        if (report.Boot != boot || behind >= Window)
            return true;
        bool again = (seen & (1UL << (int)behind)) != 0;
        seen |= 1UL << (int)behind;

        // A column sends a trip twice.
        return again && !report.Trip.Found;
    }
}
