using LiftControl.Core.Slabs;
using static LiftControl.Core.Fillers.FillerItem;

namespace LiftControl.Core.Fillers;

/// <summary>What an item must measure: from Low to High about its design value.</summary>
internal sealed record ItemLimit(FillerItem Item, double Low, double High, double Design = 0)
{
    /// <summary>Neither standard says what a serious deviation is. Half a tolerance more is the usual reading.</summary>
    private const double Serious = 1.5;

    private const double Rounding = 1e-9;

    public bool Admits(double value) => Within(value, 0);

    public bool IsFarOut(double value) => !Within(value, (Serious - 1) * Math.Max(-Low, High));

    private bool Within(double value, double extra) =>
        value - Design >= Low - extra - Rounding && value - Design <= High + extra + Rounding;
}

/// <summary>How a lot is sampled and what it must meet.</summary>
/// <param name="ByPoint">Whether the rate counts measurements, or whole pieces.</param>
/// <param name="Retests">Pieces that are tested again for an item that one of the first three failed.</param>
internal sealed record SamplingPlan(
    string SizeClause, int Sample, bool ByPoint, int PassPercent, int SecondChancePercent, ImmutableArray<ItemLimit> Sizes,
    string TestClause, int Retests, ImmutableArray<ItemLimit> Tests)
{
    public const int FirstTests = 3;

    /// <param name="inflatable">An air-filled former, of which only the pressure and the vibration are tested.</param>
    public static SamplingPlan For(HollowForm form, bool inflatable) => form.Precast ? Dbj(form.Filler, inflatable) : Cecs(form.Filler);

    private static ItemLimit AtLeast(FillerItem item, double least) => new(item, least, double.MaxValue);

    private static ItemLimit AtMost(FillerItem item, double most) => new(item, 0, most);

    /// <summary>
    /// CECS 175 7.2, with tables 3.2.3, 3.2.4 and 3.3.3 and clause 3.3.4. docs/slabs.md names the three tube tolerances that are assumed.
    /// </summary>
    private static SamplingPlan Cecs(Filler filler) => new(
        "CECS 175 7.2.2", Sample: 20, ByPoint: true, PassPercent: 80, SecondChancePercent: 70,
        filler.Round
            ? [new(Length, -20, 0), new(Diameter, -3, 3, filler.WidthMm),
                AtMost(Squareness, 5), AtMost(Straightness, 5), AtMost(Roundness, 5)]
            : [new(Side, -20, 0, filler.WidthMm), new(Height, -5, 5, filler.HeightMm), AtMost(Flatness, 5)],
        "CECS 175 7.2.3", Retests: 3,
        filler.Round
            ? [AtMost(TubeWeight, filler.MostTubeKgPerM), AtLeast(Crushing, 1)]
            : [AtLeast(Crushing, 1), AtLeast(SideCrushing, 0.8)]);

    /// <summary>DBJ50/T-547 8.2.6 to 8.2.8, with tables 3.2.6 and 3.2.7.</summary>
    private static SamplingPlan Dbj(Filler filler, bool inflatable) => new(
        "DBJ 8.2.7", Sample: 10, ByPoint: false, PassPercent: 90, SecondChancePercent: 80,
        [
            filler.WidthMm <= 500 ? new(Side, -8, 5, filler.WidthMm) : new(Side, -10, 10, filler.WidthMm),
            new(Height, -8, 5, filler.HeightMm), AtMost(Flatness, 5), AtMost(Diagonals, 10),
        ],
        "DBJ 8.2.8", Retests: 6,
        inflatable
            ? [AtLeast(AirPressure, 35), AtLeast(Vibration, 1)]
            : [
                AtLeast(Fire, 1), AtMost(Chloride, 0.2), AtMost(Alkali, 3), AtMost(Radium, 1), AtMost(Gamma, 1.3),
                new(Density, 15, 500), AtLeast(Crushing, 1), AtMost(Absorption, 5), AtLeast(Vibration, 1),
            ]);
}
