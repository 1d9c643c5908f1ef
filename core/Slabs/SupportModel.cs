namespace LiftControl.Core.Slabs;

/// <summary>A slab as its jacks feel it. Both arrays are by column index, and nobody writes to them.</summary>
/// <param name="LoadKn">The reactions to the slab's own weight, on level supports.</param>
/// <param name="StiffnessKnPerMm">The extra rod force at column i when column j is 1 mm higher.</param>
public sealed record SupportModel(double[] LoadKn, double[,] StiffnessKnPerMm)
{
    public int Count => LoadKn.Length;

    /// <summary>Two slabs that rest on each other: they bend alike, and slide freely on their bond breaker.</summary>
    public SupportModel Plus(SupportModel other)
    {
        double[,] stiffness = (double[,])StiffnessKnPerMm.Clone();
        for (int i = 0; i < Count; i++)
        {
            for (int j = 0; j < Count; j++)
                stiffness[i, j] += other.StiffnessKnPerMm[i, j];
        }

        return new([.. LoadKn.Zip(other.LoadKn, (mine, theirs) => mine + theirs)], stiffness);
    }

    /// <summary>The extra rod force at one column when each in turn is 1 mm higher.</summary>
    internal double[] InfluenceKnPerMm(int column) => [.. LoadKn.Select((_, other) => StiffnessKnPerMm[column, other])];

    /// <summary>The extra rod force at one column from these heights alone.</summary>
    public double ExtraKn(int column, ReadOnlySpan<double> riseMm)
    {
        double forceKn = 0;
        for (int other = 0; other < Count; other++)
            forceKn += StiffnessKnPerMm[column, other] * riseMm[other];
        return forceKn;
    }
}
