namespace LiftControl.Core.Sites;

/// <summary>Where the core stands, and how it resists twisting.</summary>
/// <param name="XM">Its shear centre, from column A1.</param>
/// <param name="TorsionKnM2">G·J.</param>
public sealed record CoreTwist(double XM, double YM, double TorsionKnM2);
