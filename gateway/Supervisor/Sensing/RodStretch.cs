using LiftControl.Core.Thresholds;

namespace LiftControl.Supervision;

/// <summary>
/// How far each column's rods stretch under each kilonewton: (L − s·travel)/EA + c. Winding the screw in shortens what is loaded, and
/// c is what jack, couplers and collar were seen to give in preload.
/// </summary>
internal sealed class RodStretch(int columns)
{
    /// <summary>Rods are never so short that nothing stretches.</summary>
    private const double ShortestM = 0.2;

    public double[] MmPerKn { get; } = new double[columns];

    /// <summary>The rods alone, as they were hung.</summary>
    public double BareMmPerKn { get; private set; }

    public double KnPerMm(int column) => 1 / MmPerKn[column];

    public void Update(StrokeModel model, StrokeState stroke, SlabShape shape)
    {
        double hungM = model.RodLengthM(stroke);
        double woundM = Math.Max(0, shape.LowestLevelMm - shape.DeepestMm - stroke.OriginMm[0]) / 1000;
        double loadedM = Math.Max(ShortestM, hungM - (Allowances.ScrewShare * woundM));
        BareMmPerKn = model.RodMmPerKnM * hungM;
        for (int column = 0; column < MmPerKn.Length; column++)
        {
            // Rods that were found stiffer than their design stay so, in proportion.
            double giveMmPerKn = stroke.Columns[column].GiveMmPerKn ?? 0;
            MmPerKn[column] = (model.RodMmPerKnM * loadedM) + (giveMmPerKn < 0 ? giveMmPerKn * loadedM / hungM : giveMmPerKn);
        }
    }
}
