namespace LiftControl.Plant;

/// <summary>Seeded chance (SplitMix64). One seed gives the same run on every machine and every version of .NET.</summary>
public sealed class Dice(long seed)
{
    private const int NormalBits = 14;

    /// <summary>The normal distribution's quantiles, out to four standard deviations. A simulated hour draws millions.</summary>
    private static readonly float[] Quantiles =
        [.. Enumerable.Range(0, 1 << NormalBits)
            .Select(index => (float)MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, (index + 0.5) / (1 << NormalBits)))];

    private ulong state = (ulong)seed;

    /// <summary>Dice of their own for one part, so that what it draws does not shift another's.</summary>
    public Dice Fork() => new((long)Next());

    public double Between(double low, double high) => low + ((high - low) * (long)(Next() >> 11) / (1L << 53));

    public double Within(double spread) => Between(-spread, spread);

    public int Below(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    public bool Chance(double share) => Between(0, 1) < share;

    public double Normal(double deviation) => deviation * Quantiles[Next() >> (64 - NormalBits)];

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    public uint BootId() => (uint)Next() | 1;

    private ulong Next()
    {
        ulong mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
