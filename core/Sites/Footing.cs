namespace LiftControl.Core.Sites;

/// <summary>What every column stands in. Null is not known.</summary>
public sealed record Footing
{
    /// <summary>From the casting bed down to where the column is held: a cast floor, or else its socket's top (GBJ 130-90 4.2.3).</summary>
    public double DepthM { get; init; }

    /// <summary>The moment that turns it through a radian. Without it, the footing is taken not to turn.</summary>
    public double? RotationKnmPerRad { get; init; }

    /// <summary>The design load that it can carry.</summary>
    public double? AxialKn { get; init; }

    /// <summary>The design moment that it can carry, with any load up to that.</summary>
    public double? MomentKnm { get; init; }
}
