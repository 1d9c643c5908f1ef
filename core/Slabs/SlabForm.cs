using LiftControl.Core.Sites;

namespace LiftControl.Core.Slabs;

/// <summary>What a slab is like within its overall depth.</summary>
public abstract record SlabForm;

/// <summary>A flat slab of solid concrete.</summary>
public sealed record SolidForm : SlabForm;

/// <summary>A main beam of the slab's full depth on every grid line, and two secondary beams each way in every panel.</summary>
/// <param name="SecondaryDepthMm">Including the topping.</param>
public sealed record GridBeamForm(double MainWidthMm, double SecondaryWidthMm, double SecondaryDepthMm, double ToppingMm) : SlabForm
{
    /// <summary>Between two main beams: the one layout that GBJ 130-90 3.2.5 covers.</summary>
    public const int SecondaryBeams = 2;

    /// <summary>
    /// Of one main beam with its flange, where the beams span <paramref name="spanM"/> and the main ones lie <paramref name="bayM"/> apart.
    /// </summary>
    public double MainInertiaM4(double thicknessMm, double spanM, double bayM) => Beam(MainWidthMm, thicknessMm, spanM, bayM).InertiaM4;

    /// <summary>Of one secondary beam with its flange.</summary>
    public double SecondaryInertiaM4(double spanM, double bayM) => Beam(SecondaryWidthMm, SecondaryDepthMm, spanM, bayM).InertiaM4;

    private Profile Beam(double widthMm, double depthMm, double spanM, double bayM) =>
        Profile.Tee(widthMm, depthMm, ToppingMm, 1000 * bayM / (SecondaryBeams + 1), spanM);
}

/// <summary>Voids between ribs, with solid concrete along the grid lines and round the columns.</summary>
public abstract record VoidedForm(double RibMm) : SlabForm
{
    /// <summary>The least width of solid concrete on each grid line. Null takes the least that the standards allow.</summary>
    public double? SolidStripMm { get; init; }

    /// <summary>The least side of the solid square round each column. Null takes the least that the standards allow.</summary>
    public double? SolidHeadMm { get; init; }

    /// <summary>What the voids' fillers weigh for each cubic metre that they displace.</summary>
    internal virtual double FillerKnPerM3 => 0;

    /// <summary>From one void's centre to the next; null where the voids run on unbroken.</summary>
    internal abstract double? PitchMm(Axis along);

    /// <summary>The voids' volume over the plan area of the hollow zone.</summary>
    internal abstract double VoidDepthMm(double thicknessMm);

    /// <summary>Of the hollow zone.</summary>
    internal abstract double InertiaM4PerM(double thicknessMm, Axis spanning, double spanM);

    internal double ZoneWeightKpa(double thicknessMm) =>
        ((Concrete.WeightKnM3 * thicknessMm) - ((Concrete.WeightKnM3 - FillerKnPerM3) * VoidDepthMm(thicknessMm))) / 1000;
}

/// <summary>Close ribs both ways under a thin topping.</summary>
/// <param name="RibSpacingMm">Centre to centre.</param>
public sealed record RibbedForm(double RibMm, double RibSpacingMm, double ToppingMm) : VoidedForm(RibMm)
{
    internal override double? PitchMm(Axis along) => RibSpacingMm;

    internal override double VoidDepthMm(double thicknessMm) => Math.Pow(1 - (RibMm / RibSpacingMm), 2) * (thicknessMm - ToppingMm);

    internal override double InertiaM4PerM(double thicknessMm, Axis spanning, double spanM) =>
        Profile.Tee(RibMm, thicknessMm, ToppingMm, RibSpacingMm, spanM).InertiaM4 * 1000 / RibSpacingMm;

    /// <summary>Of the ribs in one direction.</summary>
    internal double TorsionM4PerM(double thicknessMm) => Profile.TorsionM4(RibMm, thicknessMm) * 1000 / RibSpacingMm;
}
