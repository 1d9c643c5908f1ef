namespace LiftControl.Core.Props;

/// <summary>The square four-legged ring-lock tower that the site props a hanging slab with (DBJ appendix B).</summary>
public sealed record TowerDesign
{
    /// <summary>Legs of 60.3 mm in place of 48.3 mm.</summary>
    public bool Heavy { get; init; }

    /// <summary>Between legs.</summary>
    public double WidthM { get; init; } = 1.5;

    /// <summary>Between ledgers: h of B.2.8, which is 0.5, 1.0 or 1.5.</summary>
    public double LiftM { get; init; } = 1;

    /// <summary>Between the top two ledgers: h′ of B.2.8, which is 0.5 or 1.0.</summary>
    public double TopLiftM { get; init; } = 1;

    /// <summary>From the top ledger to the slab: a of B.2.8.</summary>
    public double HeadM { get; init; } = 0.5;

    /// <summary>The side of the square plate or pad at each end of a leg.</summary>
    public double PadMm { get; init; } = 300;

    /// <summary>What the ground under the casting bed may bear: f_g of B.2.10. Null is not known.</summary>
    public double? GroundKpa { get; init; }

    /// <summary>γ_R of B.2.4, above 1 for worn gear.</summary>
    public double ReuseFactor { get; init; } = 1;
}
