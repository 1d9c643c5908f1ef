using LiftControl.Core.Protocol;
using LiftControl.Core.Thresholds;

namespace LiftControl.Supervision;

/// <summary>
/// Learns, from the first preload of a stroke, how far each column's jack, couplers and collar give. What it has seen outlasts a stop,
/// since rods that have taken their load will not show it again.
/// </summary>
internal sealed class StretchLesson(LiftingUnit unit)
{
    /// <summary>Of the expected load. Below it, most of the screw's travel goes into slack and into joints that are bedding in.</summary>
    private const double FromShare = 0.4;

    /// <summary>Of capacity. Joints go on bedding in up to about this load, so a lighter column learns from the heavier ones.</summary>
    private const double BeddedShare = 0.2;

    /// <summary>Rods may be this share stiffer or softer than their area says, with the load cell's error.</summary>
    private const double RodError = 0.2;

    /// <summary>What bedding-in and the pulses may add to the stretch that a line is fitted to.</summary>
    private const double FitErrorMm = 0.5;

    /// <summary>Wires that mostly scatter by more than this are shaking in the wind.</summary>
    private const double WindyMm = 0.06;

    private readonly StretchFit[] fits = new StretchFit[unit.Links.Count];
    private readonly uint[] boots = new uint[unit.Links.Count];

    /// <summary>The rods have been hung afresh.</summary>
    public void Forget() => Array.Clear(fits);

    /// <summary>Call it each cycle for each column that is still taking up its load.</summary>
    public void Observe(int column)
    {
        ref readonly Report report = ref unit.Links[column];

        // A column that has restarted counts its screw afresh.
        if (boots[column] != report.Boot)
            fits[column] = default;
        boots[column] = report.Boot;

        bool loading = report.LoadKn >= FromShare * unit.Forces.ExpectedKn[column] || fits[column].HighestKn > 0;
        if (loading && report.Motor == Direction.Up)
            fits[column].Add(report.LoadKn, report.ScrewMm, report.HeightMm);
    }

    /// <summary>Stores each column's give. One that is outside what the site declares trips, and is not believed.</summary>
    public void Conclude(StrokeState stroke)
    {
        double bareMmPerKn = unit.Stretch.BareMmPerKn;
        double leastMmPerKn = -RodError * bareMmPerKn;
        double mostMmPerKn = (RodError * bareMmPerKn) + (unit.Site.Jacks.MostGiveMmPer100Kn / 100);
        double beddedKn = Math.Min(BeddedShare * unit.Site.Jacks.CapacityKn, 0.8 * fits.Max(fit => fit.HighestKn));
        double?[] seenMmPerKn = [.. fits.Zip(Slopes(), (fit, mmPerKn) => fit.HighestKn >= beddedKn ? mmPerKn - bareMmPerKn : null)];
        double[] sorted = [.. seenMmPerKn.OfType<double>().Order()];
        double usualMmPerKn = sorted.Length > 0 ? sorted[(sorted.Length - 1) / 2] : Allowances.UsualGiveMmPer100Kn / 100;

        for (int column = 0; column < fits.Length; column++)
        {
            stroke.Columns[column].LearnGive(Math.Clamp(seenMmPerKn[column] ?? usualMmPerKn, leastMmPerKn, mostMmPerKn));
            if (seenMmPerKn[column] is not { } giveMmPerKn)
                continue;
            if (giveMmPerKn > mostMmPerKn + (FitErrorMm / (fits[column].HighestKn / 2)))
                unit.Guard.Raise(Trip.AtColumn(column, Cause.RiggingSoft, 100 * giveMmPerKn, unit.Site.Jacks.MostGiveMmPer100Kn));
        }
    }

    /// <summary>
    /// In wind, the few seconds of a preload are too short to show one wire's own slope. The slab is on its supports and the columns
    /// shorten alike, so all the wires together stand in for each.
    /// </summary>
    private IEnumerable<double?> Slopes()
    {
        LineFit[] wires = [.. fits.Select(fit => fit.Wire).Where(wire => wire.Spread > 0)];
        if (2 * wires.Count(wire => wire.Scatter > WindyMm) <= wires.Length)
            return fits.Select(fit => fit.MmPerKn);
        double sharedMmPerKn = wires.Sum(wire => wire.Slope * wire.Spread) / wires.Sum(wire => wire.Spread);
        return fits.Select(fit => fit.MmPerKn + fit.Wire.Slope - sharedMmPerKn);
    }
}
