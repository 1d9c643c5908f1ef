namespace LiftControl.Core.Thresholds;

/// <summary>
/// What an ordinary site is taken to do to a lift, beyond what it declares of its parts. All of it is judgement, and none is measured.
/// </summary>
public static class Allowances
{
    /// <summary>How far a rise that is taped from its datum mark can be out (GBJ 130-90 9.3.3).</summary>
    public const double TapeErrorMm = 2;

    /// <summary>An uncertainty is this many standard deviations.</summary>
    public const double Coverage = 3;

    /// <summary>A loaded screw gives this share of what the rods that it replaces would: it is one to two times their area.</summary>
    public const double ScrewShare = 0.75;

    internal const double ScrewShareDoubt = 0.25;
    public const double UsualGiveMmPer100Kn = 0.3;
    internal const double PulseMm = 0.1;
    internal const double BacklashMm = 0.2;

    /// <summary>How far a load cell's gain can change within a stroke, as the line of the load shifts.</summary>
    internal const double LoadWander = 0.04;

    /// <summary>What a collar may rub on its column with.</summary>
    internal const double RubKn = 5;

    /// <summary>How much warmer a slab's top may grow than its underside, once it is weighed.</summary>
    internal const double CurlK = 5;

    /// <summary>The share of a slab's stiffness that cracking and creep may take.</summary>
    internal const double Softening = 0.4;

    /// <summary>A plate's stiffness over that of the code's equivalent beams, which leave out its twisting.</summary>
    internal const double PlateOverBeams = 1.7;

    /// <summary>How much rods may warm within a stroke: on any day, and as they come from shade into full sun.</summary>
    internal const double UsualRodWarmingK = 5;

    internal const double MostRodWarmingK = 15;

    /// <summary>Between the fastest and the slowest of a set of jacks under their loads, as a share of their speed.</summary>
    internal const double SpeedSpread = 0.07;

    internal const double SteelPerK = 12e-6;
    internal const double ConcretePerK = 10e-6;
    internal const double SteelKnPerM3 = 77;

    /// <summary>The variance of an error that is as likely anywhere within this size either way.</summary>
    public static double VarianceOf(double error) => error * error / 3;

    /// <summary>Errors that have nothing to do with each other add as the root of the sum of their squares.</summary>
    internal static double Together(params ReadOnlySpan<double> errors)
    {
        double squares = 0;
        foreach (double error in errors)
            squares += error * error;
        return Math.Sqrt(squares);
    }
}
