using LiftControl.Controller;
using LiftControl.Core;
using LiftControl.Core.Columns;
using LiftControl.Link;

namespace LiftControl.FirmwareHost.Drivers;

/// <summary>A jack as hardware/ wires it. Each bus is sampled apart from the cycle, which only picks up the latest values.</summary>
internal sealed class WiredJack : IJack, IDisposable
{
    /// <summary>So that uneven edges and a late look still leave no state unseen.</summary>
    private const int LooksPerPulse = 4;

    private readonly Devices devices;
    private readonly Lines lines;
    private readonly MotorOutputs motor;
    private readonly QuadratureDecoder pulses;
    private readonly HeightConverter height;
    private readonly ChannelConverter channels;
    private readonly Dictionary<Sensor, (LoopCurrent Current, Scale Scale)> sensors;
    private readonly double pulseMm;
    private readonly int pulseLookMs;

    /// <summary>Takes the devices over. Every output is off when it returns.</summary>
    public WiredJack(ColumnConfig config, Devices devices, TimeProvider time)
    {
        pulseMm = config.Calibration.PulseMm;
        pulseLookMs = (int)Math.Min(LoopCurrent.SampleMs, 1000 * pulseMm / config.SpeedMmS / LooksPerPulse);
        if (pulseLookMs == 0)
        {
            throw new BadInputException($"jack.speed_mm_s is {config.SpeedMmS}; "
                + $"with pulses of {pulseMm} mm this column can count up to {1000 * pulseMm / LooksPerPulse} mm/s.");
        }

        this.devices = devices;
        lines = new(devices.Gpio, config.Wiring);
        motor = new(lines, devices.Pwm, time);
        pulses = new(lines.IsHigh(Line.PulseA), lines.IsHigh(Line.PulseB));
        sensors = Sensor.All.ToDictionary(sensor => sensor, sensor => (new LoopCurrent(time), config.ScaleOf(sensor)));
        height = new(devices.I2c, sensors[Sensor.Height].Current);
        channels = new(devices.Spi, [.. config.Wiring.Channels.Select(input => (input.Value, sensors[input.Key].Current))]);
    }

    public long SkippedPulses => pulses.Skips;

    public double CurrentMa(Sensor sensor) => sensors[sensor].Current.Ma;

    public double Value(Sensor sensor) => sensors[sensor].Scale.ValueAt(CurrentMa(sensor));

    /// <summary>A thread for each bus, so that one that hangs costs only its own sensors.</summary>
    public Task[] StartSampling(CancellationToken stop) =>
    [
        Metronome.RunAsync("pulses", pulseLookMs, SamplePulses, stop),
        Metronome.RunAsync("height", LoopCurrent.SampleMs, height.Sample, stop),
        Metronome.RunAsync("channels", LoopCurrent.SampleMs, channels.Sample, stop),
    ];

    /// <summary>Every bus once, for a caller that keeps its own time and can afford to wait.</summary>
    public void Sample()
    {
        SamplePulses();
        height.Sample();
        channels.Sample();
    }

    public ColumnInputs Read() => new()
    {
        HeightMm = Value(Sensor.Height),
        ScrewMm = pulses.Count * pulseMm,
        LoadKn = Value(Sensor.Load),
        UpClosed = lines.IsHigh(Line.UpFeedback),
        DownClosed = lines.IsHigh(Line.DownFeedback),
        MainClosed = lines.IsHigh(Line.MainFeedback),
        AtTop = lines.IsHigh(Line.TopLimit),
        AtBottom = lines.IsHigh(Line.BottomLimit),
        EmergencyStop = lines.IsHigh(Line.EmergencyStop),
        WindMS = Math.Max(0, Value(Sensor.Wind)),
        PlumbMm = double.Hypot(Value(Sensor.PlumbX), Value(Sensor.PlumbY)),
        DriftMm = double.Hypot(Value(Sensor.DriftX), Value(Sensor.DriftY)),
    };

    public void Drive(in ColumnOutputs outputs) => motor.Drive(outputs);

    public void Dispose()
    {
        lines.Dispose();
        devices.Pwm?.Dispose();
        channels.Dispose();
        devices.I2c.Dispose();
    }

    private void SamplePulses() => pulses.Add(lines.IsHigh(Line.PulseA), lines.IsHigh(Line.PulseB));
}
