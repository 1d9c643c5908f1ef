using LiftControl.Plant;

namespace LiftControl.Simulator;

/// <summary>No two sites are rough in the same measure.</summary>
internal static class RandomRoughness
{
    private static readonly PlantSettings Typical = new();

    /// <summary>
    /// Each effect that stands at its typical size is drawn from half to one and a half times that. One that has been set stays, and
    /// so does whatever follows the site.
    /// </summary>
    public static PlantSettings Draw(PlantSettings plant, Dice dice)
    {
        double About(Func<PlantSettings, double> size)
        {
            double share = dice.Between(0.5, 1.5);
            return size(plant) == size(Typical) ? share * size(plant) : size(plant);
        }

        return plant with
        {
            ScrewShare = Math.Min(Math.Max(1, plant.ScrewShare), About(each => each.ScrewShare)),
            GiveMmPer100Kn = About(each => each.GiveMmPer100Kn),
            BeddingMm = About(each => each.BeddingMm),
            BacklashMm = About(each => each.BacklashMm),
            HysteresisMm = About(each => each.HysteresisMm),
            FlutterMm = About(each => each.FlutterMm),
            SpikeMm = About(each => each.SpikeMm),
            DropoutsPerHour = About(each => each.DropoutsPerHour),
            LoadZero = About(each => each.LoadZero),
            LoadWander = About(each => each.LoadWander),
            RubKn = About(each => each.RubKn),
            CurlK = About(each => each.CurlK),
            SunK = About(each => each.SunK),
            BarrowKn = About(each => each.BarrowKn),
            Soften = About(each => each.Soften),
            SuctionGapMm = About(each => each.SuctionGapMm),
            BounceHz = About(each => each.BounceHz),
        };
    }
}
