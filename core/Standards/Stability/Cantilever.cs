using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>The calculation model of GBJ 130-90 4.2.3 for one state: where the cantilever starts and ends, and what holds it.</summary>
/// <param name="PinHeightM">H_n1, above the base.</param>
internal readonly record struct Cantilever(double BaseM, double PinHeightM, double Mu, bool Supported, bool SingleColumn)
{
    /// <summary>Keeps the arithmetic finite in a programme that other checks refuse, such as one with jacks below the base.</summary>
    private const double ShortestM = 0.01;

    /// <summary>γ_c of 4.2.4, which reduces the columns' own weight.</summary>
    public double GammaC => Supported ? 0.385 : 0.315;

    public static Cantilever Of(Site site, SlabPlaces places, LiftStep? lift)
    {
        double baseM = Base(places, -site.Footing.DepthM);
        double topM = 0;
        double tieM = baseM;
        bool loose = false;
        for (int slab = 0; slab < places.Slabs.Length; slab++)
        {
            SlabPlace place = places[slab];
            if (!place.Raised || (lift is not null && lift.Slabs.Contains(slab)))
                continue;
            topM = Math.Max(topM, place.HeightM);
            tieM = place.Tied ? Math.Max(tieM, place.HeightM) : tieM;
            loose |= !place.Gripping;
        }

        // Before any slab is up, the jacks are taken at the columns' tops.
        topM = lift?.JacksAtM ?? (topM > 0 ? topM : site.Columns.HeightM);
        double pinHeightM = Math.Max(topM - baseM, ShortestM);
        bool single = loose && site.Columns.TopBearingPins;
        bool supported = !single && tieM > baseM && StabilityTables.CoreCounts(site);
        double mu = supported ? StabilityTables.Mu.At((topM - tieM) / pinHeightM, site.CoreStiffnessRatio!.Value) : 2;
        return new(baseM, pinHeightM, mu, supported, single);
    }

    /// <summary>A slab's height above the base, and its γ₁ or β; null if it lies on the casting bed or below the base.</summary>
    public (double HeightM, double Factor, bool Hanging)? Carries(SlabPlaces places, LiftStep? lift, double liftedM, int slab)
    {
        bool hanging = lift is not null && lift.Slabs.Contains(slab);
        double heightM = (hanging ? places.HeightInStackM(lift!, slab, liftedM) : places[slab].HeightM) - BaseM;
        Curve reduction = hanging ? StabilityTables.Gamma1 : Supported ? StabilityTables.BetaSupported : StabilityTables.BetaFree;
        return hanging || (places[slab].Raised && heightM > 0) ? (heightM, reduction.At(heightM / PinHeightM), hanging) : null;
    }

    /// <summary>
    /// Halfway up the highest fixed storey, or a quarter if it is only welded. A storey counts only if all below it are fixed.
    /// </summary>
    private static double Base(SlabPlaces places, double footM)
    {
        double baseM = footM;
        double floorM = footM;
        for (int slab = 0; slab < places.Slabs.Length && places[slab] is { Fixed: true, Raised: true } place; slab++)
        {
            baseM = double.Lerp(floorM, place.HeightM, place.Joint == Joint.Cap ? 0.5 : 0.25);
            floorM = place.HeightM;
        }

        return baseM;
    }
}
