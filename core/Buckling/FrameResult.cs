using LiftControl.Core.Standards;

namespace LiftControl.Core.Buckling;

/// <summary>The whole frame in one state, with the allowances of formula 4.2.2 put on its true buckling load.</summary>
/// <param name="BucklingFactor">λ: the multiple of the design loads at which it buckles, with the columns' full E·I.</param>
/// <param name="AlphaA">The code's, for the same state.</param>
/// <param name="SlabAtM">The height of the hanging slab; null in a parked state.</param>
public readonly record struct FrameResult(double BucklingFactor, double AlphaA, double? SlabAtM = null)
{
    /// <summary>As <see cref="StabilityResult.LoadRatio"/>.</summary>
    public double LoadRatio => StabilityResult.LoadCorrection / (AlphaA * BucklingFactor);

    public double Eta => StabilityResult.EtaOf(LoadRatio);
}
