using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>What concrete must have reached before lifting goes on (GBJ 130-90 7.3.2, 7.3.3, 9.2.2, 9.3.6).</summary>
internal static class StrengthRules
{
    public static IEnumerable<Finding> Findings(Site site) => [.. Slabs(site), .. Columns(site.Columns), .. Caps(site)];

    private static Finding Reached(string clause, Phrase what, double strengthMpa, double neededMpa) =>
        Finding.AtLeast(clause, strengthMpa, neededMpa, "MPa",
            new($"{what.En}: the concrete has {strengthMpa} MPa (needs {neededMpa} MPa).",
                $"{what.Zh}：混凝土强度 {strengthMpa} MPa（应达到 {neededMpa} MPa）。"),
            new("Wait until test cubes show that strength.", "待试块达到该强度后再提升。"));

    private static Finding Unknown(string clause, Phrase message, string key) => new(clause, Severity.NotMade, message,
        new($"Give {key}, or confirm it from test cubes before lifting.", $"请填写 {key}，或在提升前按试块强度确认。"));

    private static IEnumerable<Finding> Slabs(Site site)
    {
        foreach (Slab slab in site.Slabs.Where(slab => slab.StrengthMpa is not null))
            yield return Reached("9.3.6", Phrase.Verbatim(slab.Name), slab.StrengthMpa!.Value, slab.Concrete.CubeMpa);
        string[] unknown = [.. site.Slabs.Where(slab => slab.StrengthMpa is null).Select(slab => slab.Name)];
        if (unknown.Length > 0)
        {
            yield return Unknown("9.3.6",
                new($"A slab must have its design strength when it is lifted; none is given for {string.Join(", ", unknown)}.",
                $"板的混凝土达到设计强度方可提升；未给出 {string.Join("、", unknown)} 的强度。"), "slabs.strength_mpa");
        }
    }

    private static IEnumerable<Finding> Columns(ColumnDesign columns)
    {
        if (columns.LeastStrengthMpa is not { } neededMpa)
            yield break;
        string clause = columns.Kind == ColumnKind.SteelCored ? "7.3.2" : "7.3.3";
        double? weakestMpa = new[] { columns.StrengthMpa, columns.UpperStrengthMpa }.Min();
        yield return columns.UpperStrengthMpa is not null || weakestMpa < neededMpa
            ? Reached(clause, new("Columns", "柱"), weakestMpa!.Value, neededMpa)
            : Unknown(clause,
                new($"The columns' youngest concrete must have {neededMpa} MPa before it carries a slab. η assumes just that.",
                $"柱的新浇混凝土达到 {neededMpa} MPa 方可承受板的荷载，η 即按此强度计算。"), "columns.upper_strength_mpa");
    }

    /// <summary>Caps matter only if a lift follows them.</summary>
    private static IEnumerable<Finding> Caps(Site site)
    {
        List<int> unknown = [];
        for (int number = 1, lastLift = site.Lifts().LastOrDefault().Number; number < lastLift; number++)
        {
            if (site.Steps[number - 1] is not FixStep { Joint: Joint.Cap } fix)
                continue;
            string name = site.Slabs[fix.Slab].Name;
            Phrase caps = new($"the caps of {name}", $"{name} 的柱帽");
            if (fix.StrengthMpa is { } strengthMpa)
                yield return Reached("9.2.2", caps, strengthMpa, FixStep.LeastCapMpa).AtStep(number);
            else
                unknown.Add(number);
        }

        if (unknown.Count > 0)
        {
            string steps = string.Join(", ", unknown);
            yield return Unknown("9.2.2",
                new($"Cast caps must have {FixStep.LeastCapMpa} MPa before the next lift; none is given in step {steps}.",
                $"后浇柱帽达到 {FixStep.LeastCapMpa} MPa 方可继续提升；第 {string.Join("、", unknown)} 步未给出强度。"), "steps.strength_mpa");
        }
    }
}
