namespace LiftControl.Core.Sites;

/// <summary>The square collar cast into the slab around each column (GBJ 130-90 5.2).</summary>
/// <param name="SideMm">Its overall length, l_r.</param>
/// <param name="CoverMm">From the slab's top to the centre of its bars: the depth that h₀ leaves out.</param>
/// <param name="OpeningMm">The width of the hole in the slab, b₁, if the site says.</param>
public sealed record Collar(double SideMm, double CoverMm, double? OpeningMm = null)
{
    /// <summary>Each of its four beams. Null if it has none, or the site does not say.</summary>
    public CollarBeam? Beam { get; init; }

    /// <summary>Of a collar without steel beams (5.2.5): the hangers and stirrups at one bearing plate. Null for any other.</summary>
    public double? HangersMm2 { get; init; }

    /// <summary>The top bars on one side of the hole, which work with the collar.</summary>
    public double? BarsMm2 { get; init; }

    /// <summary>Of those bars, and of the hangers.</summary>
    public BarSteel BarSteel { get; init; } = BarSteel.Usual;

    /// <summary>The width that the rods' holes take out of the slab on one side.</summary>
    public double LiftingHolesMm { get; init; }
}

/// <summary>One rolled section of a collar.</summary>
public sealed record CollarBeam(StructuralSteel Steel, double DepthMm, double InertiaCm4, double ModulusCm3);
