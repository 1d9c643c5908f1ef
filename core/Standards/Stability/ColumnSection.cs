using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;

namespace LiftControl.Core.Standards;

/// <summary>One column as it sways in one direction.</summary>
internal sealed class ColumnSection
{
    private readonly double bareM;
    private readonly double xi1;
    private readonly double xi2;

    public ColumnSection(ColumnDesign design, Axis direction)
    {
        DepthM = design.SizeMm(direction) / 1000;
        FaceM = design.SizeMm(direction.Across()) / 1000;
        WeightKnM = design.WeightKnM ?? (Concrete.WeightKnM3 * DepthM * FaceM);

        Concrete atBase = design.AtBase;
        double steelKnM2 = 1000 * StructuralSteel.ModulusMpa * (design.SteelInertiaCm4 ?? 0) / 1e8;
        StiffnessKnM2 = design.Kind == ColumnKind.Tool ? steelKnM2 : 1000 * atBase.EcMpa * FaceM * Math.Pow(DepthM, 3) / 12;
        bareM = design.BareM;
        xi1 = steelKnM2 / StiffnessKnM2;
        xi2 = design.Youngest.EcMpa / atBase.EcMpa;
    }

    public double DepthM { get; }

    /// <summary>The width that meets the wind.</summary>
    public double FaceM { get; }

    public double WeightKnM { get; }

    public double StiffnessKnM2 { get; }

    /// <summary>E·I of a steel core alone.</summary>
    public double SteelKnM2 => xi1 * StiffnessKnM2;

    public double Xi(double pinHeightM) => SteppedColumn.Xi(bareM / pinHeightM, xi1, xi2);

    /// <summary>
    /// The column that appendix 4's tables are for: its concrete grows evenly younger up to the bare steel, which reaches the pins.
    /// Above them it is taken as the youngest concrete. Both heights count from the foot.
    /// </summary>
    public double StiffnessKnM2At(double heightM, double pinHeightM) => StiffnessKnM2 * (heightM > pinHeightM ? xi2
        : heightM > pinHeightM - bareM ? xi1
        : double.Lerp(1, xi2, heightM / (pinHeightM - bareM)));
}
