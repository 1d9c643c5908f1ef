using System.Globalization;
using ScottPlot;

namespace LiftControl.Dashboard.Charts;

/// <summary>Numbers every step of a programme, or every second, fifth, tenth and so on where the chart is too narrow for that.</summary>
internal sealed class StepTicks(int steps) : ITickGenerator
{
    private const double DigitPx = 0.6 * ChartStyle.FontPx;
    private const double BetweenLabelsPx = 8;

    private static readonly int[] RoundSteps = [1, 2, 5, 10, 20, 50, 100, 200, 500];

    public Tick[] Ticks { get; private set; } = [];

    public int MaxTickCount { get; set; } = int.MaxValue;

    public void Regenerate(CoordinateRange range, Edge edge, PixelLength size, Paint paint, LabelStyle labelStyle)
    {
        double labelPx = (LabelOf(steps).Length * DigitPx) + BetweenLabelsPx;
        double stepPx = size.Length / range.Length;
        int every = RoundSteps.FirstOrDefault(round => round * stepPx >= labelPx, Math.Max(1, steps));
        Ticks = [.. Enumerable.Range(0, (steps / every) + 1).Select(index => Tick.Major(index * every, LabelOf(index * every)))];
    }

    private static string LabelOf(int step) => step.ToString(CultureInfo.InvariantCulture);
}
