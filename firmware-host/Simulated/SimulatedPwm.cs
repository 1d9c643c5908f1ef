using System.Device.Pwm;

namespace LiftControl.FirmwareHost.Simulated;

/// <summary>A PWM channel and the converter behind it, which give a variable drive its share of full speed.</summary>
internal sealed class SimulatedPwm(Action<double> setShare) : PwmChannel
{
    private bool started;

    public override int Frequency { get; set; }

    public override double DutyCycle
    {
        get;
        set
        {
            field = value;
            setShare(started ? value : 0);
        }
    }

    public override void Start()
    {
        started = true;
        setShare(DutyCycle);
    }

    public override void Stop()
    {
        started = false;
        setShare(0);
    }
}
