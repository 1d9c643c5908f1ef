namespace LiftControl.Plant;

/// <summary>How much the sensors remember over the time since the plant last advanced. It is the same at every column.</summary>
/// <param name="GustKept">The share of the last gust that is still on a wire.</param>
/// <param name="FreshGustMm">The standard deviation of what is new, so that the whole keeps its own.</param>
/// <param name="LoadKept">The share of a change of load that a transmitter has yet to show.</param>
internal readonly record struct SensorInterval(double GustKept, double FreshGustMm, double LoadKept)
{
    private const double GustMs = 500;

    public static SensorInterval Of(long elapsedMs, PlantSettings settings)
    {
        double gustKept = Math.Exp(-elapsedMs / GustMs);
        return new SensorInterval(
            GustKept: gustKept,
            FreshGustMm: settings.FlutterMm * Math.Sqrt(1 - (gustKept * gustKept)),
            LoadKept: settings.LoadLagMs == 0 ? 0 : Math.Exp(-elapsedMs / (double)settings.LoadLagMs));
    }
}
