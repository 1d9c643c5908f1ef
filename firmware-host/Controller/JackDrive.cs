using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Controller;

/// <summary>Runs the jack up to its permit's bounds and stops it there, allowing for the coast. It needs no message to stop.</summary>
internal sealed class JackDrive(ColumnSettings settings)
{
    /// <summary>The starts that are left to a column that wakes under a slab, and cannot know how many it has just made.</summary>
    private const int StartsAfterRestart = 4;

    private readonly Motion motion = settings.Motion;
    private readonly StartAllowance allowance = new(settings.StartsPerHour);
    private readonly double startsEarnedPerMs = 1 / new StartAllowance(settings.StartsPerHour).IntervalMs;
    private double? startsSpent;
    private long? mainClosedMs;
    private long lastMs;

    /// <summary>The share of full speed to run at; 0 is off. Call it once a step.</summary>
    public double SpeedShare(Direction direction, in Permit permit, double heightMm, in ColumnInputs inputs, in ColumnOutputs last,
        long nowMs)
    {
        mainClosedMs = inputs.MainClosed ? mainClosedMs ?? nowMs : null;
        startsSpent = startsSpent is { } spent ? Math.Max(0, spent - ((nowMs - lastMs) * startsEarnedPerMs))
            : inputs.LoadKn > Rods.MostUnriggedKn(settings.CapacityKn) ? allowance.Burst - StartsAfterRestart : 0;
        lastMs = nowMs;
        if (direction == Direction.Hold || !inputs.MainClosed)
            return 0;

        // Every comparison is written so that NaN stops the motor.
        bool running = last.Motor == direction;
        int sign = (int)direction;
        double roomMm = sign * (permit.ScrewBoundMm - inputs.ScrewMm);
        if (permit.RodKnPerMm > 0)
            roomMm = Math.Min(roomMm, sign * (permit.HeightBoundMm - heightMm));
        double neededMm = running ? motion.StoppingMm : Math.Max(permit.RestartMm, motion.StartingMm);
        bool hasRoom = roomMm > neededMm && sign * (permit.LoadBoundKn - inputs.LoadKn) > 0;
        if (!hasRoom || permit.SpeedShare == 0)
            return 0;

        if (motion.Drive == DriveKind.Contactor)
            return running || TakeStart() ? 1 : 0;
        bool awake = nowMs - mainClosedMs >= settings.ReadyMs;
        return awake ? Math.Max(Motion.CreepShare, Math.Min(permit.SpeedShare, roomMm / (motion.SpeedMmS * Motion.ApproachS))) : 0;
    }

    /// <summary>
    /// A contactor that has made all the starts that it is rated for must wait. Waiting slows a lift, and cannot bend a slab.
    /// </summary>
    private bool TakeStart()
    {
        if (startsSpent + 1 > allowance.Burst)
            return false;
        startsSpent++;
        return true;
    }
}
