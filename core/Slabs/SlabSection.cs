using LiftControl.Core.Sites;

namespace LiftControl.Core.Slabs;

/// <summary>What a slab weighs and how stiff it is.</summary>
public sealed record SlabSection
{
    /// <summary>Averaged over the slab's outline, with its fillers and its solid parts (DBJ A.0.1). Openings are not deducted.</summary>
    public required double WeightKpa { get; init; }

    /// <summary>Spanning in x; for a hollow slab, of its hollow zone.</summary>
    public required double InertiaXM4PerM { get; init; }

    /// <summary>Spanning in y; for a hollow slab, of its hollow zone.</summary>
    public required double InertiaYM4PerM { get; init; }

    /// <summary>
    /// Of an equivalent beam in x: the hollow zone and the solid strips, averaged over the slab's width (CECS 175 4.5.10).
    /// </summary>
    public required double BeamInertiaXM4PerM { get; init; }

    /// <summary>Of an equivalent beam in y.</summary>
    public required double BeamInertiaYM4PerM { get; init; }

    /// <summary>The depth of a solid slab of the same weight (DBJ A.0.2).</summary>
    public double EquivalentThicknessMm => 1000 * WeightKpa / Concrete.WeightKnM3;

    public static SlabSection Of(Site site, int slab)
    {
        Slab design = site.Slabs[slab];
        switch (design.Form)
        {
            case VoidedForm voids:
                return Voided(site, design, voids);
            case GridBeamForm beams:
                GridBeamLayout layout = new(site.Grid, design, beams);
                return Even(Mean(site.Grid, layout.WeightKpa), layout.InertiaM4PerM(Axis.X), layout.InertiaM4PerM(Axis.Y));
            default:
                return Even(SolidWeightKpa(design), SolidInertiaM4PerM(design), SolidInertiaM4PerM(design));
        }
    }

    public double BeamInertiaM4PerM(Axis spanning) => spanning == Axis.X ? BeamInertiaXM4PerM : BeamInertiaYM4PerM;

    internal static double SolidWeightKpa(Slab slab) => Concrete.WeightKnM3 * slab.ThicknessMm / 1000;

    internal static double SolidInertiaM4PerM(Slab slab) => Math.Pow(slab.ThicknessMm / 1000, 3) / 12;

    /// <summary>0.85 Ec (GBJ 130-90 3.2.2).</summary>
    internal static double ShortTermModulusKpa(Slab slab) => 0.85 * 1000 * slab.Concrete.EcMpa;

    /// <summary>h₀, to the middle of two layers of bars under 15 mm of cover.</summary>
    internal static double EffectiveDepthMm(Slab slab) => slab.ThicknessMm - 30;

    private static SlabSection Even(double weightKpa, double xM4PerM, double yM4PerM) => new()
    {
        WeightKpa = weightKpa,
        InertiaXM4PerM = xM4PerM,
        InertiaYM4PerM = yM4PerM,
        BeamInertiaXM4PerM = xM4PerM,
        BeamInertiaYM4PerM = yM4PerM,
    };

    private static SlabSection Voided(Site site, Slab slab, VoidedForm form)
    {
        Grid grid = site.Grid;
        VoidLayout layout = new(site, slab, form);
        double Zone(Axis spanning) => form.InertiaM4PerM(slab.ThicknessMm, spanning, grid.SpansM(spanning).Average());
        double Beam(Axis spanning)
        {
            double fromM = -grid.OverhangM;
            double toM = grid.AxesM(spanning.Across())[^1] + grid.OverhangM;
            return double.Lerp(SolidInertiaM4PerM(slab), Zone(spanning),
                layout.HollowLengthM(spanning.Across(), fromM, toM) / (toM - fromM));
        }

        return new()
        {
            WeightKpa = double.Lerp(SolidWeightKpa(slab), form.ZoneWeightKpa(slab.ThicknessMm),
                Mean(grid, part => layout.HollowAreaM2(part) / part.AreaM2)),
            InertiaXM4PerM = Zone(Axis.X),
            InertiaYM4PerM = Zone(Axis.Y),
            BeamInertiaXM4PerM = Beam(Axis.X),
            BeamInertiaYM4PerM = Beam(Axis.Y),
        };
    }

    private static double Mean(Grid grid, Func<PlanRectangle, double> value) =>
        grid.Outline.Pieces.Sum(piece => value(piece) * piece.AreaM2) / grid.SlabAreaM2;
}
