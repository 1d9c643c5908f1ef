using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;

namespace LiftControl.Supervision;

/// <summary>What the design says of one lift step: how far, how heavy, how stiff.</summary>
internal sealed class StrokeModel
{
    /// <summary>Concrete's density and the load cells together are good to this.</summary>
    private const double WeighingError = 0.05;

    /// <summary>
    /// A column feels its twelve nearest columns and hardly any other. Keeping only those makes a cycle's work linear in columns.
    /// </summary>
    private const int Couplings = 12;

    private readonly (int Column, double KnPerMm)[][] couplings;

    public StrokeModel(Site site, LiftStep step, SupportModel support)
    {
        Grid grid = site.Grid;
        Step = step;
        CastHeightM = site.CastHeightM(step.Slabs[0]);
        NominalRiseMm = 1000 * (step.ToM - CastHeightM);
        Seats = Math.Abs(step.ToM - site.Slabs[step.Slabs[0]].SeatM) < 0.0005;
        RestingLimitMm = Seats ? site.Limits.SeatedMm : site.Limits.ParkedMm;
        DesignKn = support.LoadKn;
        SuctionKn = [.. grid.Columns.Select(column => DesignLoads.SuctionKpa * grid.TributaryAreaM2(column.Index))];

        // No more may ride on a slab than its stability was checked for (GBJ 130-90 4.2.4, 9.4.6).
        double carriedKpa = step.Slabs.Sum(slab => DesignLoads.StabilityKpa(site, slab));
        WeightLimitKn = (1 + WeighingError) * (DesignKn.Sum() + (carriedKpa * grid.SlabAreaM2));
        AllowedKn = [.. grid.Columns.Select(column => DesignKn[column.Index] + (carriedKpa * grid.TributaryAreaM2(column.Index)))];

        OwnKnPerMm = [.. grid.Columns.Select(column => support.StiffnessKnPerMm[column.Index, column.Index])];
        TypicalKnPerMm = OwnKnPerMm.Average();
        couplings = [.. grid.Columns.Select(column => Enumerable.Range(0, grid.Count)
            .Where(other => other != column.Index)
            .Select(other => (Column: other, KnPerMm: support.StiffnessKnPerMm[column.Index, other]))
            .Where(coupling => coupling.KnPerMm != 0)
            .OrderByDescending(coupling => Math.Abs(coupling.KnPerMm))
            .Take(Couplings)
            .ToArray())];
    }

    public LiftStep Step { get; }

    /// <summary>Of the lowest slab lifted.</summary>
    public double CastHeightM { get; }

    /// <summary>The rise at the holes' nominal height.</summary>
    public double NominalRiseMm { get; }

    /// <summary>The stroke ends at the slab's final seat.</summary>
    public bool Seats { get; }

    public double RestingLimitMm { get; }

    /// <summary>Each column's share of the slabs' own weight.</summary>
    public double[] DesignKn { get; }

    /// <summary>That, with its share of the construction load that the checks allow for.</summary>
    public double[] AllowedKn { get; }

    public double[] SuctionKn { get; }

    public double WeightLimitKn { get; }

    /// <summary>The slab's stiffness against each column moving alone.</summary>
    public double[] OwnKnPerMm { get; }

    public double TypicalKnPerMm { get; }

    /// <summary>The reaction at one column to these heights, and the sum of its terms' sizes.</summary>
    public (double NetKn, double GrossKn) Reaction(int column, double[] heightsMm)
    {
        (double netKn, double grossKn) = (0, 0);
        foreach ((int other, double knPerMm) in couplings[column])
        {
            double forceKn = knPerMm * (heightsMm[other] - heightsMm[column]);
            (netKn, grossKn) = (netKn + forceKn, grossKn + Math.Abs(forceKn));
        }

        return (netKn, grossKn);
    }
}
