namespace LiftControl.Controller;

/// <summary>
/// Takes wind on the draw-wire out of its reading. Under a steady load the slab follows the screw, so what the wire shows beyond that
/// for only a second or two is wind. On a wire that has been calm, nothing is taken out.
/// </summary>
internal sealed class GustFilter
{
    /// <summary>The shares that are kept from one cycle to the next: for 2.5 s of gust, 1 s of load and 20 s of weather.</summary>
    private const double GustMemory = 0.98, LoadMemory = 0.95, WeatherMemory = 0.9975;

    /// <summary>Rods whose stretch has just changed by more than this are not under a steady load.</summary>
    private const double SteadyMm = 0.12;

    /// <summary>The root mean square of a wire's noise and the screw's pulses: on a calm day, and on one that is fully windy.</summary>
    private const double CalmMm = 0.08, WindyMm = 0.13;

    /// <summary>No sample counts for more than this towards the weather, so that a wire that fails does not pass for wind.</summary>
    private const double WeatherMm = 0.25;

    /// <summary>However windy it is, no more than this of a real movement is ever hidden.</summary>
    private const double MostMm = 0.6;

    private double passingMm;
    private double stretchingMm;
    private double meanSquareMm2;

    /// <summary>How much of the latest reading is put down to wind.</summary>
    public double GustMm { get; private set; }

    public void Add(double unexplainedMm, double stretchedMm, bool taut)
    {
        stretchingMm = (LoadMemory * stretchingMm) + stretchedMm;
        bool steady = taut && Math.Abs(stretchingMm) < SteadyMm;
        passingMm = steady ? Math.Clamp(GustMemory * (passingMm + unexplainedMm), -MostMm, MostMm) : passingMm / 2;
        if (steady)
            meanSquareMm2 += (1 - WeatherMemory) * (Math.Min(passingMm * passingMm, WeatherMm * WeatherMm) - meanSquareMm2);
        GustMm = passingMm * Math.Clamp((Math.Sqrt(meanSquareMm2) - CalmMm) / (WindyMm - CalmMm), 0, 1);
    }
}
