namespace LiftControl.Plant;

/// <summary>An error that goes as a sine of some travel, with a phase of its own.</summary>
internal sealed class Wave(double peak, double lengthMm, Dice dice)
{
    /// <summary>A sine for every sample is too slow. Over this distance a tangent to a 500 mm wave is good to 0.03 %.</summary>
    private const double StraightMm = 2;

    private readonly double phase = dice.Between(0, Math.Tau);
    private double tangentAtMm = double.NegativeInfinity;
    private double value;
    private double slopePerMm;

    public double At(double travelMm)
    {
        if (Math.Abs(travelMm - tangentAtMm) > StraightMm)
        {
            (double sine, double cosine) = Math.SinCos(phase + (Math.Tau * travelMm / lengthMm));
            tangentAtMm = travelMm;
            value = peak * sine;
            slopePerMm = peak * cosine * Math.Tau / lengthMm;
        }

        return value + (slopePerMm * (travelMm - tangentAtMm));
    }
}
