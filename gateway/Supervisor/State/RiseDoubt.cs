using LiftControl.Core.Thresholds;

namespace LiftControl.Supervision;

/// <summary>
/// How well one column's rise is known: a Kalman filter of two states, the error in the rise and the error in the draw-wire's scale.
/// Travel adds to the doubt. A witness that owes nothing to the wire, such as a surveyed hole, lessens it and corrects both states.
/// </summary>
/// <param name="AtMm">The rise at which the variances hold.</param>
/// <param name="Scale">How much too far the wire has been found to read, for each millimetre of travel.</param>
internal readonly record struct RiseDoubt(double AtMm, double Scale, double RiseVariance, double Covariance, double ScaleVariance)
{
    /// <summary>The share of a wire's error that comes back in every stroke. The rest, from temperature, is new each time.</summary>
    private const double RepeatedShare = 0.85;

    /// <summary>A slab on its casting bed is at a rise of exactly 0.</summary>
    public static RiseDoubt OnTheBed(WireGrade wire) => new(AtMm: 0, Scale: 0, RiseVariance: 0, Covariance: 0,
        ScaleVariance: RepeatedShare * Allowances.VarianceOf(wire.ErrorMm / wire.OverMm));

    /// <summary>The same doubt, once the wire alone has followed the slab to this rise.</summary>
    public RiseDoubt CarriedTo(double riseMm, WireGrade wire)
    {
        double travelMm = riseMm - AtMm;
        double newVariance = (1 - RepeatedShare) * Allowances.VarianceOf(wire.ErrorMm) * Math.Abs(travelMm) / wire.OverMm;
        return this with
        {
            AtMm = riseMm,
            RiseVariance = RiseVariance + (2 * travelMm * Covariance) + (travelMm * travelMm * ScaleVariance) + newVariance,
            Covariance = Covariance + (travelMm * ScaleVariance),
        };
    }

    public RiseDoubt WidenedBy(double errorMm) => this with { RiseVariance = RiseVariance + Allowances.VarianceOf(errorMm) };

    /// <summary>Whether a witness that is good to this error could honestly give this rise.</summary>
    public bool Agrees(double witnessMm, double errorMm) =>
        Math.Abs(AtMm - witnessMm) <= errorMm + (Allowances.Coverage * Math.Sqrt(RiseVariance));

    /// <summary>The best of both. Its <see cref="AtMm"/> is the corrected rise.</summary>
    public RiseDoubt With(double witnessMm, double errorMm)
    {
        double excessMm = AtMm - witnessMm;
        double variance = RiseVariance + Allowances.VarianceOf(errorMm);
        double riseWeight = RiseVariance / variance;
        double scaleWeight = Covariance / variance;
        return new(
            AtMm: AtMm - (riseWeight * excessMm),
            Scale: Scale + (scaleWeight * excessMm),
            RiseVariance: (1 - riseWeight) * RiseVariance,
            Covariance: (1 - riseWeight) * Covariance,
            ScaleVariance: ScaleVariance - (scaleWeight * Covariance));
    }

    /// <summary>The wire was wrong, so the witness alone gives the rise.</summary>
    public RiseDoubt ReplacedBy(double witnessMm, double errorMm) =>
        this with { AtMm = witnessMm, RiseVariance = Allowances.VarianceOf(errorMm), Covariance = 0 };
}

/// <summary>A healthy draw-wire is out by at most this error over this travel.</summary>
internal readonly record struct WireGrade(double ErrorMm, double OverMm);
