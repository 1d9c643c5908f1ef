namespace LiftControl.Core.Slabs;

/// <summary>A cross-section built up from rectangles and circles. Levels are measured up from the slab's underside.</summary>
internal readonly record struct Profile(double AreaMm2, double FirstMomentMm3, double SecondMomentMm4)
{
    public double CentroidMm => FirstMomentMm3 / AreaMm2;

    /// <summary>About its own centroid.</summary>
    public double InertiaM4 => (SecondMomentMm4 - (FirstMomentMm3 * CentroidMm)) / 1e12;

    public static Profile operator +(Profile a, Profile b) =>
        new(a.AreaMm2 + b.AreaMm2, a.FirstMomentMm3 + b.FirstMomentMm3, a.SecondMomentMm4 + b.SecondMomentMm4);

    public static Profile operator -(Profile a, Profile b) =>
        new(a.AreaMm2 - b.AreaMm2, a.FirstMomentMm3 - b.FirstMomentMm3, a.SecondMomentMm4 - b.SecondMomentMm4);

    /// <summary>Several of it, side by side.</summary>
    public static Profile operator *(double count, Profile one) =>
        new(count * one.AreaMm2, count * one.FirstMomentMm3, count * one.SecondMomentMm4);

    public static Profile Rectangle(double widthMm, double fromMm, double toMm) =>
        new(widthMm * (toMm - fromMm), widthMm * (Math.Pow(toMm, 2) - Math.Pow(fromMm, 2)) / 2,
            widthMm * (Math.Pow(toMm, 3) - Math.Pow(fromMm, 3)) / 3);

    public static Profile Circle(double diameterMm, double centreMm)
    {
        double areaMm2 = Math.PI * diameterMm * diameterMm / 4;
        return new(areaMm2, areaMm2 * centreMm, areaMm2 * ((diameterMm * diameterMm / 16) + (centreMm * centreMm)));
    }

    /// <summary>The torsion constant of a rectangle (CECS 175 4.5.9).</summary>
    public static double TorsionM4(double widthMm, double depthMm)
    {
        double shortM = Math.Min(widthMm, depthMm) / 1000;
        double longM = Math.Max(widthMm, depthMm) / 1000;
        return (1 - (0.63 * shortM / longM)) * Math.Pow(shortM, 3) * longM / 3;
    }

    /// <summary>
    /// A rib with its effective flange (GBJ 130-90 3.2.2): no wider than the rib spacing or a third of the span, nor,
    /// where the topping is thinner than a tenth of the depth, than the rib and twelve toppings.
    /// </summary>
    public static Profile Tee(double ribMm, double depthMm, double toppingMm, double spacingMm, double spanM)
    {
        double flangeMm = Math.Min(spacingMm, 1000 * spanM / 3);
        if (toppingMm < 0.1 * depthMm)
            flangeMm = Math.Min(flangeMm, ribMm + (12 * toppingMm));
        return Rectangle(ribMm, 0, depthMm - toppingMm) + Rectangle(Math.Max(flangeMm, ribMm), depthMm - toppingMm, depthMm);
    }
}
