using System.Text.Json;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Tests.Standards;

/// <summary>The example sites, and the figures that an independent calculation gave for them.</summary>
internal static class Samples
{
    public static Site Depot { get; } = Load("depot");

    public static Site Library { get; } = Load("library-bowl");

    public static Site Warehouse { get; } = Load("warehouse-40");

    /// <summary>An example, or one of the awkward sites beside these tests.</summary>
    public static Site Load(string name) => SiteFile.Load(File.Exists(Repository.PathOf($"examples/{name}.toml"))
        ? Repository.PathOf($"examples/{name}.toml")
        : Repository.PathOf($"tests/Core/Standards/Sites/{name}.toml"));

    public static JsonElement[] Figures(string name) =>
        JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(Repository.PathOf($"tests/Core/Standards/Figures/{name}.json")))!;

    /// <summary>Within 0.1 %, or half of the last printed digit of a figure near zero.</summary>
    public static void Close(double expected, double actual) =>
        Assert.Equal(expected, actual, Math.Max(0.001 * Math.Abs(expected), 0.0005));

    public static Finding[] Of(this Site site, string clause, Severity severity) =>
        [.. SiteCheck.Run(site).Findings.Where(finding => finding.Clause == clause && finding.Severity == severity)];

    /// <summary>The site with step <paramref name="number"/> changed.</summary>
    public static Site With(this Site site, int number, Func<LiftStep, Step> change) =>
        site with { Steps = site.Steps.SetItem(number - 1, change((LiftStep)site.Steps[number - 1])) };
}
