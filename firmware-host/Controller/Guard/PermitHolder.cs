using LiftControl.Core.Protocol;

namespace LiftControl.Controller;

/// <summary>
/// Decides which permit counts: the newest one that answers this boot's own recent report, in an epoch that it stood still in.
/// </summary>
internal sealed class PermitHolder(uint boot)
{
    private Permit latest;
    private Direction epochDirection;
    private bool stoodStillInEpoch;
    private bool resetAsked;

    /// <summary>The newest permit accepted, which may since have expired.</summary>
    public ref readonly Permit Latest => ref latest;

    /// <summary>What reports echo, to show the gateway that they are fresh.</summary>
    public uint HeardGateway { get; private set; }

    public long HeardStampMs { get; private set; }

    public bool Accept(in Permit permit, long nowMs)
    {
        bool newer = permit.EchoMs > latest.EchoMs
            || (permit.EchoMs == latest.EchoMs && permit.Gateway == latest.Gateway && permit.Serial > latest.Serial);
        if (!newer || !IsLive(permit, nowMs))
        {
            // A gateway that has not heard this boot yet cannot address it. Echoing its stamp is how the two meet.
            if (!IsLive(latest, nowMs) && (permit.Gateway != HeardGateway || permit.StampMs > HeardStampMs))
            {
                HeardGateway = permit.Gateway;
                HeardStampMs = permit.StampMs;
            }

            return false;
        }

        if (permit.Gateway != latest.Gateway || permit.Epoch != latest.Epoch)
        {
            epochDirection = Direction.Hold;
            stoodStillInEpoch = false;
            resetAsked = permit.Reset;
        }

        if (epochDirection == Direction.Hold)
            epochDirection = permit.Direction;
        latest = permit;
        HeardGateway = permit.Gateway;
        HeardStampMs = permit.StampMs;
        return true;
    }

    public bool HasPowerAt(long nowMs) => IsLive(latest, nowMs) && latest.Power;

    /// <summary>The way that the column may move now. An epoch has one direction, and begins from rest.</summary>
    public Direction DirectionAt(long nowMs) =>
        HasPowerAt(nowMs) && stoodStillInEpoch && latest.Direction == epochDirection ? epochDirection : Direction.Hold;

    public void NoteStill() => stoodStillInEpoch = true;

    /// <summary>True once for each epoch that opens with a reset.</summary>
    public bool TakeReset()
    {
        bool asked = resetAsked;
        resetAsked = false;
        return asked;
    }

    private bool IsLive(in Permit permit, long nowMs) =>
        permit.Boot == boot && permit.EchoMs <= nowMs && nowMs - permit.EchoMs <= permit.ExpiryMs;
}
