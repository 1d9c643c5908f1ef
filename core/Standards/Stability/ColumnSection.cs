using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>One column as it sways in one direction.</summary>
internal sealed class ColumnSection
{
    private const double SteelKpa = 206e6;

    private readonly double bareM;
    private readonly double xi1;
    private readonly double xi2;

    public ColumnSection(ColumnDesign design, Axis direction)
    {
        DepthM = (direction == Axis.X ? design.SizeXMm : design.SizeYMm) / 1000;
        FaceM = (direction == Axis.X ? design.SizeYMm : design.SizeXMm) / 1000;
        WeightKnM = design.WeightKnM ?? (Concrete.WeightKnM3 * DepthM * FaceM);

        Concrete atBase = design.Concrete.At(design.StrengthMpa);
        double steelKnM2 = SteelKpa * (design.SteelInertiaCm4 ?? 0) / 1e8;
        StiffnessKnM2 = design.Kind == ColumnKind.Tool ? steelKnM2 : 1000 * atBase.EcMpa * FaceM * Math.Pow(DepthM, 3) / 12;
        bareM = design.BareM;
        xi1 = steelKnM2 / StiffnessKnM2;
        xi2 = atBase.At(design.UpperStrengthMpa ?? design.LeastStrengthMpa).EcMpa / atBase.EcMpa;
    }

    public double DepthM { get; }

    /// <summary>The width that meets the wind.</summary>
    public double FaceM { get; }

    public double WeightKnM { get; }

    public double StiffnessKnM2 { get; }

    public double Xi(double pinHeightM) => SteppedColumn.Xi(bareM / pinHeightM, xi1, xi2);
}
