using LiftControl.Dashboard.Words;
using ScottPlot.TickGenerators;

namespace LiftControl.Dashboard.Charts;

/// <summary>A stretch of time across a chart, in seconds from its start.</summary>
internal sealed record TimeAxis(DateTimeOffset From, DateTimeOffset To, int WidthPx)
{
    private const int PxPerTick = 85;
    private const int DayS = 86_400;

    private static readonly double[] RoundS = [5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, DayS];

    public double LengthS => Math.Max(1, (To - From).TotalSeconds);

    public double X(DateTimeOffset time) => (time - From).TotalSeconds;

    /// <summary>At round times of the site's day.</summary>
    public NumericManual Ticks()
    {
        double leastS = LengthS * PxPerTick / WidthPx;
        double everyS = RoundS.FirstOrDefault(round => round >= leastS, DayS * Math.Ceiling(leastS / DayS));
        string format = everyS < 60 ? "HH:mm:ss" : everyS >= DayS ? "MM-dd" : LengthS > DayS ? "MM-dd HH:mm" : "HH:mm";
        NumericManual ticks = new();
        double intoDayS = From.ToLocalTime().TimeOfDay.TotalSeconds;
        for (double x = (Math.Ceiling(intoDayS / everyS) * everyS) - intoDayS; x <= LengthS; x += everyS)
            ticks.AddMajor(x, Figures.Clock(From.AddSeconds(x + 0.001), format));
        return ticks;
    }
}
