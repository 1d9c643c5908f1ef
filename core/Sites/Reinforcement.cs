namespace LiftControl.Core.Sites;

/// <summary>One of the eight layers of bars that a slab has.</summary>
public readonly record struct BarLayer(bool Top, bool ColumnStrip, Axis Along)
{
    public static ImmutableArray<BarLayer> All { get; } =
    [
        .. from top in new[] { true, false }
           from columnStrip in new[] { true, false }
           from along in new[] { Axis.X, Axis.Y }
           select new BarLayer(top, columnStrip, along),
    ];
}

/// <summary>Bars side by side, as a drawing gives them: 16@125.</summary>
public readonly record struct BarSpacing(double DiameterMm, double SpacingMm)
{
    public double Mm2PerM => 1000 * BarSteel.AreaMm2(DiameterMm) / SpacingMm;
}

/// <summary>A slab's reinforcement. Each layer is taken to be the same all over the slab.</summary>
/// <param name="CoverMm">From either face to the centre of the bars nearest it.</param>
/// <param name="Outer">The direction of those bars. The others lie a bar further in.</param>
public sealed record SlabBars(BarSteel Steel, double CoverMm, Axis Outer, ImmutableDictionary<BarLayer, BarSpacing> Layers)
{
    /// <summary>From its face to a layer's centre. Inner bars lie under the thickest outer ones of that face.</summary>
    internal double CoverOfMm(BarLayer layer)
    {
        double outerMm = Layers.Where(other => other.Key.Top == layer.Top && other.Key.Along == Outer).Max(other => other.Value.DiameterMm);
        return CoverMm + (layer.Along == Outer ? 0 : (outerMm + Layers[layer].DiameterMm) / 2);
    }
}

/// <summary>A column's main bars, alike on all four faces.</summary>
/// <param name="PerFace">With the two at its corners.</param>
/// <param name="CoverMm">From a face to the centre of its bars.</param>
public sealed record ColumnBars(BarSteel Steel, int PerFace, double DiameterMm, double CoverMm)
{
    public double FaceMm2 => PerFace * BarSteel.AreaMm2(DiameterMm);

    public double TotalMm2 => 4 * (PerFace - 1) * BarSteel.AreaMm2(DiameterMm);
}
