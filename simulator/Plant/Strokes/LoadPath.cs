namespace LiftControl.Plant;

/// <summary>
/// All that gives between one jack's footing and the slab in one stroke. The slab's matrix holds it as a plain spring,
/// <see cref="KnPerMm"/>; <see cref="ExtraGiveMm"/> is how far it departs from that spring, as joints bed in and the screw winds in.
/// </summary>
internal sealed class LoadPath
{
    /// <summary>Some rod is always left between the jack and the slab.</summary>
    private const double MostWoundShare = 0.9;

    /// <summary>A load must pass the highest yet by this much to bed the joints further.</summary>
    private const double NoticedKn = 0.02;

    private readonly double rodMmPerKn;
    private readonly double woundSharePerMm;
    private readonly Joints joints;
    private Bedding kept;
    private Bedding trial;
    private double carriedKn;
    private double stiffenedMmPerKn;

    /// <param name="rodKnPerMm">Of the rods alone, at their full length.</param>
    /// <param name="seriesMmPerKn">Of jack, couplers, collar and column.</param>
    /// <param name="woundSharePerMm">The share of the rods' stretch that goes with each millimetre wound in.</param>
    public LoadPath(double rodKnPerMm, double seriesMmPerKn, double woundSharePerMm, Joints joints)
    {
        rodMmPerKn = 1 / rodKnPerMm;
        KnPerMm = rodKnPerMm / (1 + (rodKnPerMm * seriesMmPerKn));
        this.woundSharePerMm = woundSharePerMm;
        this.joints = joints;
    }

    public double KnPerMm { get; }

    public double ExtraGiveMm => trial.GivenMm - (carriedKn * stiffenedMmPerKn);

    public void WindIn(double woundMm) => stiffenedMmPerKn = rodMmPerKn * Math.Min(MostWoundShare, woundSharePerMm * woundMm);

    /// <summary>Corrects <see cref="ExtraGiveMm"/> for the slab's last solution, and says by how much it changed.</summary>
    /// <param name="stretchMm">The whole path's: how far the slab is below where unloaded, unbedded rods would hold it.</param>
    public double Correct(double rodKn, double stretchMm)
    {
        double beforeMm = ExtraGiveMm;
        carriedKn = rodKn;
        double springAndJointsMm = stretchMm + (carriedKn * stiffenedMmPerKn);
        bool bedsFurther = joints.MostMm > 0 && (springAndJointsMm - kept.GivenMm) * KnPerMm > kept.UnderKn + NoticedKn;
        trial = bedsFurther ? joints.Share(springAndJointsMm, KnPerMm, kept) : kept;
        return Math.Abs(ExtraGiveMm - beforeMm);
    }

    /// <summary>The slab has settled, so what the joints have given is given for good.</summary>
    public void KeepBedding() => kept = trial;
}
