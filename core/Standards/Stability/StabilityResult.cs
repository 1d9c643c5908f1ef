using LiftControl.Core.Buckling;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>
/// Formula 4.2.2 for one state in one direction, with all its working. Loads are design values; heights count from the base.
/// </summary>
public readonly record struct StabilityResult
{
    /// <summary>γ of formula 4.2.2.</summary>
    public const double LoadCorrection = 1.1;

    public Axis Direction { get; init; }

    /// <summary>Whether the figures are for the most loaded column alone, because the slabs do not join the columns (4.2.3).</summary>
    public bool SingleColumn { get; init; }

    /// <summary>The height of the hanging slab above the casting bed; null in a parked state.</summary>
    public double? SlabAtM { get; init; }

    /// <summary>Where the cantilever starts, above the casting bed.</summary>
    public double BaseM { get; init; }

    /// <summary>H_n1: up to the jacks' pins while lifting, and otherwise to the highest slab's.</summary>
    public double PinHeightM { get; init; }

    public double Mu { get; init; }

    public double GammaC { get; init; }

    /// <summary>γ₁·G₀₁ + Σ β_i·G₀ᵢ.</summary>
    public double ReducedSlabsKn { get; init; }

    /// <summary>G₀c.</summary>
    public double ReducedColumnsKn { get; init; }

    /// <summary>G₀.</summary>
    public double JacksKn { get; init; }

    public double SlabWeightKn { get; init; }

    public double ConstructionKn { get; init; }

    public double ColumnWeightKn { get; init; }

    public double WindMomentKnm { get; init; }

    /// <summary>From the columns' leaning by a thousandth.</summary>
    public double LeanMomentKnm { get; init; }

    /// <summary>h_c: the column's size in this direction.</summary>
    public double SectionDepthM { get; init; }

    public double Xi { get; init; }

    /// <summary>E·I at the base.</summary>
    public double StiffnessKnM2 { get; init; }

    public double EffectiveLengthM => Mu * PinHeightM;

    /// <summary>F_c (4.2.4).</summary>
    public double ReducedLoadKn => ReducedSlabsKn + ReducedColumnsKn + JacksKn;

    /// <summary>M (4.2.5).</summary>
    public double BaseMomentKnm => WindMomentKnm + LeanMomentKnm;

    public double AxialKn => SlabWeightKn + ConstructionKn + ColumnWeightKn + JacksKn;

    public double EccentricityRatio => BaseMomentKnm / AxialKn / SectionDepthM;

    public double AlphaA => StabilityTables.AlphaA.At(EccentricityRatio);

    /// <summary>The load over the buckling load. Unlike η it keeps growing past buckling, so states are compared by this.</summary>
    public double LoadRatio => LoadCorrection * ReducedLoadKn * EffectiveLengthM * EffectiveLengthM / (10 * AlphaA * Xi * StiffnessKnM2);

    /// <summary>Negative once the load is past the buckling load.</summary>
    public double Eta => EtaOf(LoadRatio);

    /// <summary>Whether 0 &lt; η ≤ the limit. NaN is not.</summary>
    public bool Within(double etaLimit) => Eta > 0 && Eta <= etaLimit;

    /// <summary>The worse of this η and that of the whole frame in the same state.</summary>
    public double EtaWithFrame(double bucklingFactor) => EtaOf(Math.Max(LoadRatio, new FrameResult(bucklingFactor, AlphaA).LoadRatio));

    internal static double EtaOf(double loadRatio) => Math.Clamp(1 / (1 - loadRatio), -1e9, 1e9);
}
