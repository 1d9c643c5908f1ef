using LiftControl.Core.Sites;
using MathNet.Numerics.RootFinding;

namespace LiftControl.Core.Resistance;

/// <summary>A reinforced section in bending, with bars on its stretched side only (GB 50010 6.2.10, 6.2.11).</summary>
/// <param name="WebMm">Zero where the compressed zone must stay in the flange.</param>
/// <param name="FlangeMm">The width of the compressed face.</param>
/// <param name="DepthMm">h₀.</param>
internal readonly record struct BendingSection(
    double WebMm, double FlangeMm, double FlangeDepthMm, double DepthMm, Concrete Concrete, BarSteel Steel)
{
    /// <summary>With as many bars as will still yield before the concrete crushes.</summary>
    public double MostKnm => MomentKnm(DeepestBlockMm);

    /// <summary>ξ_b·h₀.</summary>
    private double DeepestBlockMm => Math.Min(WebMm > 0 ? double.MaxValue : FlangeDepthMm,
        DepthMm * Concrete.BlockShare / (1 + (Steel.YieldMpa / (Steel.ModulusMpa * Concrete.CrushingStrain))));

    public static BendingSection Rectangle(double widthMm, double depthMm, Concrete concrete, BarSteel steel) =>
        new(widthMm, widthMm, FlangeDepthMm: 0, depthMm, concrete, steel);

    /// <summary>M_u.</summary>
    public double ResistanceKnm(double barsMm2)
    {
        double areaMm2 = barsMm2 * Steel.YieldMpa / Concrete.BlockMpa;
        double flangeMm2 = FlangeMm * FlangeDepthMm;
        double blockMm = areaMm2 <= flangeMm2 ? areaMm2 / FlangeMm : FlangeDepthMm + ((areaMm2 - flangeMm2) / WebMm);
        return MomentKnm(Math.Min(blockMm, DeepestBlockMm));
    }

    /// <summary>Null if no bars on that side alone would do.</summary>
    public double? NeededMm2(double momentKnm)
    {
        if (!(momentKnm < MostKnm))
            return null;
        BendingSection section = this;
        double blockMm = momentKnm <= 0 ? 0 : Brent.FindRoot(eachMm => section.MomentKnm(eachMm) - momentKnm, 0, DeepestBlockMm);
        return Concrete.BlockMpa * (((FlangeMm - WebMm) * Math.Min(blockMm, FlangeDepthMm)) + (WebMm * blockMm)) / Steel.YieldMpa;
    }

    private double MomentKnm(double blockMm)
    {
        double inFlangeMm = Math.Min(blockMm, FlangeDepthMm);
        return Concrete.BlockMpa
            * (((FlangeMm - WebMm) * inFlangeMm * (DepthMm - (inFlangeMm / 2))) + (WebMm * blockMm * (DepthMm - (blockMm / 2)))) / 1e6;
    }
}
