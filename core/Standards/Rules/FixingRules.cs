using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>Fixing and tying in a sound order, and a programme that finishes the building (GBJ 130-90 9.2.2).</summary>
internal static class FixingRules
{
    private const string Clause = "9.2.2";

    public static IEnumerable<Finding> Findings(Site site, ImmutableArray<SlabPlaces> places) =>
    [
        .. site.Steps.SelectMany((step, index) => OfStep(site, step, places[index]).Select(finding => finding.AtStep(index + 1))),
        .. site.Steps.IsEmpty ? [] : Unfinished(site, places[^1]),
    ];

    private static IEnumerable<Finding> OfStep(Site site, Step step, SlabPlaces before)
    {
        if (step is TieStep tie && !before[tie.Slab].Raised)
        {
            string tied = site.Slabs[tie.Slab].Name;
            yield return new("9.5.4", Severity.Fail, new($"{tied} is tied while it is still on the casting bed.", $"{tied} 尚在胎模上即与筒体连接。"),
                new("Tie it once it is parked.", "请在搁置后再连接。"));
        }

        if (step is not FixStep fix)
            yield break;
        Slab slab = site.Slabs[fix.Slab];
        if (!before.Seated(site, fix.Slab))
        {
            double atM = before[fix.Slab].HeightM;
            yield return new(Clause, Severity.Fail,
                new($"{slab.Name} is fixed at {atM:0.###} m, but its seat is at {slab.SeatM} m.",
                    $"{slab.Name} 在 {atM:0.###} m 处固定，而其就位标高为 {slab.SeatM} m。"),
                new("Lift it to its seat first.", "请先提升就位。"))
            { Value = atM, Limit = slab.SeatM, Unit = "m" };
        }

        // Welding first and casting the caps later is the one way to fix a slab twice (4.2.3).
        if (before[fix.Slab].Fixed && (before[fix.Slab].Joint, fix.Joint) != (Joint.Welded, Joint.Cap))
            yield return new(Clause, Severity.Fail, new($"{slab.Name} is fixed already.", $"{slab.Name} 已经固定。"),
                new("Remove the step.", "请删除该步。"));
        if (before.Slabs.Take(fix.Slab).Any(below => !below.Fixed))
        {
            yield return new(Clause, Severity.Warn,
                new($"{slab.Name} is fixed before a slab below it, and does not shorten the columns until that one is.",
                    $"{slab.Name} 先于其下层板固定，下层板固定前不能减小柱的计算长度。"),
                new("Fix the slabs from the lowest up.", "请自下而上固定各层板。"));
        }
    }

    private static IEnumerable<Finding> Unfinished(Site site, SlabPlaces last)
    {
        string[] left = [.. site.Slabs.Where((_, slab) => !last.Seated(site, slab) || !last[slab].Fixed).Select(slab => slab.Name)];
        yield return left.Length == 0
            ? new(Clause, Severity.Pass, new("The programme leaves every slab seated and fixed.", "提升程序结束时各层板均已就位固定。"))
            : new(Clause, Severity.Warn,
                new($"The programme ends with these slabs not seated and fixed: {string.Join(", ", left)}.",
                    $"提升程序结束时以下各板尚未就位固定：{string.Join("、", left)}。"),
                new("Add the remaining steps, so that every state is checked.", "请补全其余步骤，使各状态均得到验算。"));
    }
}
