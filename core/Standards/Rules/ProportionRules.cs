using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;

namespace LiftControl.Core.Standards;

/// <summary>
/// The size of the unit, of its columns and slabs, and the spacing of its holes (GBJ 130-90 3.1.2, 4.1.1, 7.1.2, 7.3.3, 9.2.1).
/// </summary>
internal static class ProportionRules
{
    public const double ClearBetweenHolesMm = 300;

    private const int UnitColumns = 40;
    private const double Slenderness = 50;
    private const double TallestCastM = 30;

    /// <summary>Every height at which the programme needs a pin hole, from the lowest up.</summary>
    public static ImmutableArray<double> HolesM(Site site) => [.. site.Lifts()
        .SelectMany(step => new[] { step.Lift.ToM, step.Lift.JacksAtM })
        .Concat(site.Slabs.Select(slab => slab.SeatM))
        .DistinctBy(heightM => Math.Round(heightM, 4))
        .Order()];

    public static IEnumerable<Finding> Findings(Site site) =>
        [UnitSize(site.Grid), .. Columns(site.Columns), .. Finding.Governing(Depths(site)), .. Holes(site)];

    private static Finding UnitSize(Grid grid) => Finding.AtMost("9.2.1", grid.Count, UnitColumns, "",
        new($"The lifting unit has {grid.Count} columns (advised: at most {UnitColumns}).",
            $"提升单元有 {grid.Count} 根柱（不宜超过 {UnitColumns} 根）。"),
        new("Divide the slab into smaller units.", "请划分为较小的提升单元。"), Severity.Warn);

    private static IEnumerable<Finding> Columns(ColumnDesign columns)
    {
        if (columns.Kind is not (ColumnKind.Precast or ColumnKind.CastInPlace))
            yield break;
        double ratio = 1000 * columns.HeightM / Math.Min(columns.SizeXMm, columns.SizeYMm);
        Phrase remedy = new("Enlarge the columns, or brace them while they stand alone.", "请加大柱截面，或采取可靠的稳定措施。");
        yield return Finding.AtMost(columns.Kind == ColumnKind.Precast ? "4.1.1" : "7.3.3", ratio, Slenderness, "",
            new($"A column is {ratio:0.#} times as high as its smaller side (advised: at most {Slenderness}).",
                $"柱高与截面较小边之比为 {ratio:0.#}（不宜大于 {Slenderness}）。"),
            remedy, Severity.Warn);
        if (columns is { Kind: ColumnKind.CastInPlace, HeightM: > TallestCastM })
        {
            yield return Finding.AtMost("7.3.3", columns.HeightM, TallestCastM, "m",
                new($"Cast-in-place columns over {TallestCastM} m need bracing; these are {columns.HeightM} m.",
                    $"现浇柱高 {columns.HeightM} m，超过 {TallestCastM} m 应有稳定措施。"),
                remedy, Severity.Warn);
        }
    }

    /// <summary>A rule for the finished building, which the lift cannot change: it only warns.</summary>
    private static IEnumerable<Finding> Depths(Site site)
    {
        double spanM = BeamLine.Of(site.Grid).SelectMany(line => line.Spans).Max(span => span.LengthM);
        foreach (Slab slab in site.Slabs)
        {
            if (slab.Form switch { SolidForm => 35, RibbedForm => 30, GridBeamForm => 20, _ => (int?)null } is not { } ratio)
                continue;
            double neededMm = 1000 * spanM / ratio;
            yield return Finding.AtLeast("3.1.2", slab.ThicknessMm, neededMm, "mm",
                new($"{slab.Name} is {slab.ThicknessMm} mm deep (1/{ratio} of the longest span is {neededMm:0} mm).",
                    $"{slab.Name} 厚 {slab.ThicknessMm} mm（柱网长边的 1/{ratio} 为 {neededMm:0} mm）。"),
                new("Refer it to the building's designer.", "请提交结构设计单位复核。"), Severity.Warn);
        }
    }

    /// <summary>Without the holes' own height, two can still be known to be too close, but never to be far enough apart.</summary>
    private static IEnumerable<Finding> Holes(Site site)
    {
        ImmutableArray<double> holesM = HolesM(site);
        double? holeMm = site.Columns.HoleHeightMm;
        Finding Between(double lowerM, double upperM)
        {
            double clearMm = (1000 * (upperM - lowerM)) - (holeMm ?? 0);
            (string about, string aboutZh) = holeMm is null ? ("less than ", "小于 ") : ("", "");
            return Finding.AtLeast("7.1.2", clearMm, ClearBetweenHolesMm, "mm",
                new($"The holes at {lowerM} m and {upperM} m are {about}{clearMm:0} mm clear of each other (at least " +
                    $"{ClearBetweenHolesMm} mm).",
                    $"{lowerM} m 与 {upperM} m 处两孔净距{aboutZh}{clearMm:0} mm（不应小于 {ClearBetweenHolesMm} mm）。"),
                new("Use one hole for both, or move them apart.", "请合用一个孔，或加大孔距。"));
        }

        return Finding.Governing(holesM.Zip(holesM.Skip(1), Between)).Select(finding => holeMm is null && finding.Severity == Severity.Pass
            ? new("7.1.2", Severity.NotMade,
                new($"The closest pin holes are {finding.Value:0} mm apart; the clear distance, at least {ClearBetweenHolesMm} mm, " +
                    "depends on their height.",
                    $"最近两孔相距 {finding.Value:0} mm；净距不应小于 {ClearBetweenHolesMm} mm，但未给出孔高。"),
                new("Give columns.hole_height_mm.", "请填写 columns.hole_height_mm。"))
            : finding);
    }
}
