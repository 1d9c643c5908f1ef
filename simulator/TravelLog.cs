using LiftControl.Plant;

namespace LiftControl.Simulator;

/// <summary>What keeping step costs in steady travel: motor starts, and time.</summary>
internal sealed class TravelLog(LiftPlant plant)
{
    private readonly int[] starts = new int[plant.Site.Grid.Count];
    private readonly int[] lastStarts = new int[plant.Site.Grid.Count];
    private readonly double[] lastRiseMm = new double[plant.Site.Grid.Count];

    /// <summary>What each jack, flat out, would have needed for the travel since the last halt.</summary>
    private readonly double[] aloneS = new double[plant.Site.Grid.Count];

    private double earlierAloneS;
    private long travelledMs;
    private long? lastMs;

    public double MaxStartsPerHour => travelledMs == 0 ? 0 : starts.Max() * 3.6e6 / travelledMs;

    public double? TimeRatio => earlierAloneS + aloneS.Max() is > 0 and double neededS ? travelledMs / 1000.0 / neededS : null;

    public void Watch(bool travelling, long nowMs)
    {
        if (!travelling || plant.Rigged is not { } lift)
        {
            if (lastMs is not null)
                earlierAloneS += aloneS.Max();
            Array.Clear(aloneS);
            lastMs = null;
            return;
        }

        ReadOnlySpan<double> riseMm = plant.RiseMm(lift.Slabs[0]);
        for (int column = 0; column < starts.Length; column++)
        {
            double speedMmS = plant.LiftingMmS(column);
            if (lastMs is not null)
            {
                starts[column] += plant.Starts(column) - lastStarts[column];
                aloneS[column] += speedMmS > 0 ? (riseMm[column] - lastRiseMm[column]) / speedMmS : 0;
            }

            lastStarts[column] = plant.Starts(column);
            lastRiseMm[column] = riseMm[column];
        }

        travelledMs += nowMs - (lastMs ?? nowMs);
        lastMs = nowMs;
    }
}
