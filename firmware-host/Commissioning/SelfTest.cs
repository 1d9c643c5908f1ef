using LiftControl.Controller;
using LiftControl.Core.Columns;
using LiftControl.Core.Protocol;
using LiftControl.FirmwareHost.Drivers;

namespace LiftControl.FirmwareHost.Commissioning;

/// <summary>How one check came out. Only a failure keeps a column from service.</summary>
internal enum SelfTestVerdict
{
    Pass,
    Note,
    Fail,
}

/// <summary>One line of the self-test.</summary>
internal sealed record Check(string What, SelfTestVerdict Verdict, string Found)
{
    public static Check That(string what, bool passed, string good, string bad) =>
        new(what, passed ? SelfTestVerdict.Pass : SelfTestVerdict.Fail, passed ? good : bad);
}

/// <summary>Proves a column's wiring without turning its motor: the main contactor and a direction are never closed together.</summary>
internal sealed class SelfTest(ColumnConfig config, Bench bench)
{
    /// <summary>What the column's guard allows the main contactor, with its relay.</summary>
    private const int CloseMs = 500;

    /// <summary>What it allows any contactor whose relay is in already.</summary>
    private const int OpenMs = 150;

    /// <summary>The relay's time and its contactor's, and two samples.</summary>
    private const int RelayDropMs = Timing.WatchdogMs + Timing.ContactorMs + (2 * LoopCurrent.SampleMs);

    /// <summary>The noise that the controller is tuned for: see hardware/accuracy.md.</summary>
    private const double HeightNoiseMm = 0.03;

    private const double LoadNoiseShare = 0.0005;

    /// <summary>Lazy: each check runs as it is asked for. No contactor is worked after anything in the safety circuit has failed.</summary>
    public IEnumerable<Check> Run()
    {
        Dictionary<Sensor, LoopReading> signals = bench.Measure();
        foreach (Sensor sensor in Sensor.All)
            yield return Signal(sensor, signals[sensor]);

        ColumnInputs inputs = bench.Inputs;
        yield return Check.That("limit switches", !(inputs.AtTop && inputs.AtBottom),
            inputs.AtTop ? "at the top" : inputs.AtBottom ? "at the bottom" : "between the two",
            "both are open: check their cable and its 24 V");

        Func<Check>[] circuit =
        [
            () => Check.That("emergency stop", !inputs.EmergencyStop, "this button is released",
                "this button is pressed, or its wire is broken"),
            () => Check.That("contactors at rest", Closed(inputs) == "", "all are open",
                $"{Closed(inputs)} reads closed: welded, or its feedback wire is broken"),
            SteadyLevel,
            () => Contactor("main", Direction.Hold),
            RelayDrop,
            () => Contactor("up", Direction.Up),
            () => Contactor("down", Direction.Down),
        ];
        foreach (Func<Check> run in circuit)
        {
            Check check = run();
            bench.Hold(Direction.Hold, main: false, feedWatchdog: false, MotorOutputs.DeadTimeMs, _ => false);
            yield return check;
            if (check.Verdict == SelfTestVerdict.Fail)
            {
                yield return new("safety circuit", SelfTestVerdict.Note, "not tried any further");
                yield break;
            }
        }
    }

    private static string Closed(ColumnInputs inputs) => string.Join(
        " and ",
        new[] { inputs.MainClosed ? "main" : null, inputs.UpClosed ? "up" : null, inputs.DownClosed ? "down" : null }.OfType<string>());

    private Check Signal(Sensor sensor, LoopReading signal)
    {
        bool needed = sensor == Sensor.Height || sensor == Sensor.Load;
        if (!needed && signal.MeanMa < Scale.LeastMa)
            return new(sensor.Name, SelfTestVerdict.Note, "not fitted");
        if (!Scale.IsLive(signal.MeanMa))
            return new(sensor.Name, SelfTestVerdict.Fail, SignalState.Of(signal.MeanMa));

        Scale scale = config.ScaleOf(sensor);
        double noise = signal.NoiseMa * Math.Abs(scale.ValueAt(20) - scale.ValueAt(4)) / 16;
        double mostNoise = sensor == Sensor.Height ? HeightNoiseMm : needed ? LoadNoiseShare * config.CapacityKn : double.PositiveInfinity;
        string found = $"{signal.MeanMa:0.000} mA is {scale.ValueAt(signal.MeanMa):0.0} {sensor.Unit}, noise {noise:0.000}";
        return noise > mostNoise
            ? new(sensor.Name, SelfTestVerdict.Fail, $"{found}, above {mostNoise:0.###}: keep it still, and check the cable's screen")
            : config.Calibration.Scales.ContainsKey(sensor) ? new(sensor.Name, SelfTestVerdict.Pass, found)
            : new(sensor.Name, SelfTestVerdict.Note, $"{found}; not calibrated");
    }

    private Check SteadyLevel() => Check.That(
        "watchdog at rest",
        bench.Hold(Direction.Hold, main: true, feedWatchdog: false, CloseMs, inputs => inputs.MainClosed) is null,
        "a steady level closes nothing",
        "the main contactor closed without a toggle: the relay is welded or bridged");

    private Check Contactor(string name, Direction direction)
    {
        string what = $"{name} contactor";
        int? closedMs =
            bench.Hold(direction, main: direction == Direction.Hold, feedWatchdog: true, CloseMs, inputs => Closed(inputs) != "");
        string closed = Closed(bench.Inputs);
        int? openedMs = bench.Hold(Direction.Hold, main: false, feedWatchdog: true, OpenMs, inputs => Closed(inputs) == "");
        return closedMs is null
            ? new(what, SelfTestVerdict.Fail,
                $"did not close in {CloseMs} ms: check the emergency-stop loop, the watchdog relay, its coil and its feedback")
            : closed != name ? new(what, SelfTestVerdict.Fail, $"{closed} answered: the wires are crossed")
            : Check.That(what, openedMs is not null, $"closed in {closedMs} ms, opened in {openedMs} ms", $"did not open in {OpenMs} ms");
    }

    /// <summary>What a dead program leaves behind: the main contactor's pin high, and the toggle stopped.</summary>
    private Check RelayDrop()
    {
        bench.Hold(Direction.Hold, main: true, feedWatchdog: true, CloseMs, _ => false);
        bool held = bench.Inputs.MainClosed;
        int? droppedMs = bench.Hold(Direction.Hold, main: true, feedWatchdog: false, RelayDropMs, inputs => !inputs.MainClosed);
        return !held ? new("watchdog relay", SelfTestVerdict.Fail, "does not hold on a toggle every 50 ms")
            : droppedMs is null ? new("watchdog relay", SelfTestVerdict.Fail, $"still in after {RelayDropMs} ms: shorten its time")
            : new("watchdog relay", SelfTestVerdict.Pass, $"opened the main contactor {droppedMs} ms after the last toggle");
    }
}
