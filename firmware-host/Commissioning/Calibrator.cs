using System.Globalization;
using LiftControl.Core;
using LiftControl.Core.Columns;
using LiftControl.FirmwareHost.Drivers;

namespace LiftControl.FirmwareHost.Commissioning;

/// <summary>Asks a fitter for a sensor's true value at two or more points, and measures its current at each.</summary>
internal sealed class Calibrator(Bench bench, TextReader input, TextWriter output)
{
    /// <summary>A quarter of the range. Over less, an error at either point grows more than fourfold at the far end.</summary>
    private const double LeastSpanMa = 4;

    /// <summary>0.1 % of the range.</summary>
    private const double SteadyMa = 0.016;

    /// <summary>A slip of the finger costs one point, not the run: it is asked for again.</summary>
    public Scale Run(Sensor sensor, int count)
    {
        List<ScalePoint> points = [];
        while (points.Count < count)
        {
            output.Write(
                $"Point {points.Count + 1} of {count}: hold the {sensor.Name} sensor steady, and type the true value in {sensor.Unit}: ");
            string typed = input.ReadLine()
                ?? throw new BadInputException($"The input ended after {points.Count} of {count} points. Nothing was changed.");
            output.WriteLine(Take(sensor, typed, points));
        }

        Scale scale = new(points);
        double spanMa = scale.Points[^1].CurrentMa - scale.Points[0].CurrentMa;
        return spanMa >= LeastSpanMa ? scale
            : throw new BadInputException($"The points span {spanMa:0.00} mA; they must span at least {LeastSpanMa}. Nothing was changed.");
    }

    private string Take(Sensor sensor, string typed, List<ScalePoint> points)
    {
        if (!double.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || !Calibration.Values.Contains(value))
            return $"That is not a number {Calibration.Values}, such as 1800.5. Try again.";

        LoopReading signal = bench.Measure()[sensor];
        if (!Scale.IsLive(signal.MeanMa))
            return $"The sensor gives no value: {SignalState.Of(signal.MeanMa)}. Mend that and try again.";
        if (signal.NoiseMa > SteadyMa)
            return $"The signal wandered by {signal.NoiseMa:0.000} mA, and {SteadyMa} is allowed. Let it settle and try again.";

        ScalePoint point = new(Math.Round(signal.MeanMa, 5), value);
        try
        {
            _ = points.Count == 0 ? null : new Scale([.. points, point]);
        }
        catch (BadInputException misfit)
        {
            return $"{misfit.Message} Try again.";
        }

        points.Add(point);
        return $"{point.CurrentMa:0.000} mA is {value} {sensor.Unit}.";
    }
}
