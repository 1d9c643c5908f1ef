using LiftControl.Core.Sites;

namespace LiftControl.Core.LoadPath;

/// <summary>
/// A pin under a load (GBJ 130-90 5.2.6). Each end takes half, on its bearing length beyond the gap, and is held by a block of
/// concrete just inside the hole. The moment peaks at the back of that block. The clause's figure is lost, and this is inferred.
/// </summary>
/// <param name="GapMm">From the column's face to what the pin carries.</param>
/// <param name="ColumnMm">The column's smaller side: holes turn from row to row.</param>
internal readonly record struct PinForces(double LoadKn, double WidthMm, double BearingMm, double GapMm, double ColumnMm, Concrete Concrete)
{
    /// <summary>What figure 5.2.6 still shows.</summary>
    public const double UsualGapMm = 25;

    public double ShearKn => LoadKn / 2;

    /// <summary>c, by the local bearing of plain concrete (GB 50010 D.5.1).</summary>
    public double BlockMm => 1000 * ShearKn / (0.85 * Math.Sqrt(Math.Min(3, ColumnMm / WidthMm)) * Concrete.FcMpa * WidthMm);

    public double MomentKnm => ShearKn * (GapMm + (BearingMm / 2) + (BlockMm / 2)) / 1000;
}
