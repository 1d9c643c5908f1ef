using LiftControl.Core.Resistance;
using LiftControl.Core.Sites;

namespace LiftControl.Core.LoadPath;

/// <summary>
/// A collar under a slab's shear (GBJ 130-90 5.2.3, 5.2.5). Each of its eight arms takes an eighth, spread evenly. Two secondary beams
/// rest on two main ones, which are held at their middles. The clause's figure is lost, and this is inferred.
/// </summary>
/// <param name="HoleMm">b₁.</param>
/// <param name="DepthMm">h₀.</param>
internal readonly record struct CollarForces(
    Collar Collar, double HoleMm, double ThicknessMm, double DepthMm, Concrete Concrete, double ShearKn)
{
    /// <summary>b₂.</summary>
    public double ArmMm => Math.Max(0, Collar.SideMm - HoleMm) / 2;

    /// <summary>In one main beam and the slab that works with it.</summary>
    public double MainKnm => ShearKn * ((2 * HoleMm) + ArmMm) / 16_000;

    public double SecondaryKnm => ShearKn * ArmMm / 16_000;

    /// <summary>The steel's part of the main beam's moment, by stiffness (formula 5.2.3-2).</summary>
    public double SteelKnm
    {
        get
        {
            double steel = StructuralSteel.ModulusMpa * 1e4 * (Collar.Beam?.InertiaCm4 ?? 0);
            double slab = 0.85 * Concrete.EcMpa * SlabWidthMm * Math.Pow(ThicknessMm, 3) / 12;
            return MainKnm * steel / (steel + slab);
        }
    }

    public double SlabKnm => MainKnm - SteelKnm;

    /// <summary>The slab beside the hole: out to the foot of the cone, or without steel as wide as the hole.</summary>
    public BendingSection Slab => BendingSection.Rectangle(SlabWidthMm, DepthMm, Concrete, Collar.BarSteel);

    /// <summary>What the hangers of a collar without steel need at each of the two bearing plates.</summary>
    public double HangersNeededMm2 => 1000 * ShearKn / 2 / Math.Min(Collar.BarSteel.YieldMpa, BarSteel.Usual.YieldMpa);

    private double SlabWidthMm => Math.Max(1, (Collar.Beam is null ? HoleMm : ArmMm + DepthMm) - Collar.LiftingHolesMm);
}
