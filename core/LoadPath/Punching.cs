using LiftControl.Core.LoadPath;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;

namespace LiftControl.Core.Standards;

/// <summary>Punching at a slab's worst column: round the collar (GBJ 130-90 5.2.2), or in service round a cap (GB 50010 6.5.1).</summary>
/// <param name="DepthMm">h₀.</param>
/// <param name="PerimeterMm">u_m: half of h₀ outside the collar or cap, less what edges and openings take from it.</param>
public sealed record Punching(string Slab, GridColumn Column, double ShearKn, double FtMpa, double DepthMm, double PerimeterMm)
{
    private const double CollarFactor = 0.6;

    /// <summary>The shear stress that the perimeter resists, as a share of f_t.</summary>
    public double Factor { get; init; } = CollarFactor;

    public double ResistanceKn => Factor * FtMpa * PerimeterMm * DepthMm / 1000;

    /// <summary>Whether voids lie within the foot of the cone. The formula is for solid concrete, and then overrates the slab.</summary>
    internal bool MeetsVoids { get; private init; }

    /// <summary>Under the lifting-stage load. A grid-beam slab hangs by its beams, which do not punch.</summary>
    internal static ImmutableArray<Punching> WhileLifting(Site site, ImmutableArray<SlabResult> slabs) => site.Collar is { } collar
        ? [.. slabs.Where(slab => slab.Slab.Form is not GridBeamForm).Select(slab =>
            Worst(site, slab.Slab, collar.SideMm, slab.LiftingKn(site), LiftingStrength.Of(slab.Slab), _ => CollarFactor))]
        : [];

    /// <summary>Null where the site lacks the live load, or the size of what the slab rests on.</summary>
    internal static Punching? InService(Site site, SlabResult slab)
    {
        bool capped = site.HasCaps(slab.Slab);
        double sideMm = capped ? slab.Slab.CapMm : site.Collar?.SideMm ?? 0;
        return slab.Slab is { LiveLoadKpa: null } or { Form: GridBeamForm } || sideMm == 0
            ? null
            : Worst(site, slab.Slab, sideMm, slab.ServiceKn(site), slab.Slab.Concrete,
                check => capped ? check.LongPerimeterFactor() : Math.Min(CollarFactor, check.LongPerimeterFactor()));
    }

    private static Punching Worst(Site site, Slab slab, double sideMm, double[] shearKn, Concrete concrete, Func<Punching, double> factor)
    {
        double depthMm = site.DepthAtColumnMm(slab);
        Punching At(GridColumn column)
        {
            double perimeterM = new PunchingPerimeter(site.Grid, slab, column, sideMm / 1000, depthMm / 1000).LengthM;
            Punching check = new(slab.Name, column, shearKn[column.Index], concrete.FtMpa, depthMm, 1000 * perimeterM);
            return check with { Factor = factor(check) };
        }

        return site.Grid.Columns.Select(At).MaxBy(check => Math.Round(check.ShearKn / Math.Max(check.ResistanceKn, 1e-6), 9))! with
        {
            MeetsVoids = slab.Form is VoidedForm voids && new VoidLayout(site, slab, voids).SolidAtColumnMm < sideMm + (2 * depthMm),
        };
    }

    /// <summary>0.7 η of GB 50010 6.5.1, for a square support: a perimeter that is long for its depth resists less.</summary>
    private double LongPerimeterFactor()
    {
        double alpha = Column.Place switch { ColumnPlace.Interior => 40, ColumnPlace.Edge => 30, _ => 20 };
        return 0.7 * Math.Min(1, 0.5 + (alpha * DepthMm / (4 * PerimeterMm)));
    }
}
