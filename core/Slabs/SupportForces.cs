using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Slabs;

/// <summary>What a slab puts on each column by one model, beams or plate, and the most that differences add to it.</summary>
internal sealed class SupportForces
{
    private readonly double weightKpa;
    private readonly double[] patternKnPerMm;
    private readonly double[] oneSupportKnPerMm;

    /// <param name="byCode">Whether this is the model that the code prescribes for the slab, to which its own case applies.</param>
    public SupportForces(Grid grid, SupportModel supports, double weightKpa, bool byCode)
    {
        Supports = supports;
        this.weightKpa = weightKpa;
        patternKnPerMm = new double[grid.Count];
        oneSupportKnPerMm = new double[grid.Count];
        WorstPattern worst = new(grid);
        for (int column = 0; column < grid.Count; column++)
        {
            double[] perMm = supports.InfluenceKnPerMm(column);
            patternKnPerMm[column] = worst.RisesMm(perMm).Zip(perMm, (riseMm, knPerMm) => riseMm * knPerMm).Sum();
            oneSupportKnPerMm[column] = byCode ? perMm.Max(Math.Abs) : 0;
        }
    }

    public SupportModel Supports { get; }

    /// <summary>One column's reaction to an even load of 1 kPa.</summary>
    public double CarriedAreaM2(int column) => Supports.LoadKn[column] / weightKpa;

    /// <summary>Unfactored.</summary>
    public double DifferenceKn(int column, Differences differences) =>
        Math.Max(differences.NeighboursMm * patternKnPerMm[column], differences.OneSupportMm * oneSupportKnPerMm[column]);
}
