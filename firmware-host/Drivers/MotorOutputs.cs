using System.Device.Pwm;
using LiftControl.Controller;
using LiftControl.Core.Columns;
using LiftControl.Core.Protocol;

namespace LiftControl.FirmwareHost.Drivers;

/// <summary>Puts a cycle's outputs on the pins. Whatever it is asked, it never closes one direction against the other.</summary>
internal sealed class MotorOutputs
{
    /// <summary>Between one direction opening and the other closing: the contactor's arc and the screw's coast, twice over.</summary>
    public const int DeadTimeMs = 300;

    private readonly Lines lines;
    private readonly PwmChannel? speed;
    private readonly TimeProvider time;
    private Direction closed;
    private Direction lastClosed;
    private long openedAt;

    public MotorOutputs(Lines lines, PwmChannel? speed, TimeProvider time)
    {
        this.lines = lines;
        this.speed = speed;
        this.time = time;
        speed?.DutyCycle = 0;
        speed?.Start();
    }

    /// <summary>Opens before it closes, and feeds the watchdog last: if any write fails, the relay goes unfed.</summary>
    public void Drive(in ColumnOutputs outputs)
    {
        if (outputs.Motor != closed && closed != Direction.Hold)
        {
            lines.Set(CoilOf(closed), high: false);
            lastClosed = closed;
            closed = Direction.Hold;
            openedAt = time.GetTimestamp();
        }

        lines.Set(Line.Main, outputs.Main);
        bool closing = outputs.Motor != closed && MayClose(outputs.Motor);
        double share = closing || closed != Direction.Hold ? outputs.SpeedShare : 0;
        if (speed is not null && speed.DutyCycle != share)
            speed.DutyCycle = share;
        if (closing)
        {
            closed = outputs.Motor;
            lines.Set(CoilOf(closed), high: true);
        }

        lines.Set(Line.Watchdog, outputs.Watchdog);
    }

    private static Line CoilOf(Direction direction) => direction == Direction.Up ? Line.Up : Line.Down;

    private bool MayClose(Direction direction)
    {
        bool otherIsIn = lines.IsHigh(direction == Direction.Up ? Line.DownFeedback : Line.UpFeedback);
        bool reversing = (int)direction * (int)lastClosed < 0;
        return !otherIsIn && (!reversing || time.GetElapsedTime(openedAt).TotalMilliseconds >= DeadTimeMs);
    }
}
