using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;

namespace LiftControl.Core.Standards;

/// <summary>Punching at the collar of a slab's worst column, under the lifting-stage load (GBJ 130-90 5.2.2).</summary>
/// <param name="DepthMm">h₀.</param>
/// <param name="PerimeterMm">u_m: half of h₀ outside the collar, and cut short by the slab's edge.</param>
public sealed record Punching(string Slab, GridColumn Column, double ShearKn, double FtMpa, double DepthMm, double PerimeterMm)
{
    private const string Clause = "5.2.2";

    public double ResistanceKn => 0.6 * FtMpa * PerimeterMm * DepthMm / 1000;

    /// <summary>Whether voids lie within the foot of the cone. The formula is for solid concrete, and then overrates the slab.</summary>
    private bool MeetsVoids { get; init; }

    /// <summary>A grid-beam slab hangs by its beams, which do not punch.</summary>
    internal static ImmutableArray<Punching> Of(Site site, ImmutableArray<SlabResult> slabs) =>
        site.Collar is { } collar
            ? [.. slabs.Where(slab => slab.Slab.Form is not GridBeamForm).Select(slab => Worst(site, collar, slab))]
            : [];

    internal static IEnumerable<Finding> Findings(Site site, ImmutableArray<Punching> checks)
    {
        if (site.Collar is not { } collar)
        {
            yield return new(Clause, Severity.NotMade,
                Phrase.Of("Punching at the collars is not checked: the site gives no collar."),
                Phrase.Of("Add [collar] with side_mm and cover_mm."));
            yield break;
        }

        foreach (Slab slab in site.Slabs.Where(slab => slab.Form is GridBeamForm))
        {
            yield return new(Clause, Severity.NotMade,
                Phrase.Of($"{slab.Name}: a grid-beam slab is not checked for punching."),
                Phrase.Of("Check the main beams in shear at the collars."));
        }

        foreach (Punching check in checks)
        {
            Finding finding = Finding.AtMost(Clause, check.ShearKn, check.ResistanceKn, "kN",
                Phrase.Of($"{check.Slab}: the punching shear at {check.Column.Id} is {check.ShearKn:0} kN (resistance " +
                    $"{check.ResistanceKn:0} kN)."),
                Phrase.Of("Use a larger collar, a thicker slab or stronger concrete."));
            yield return check.MeetsVoids && finding.Severity == Severity.Pass
                ? new(Clause, Severity.NotMade,
                    Phrase.Of($"{check.Slab}: punching is not checked, since voids lie within h₀ of the collars."),
                    Phrase.Of("Enlarge solid_head_mm, or check the ribs in shear there."))
                : finding;
        }

        if (collar.OpeningMm is { } openingMm && !checks.IsEmpty)
        {
            double armMm = (collar.SideMm - openingMm) / 2;
            double limitMm = 2 * checks.Min(check => check.DepthMm);
            yield return Finding.AtMost(Clause, armMm, limitMm, "mm",
                Phrase.Of($"The collar's arms are {armMm:0} mm long (at most 2 h₀, {limitMm:0} mm)."),
                Phrase.Of("Shorten the arms or thicken the slab."), Severity.Warn);
        }
    }

    private static Punching Worst(Site site, Collar collar, SlabResult slab)
    {
        double[] curveMm = DesignLoads.CurveMm(site);
        double depthMm = slab.Slab.ThicknessMm - collar.CoverMm;
        double ftMpa = LiftingStrength.Of(slab.Slab).FtMpa;
        Punching At(GridColumn column)
        {
            double differenceKn = slab.Supports.ExtraKn(column.Index, curveMm)
                + (DesignLoads.DifferenceMm(site) * slab.WorstKnPerMm(column.Index));
            double shearKn = (slab.FactoredKpa * slab.CarriedAreaM2(column.Index)) + (DesignLoads.DifferenceFactor * differenceKn);
            return new(slab.Name, column, shearKn, ftMpa, depthMm, 1000 * PerimeterM(site.Grid, column, (collar.SideMm + depthMm) / 2000));
        }

        return site.Grid.Columns.Select(At).MaxBy(check => check.ShearKn / check.ResistanceKn)! with
        {
            MeetsVoids = slab.Slab.Form is VoidedForm voids
                && new VoidLayout(site, slab.Slab, voids).SolidAtColumnMm < collar.SideMm + (2 * depthMm),
        };
    }

    /// <summary>
    /// The shortest way round a column: the closed square, or one that leaves a side open and runs out to the slab's edge.
    /// </summary>
    private static double PerimeterM(Grid grid, GridColumn column, double halfM)
    {
        bool Panel(int rowStep, int lineStep) => grid.Outline.HasPanel(column.Row + rowStep, column.Line + lineStep);
        bool edgeInX = !(Panel(0, 0) || Panel(-1, 0)) || !(Panel(0, -1) || Panel(-1, -1));
        bool edgeInY = !(Panel(0, 0) || Panel(0, -1)) || !(Panel(-1, 0) || Panel(-1, -1));
        double toEdgeM = halfM + grid.OverhangM;
        double shortestM = edgeInX || edgeInY ? Math.Min(8 * halfM, (2 * halfM) + (2 * toEdgeM)) : 8 * halfM;
        return edgeInX && edgeInY ? Math.Min(shortestM, 2 * toEdgeM) : shortestM;
    }
}
