namespace LiftControl.Core.Sites;

/// <summary>The steel beam that goes through a column's hole, and carries a slab or a jack on both its ends (GBJ 130-90 5.2.6).</summary>
/// <param name="ModulusCm3">W.</param>
/// <param name="ShearAreaMm2">I·t/S: the shear force over the greatest shear stress.</param>
/// <param name="WidthMm">Of the face that it bears on.</param>
public sealed record PinDesign(StructuralSteel Steel, double ModulusCm3, double ShearAreaMm2, double WidthMm)
{
    /// <summary>The least that figure 5.2.6 allows.</summary>
    public const double LeastBearingMm = 75;

    /// <summary>The length of each end that its load lies on.</summary>
    public double BearingMm { get; init; } = LeastBearingMm;
}
