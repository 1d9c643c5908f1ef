using LiftControl.Core.Sites;

namespace LiftControl.Core.Slabs;

/// <summary>
/// A slab's concrete when lifting begins: as tested, else as its age suggests, else at its grade, which GBJ 130-90 9.3.6 demands.
/// </summary>
internal static class LiftingStrength
{
    public static Concrete Of(Slab slab) => slab.Concrete.At(slab.StrengthMpa ?? (slab.Concrete.CubeMpa * ShareAt(slab.AgeDays ?? 28)));

    /// <summary>Of the 28-day strength, for ordinary cement cured at 20 °C (EN 1992-1-1 formula 3.2, with s = 0.25).</summary>
    public static double ShareAt(double ageDays) => Math.Exp(0.25 * (1 - Math.Sqrt(28 / ageDays)));
}
