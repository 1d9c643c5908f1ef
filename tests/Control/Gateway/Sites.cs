using LiftControl.Core.Sites;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>The example sites that the guard is tried on.</summary>
internal static class Sites
{
    /// <summary>Level, 3 × 4 columns, contactors at 0.525 mm/s.</summary>
    public static Site Depot { get; } = SiteFile.Load(Repository.PathOf("examples/depot.toml"));

    /// <summary>A bowl 14 mm deep, 4 × 5 columns, variable drives at 1 mm/s.</summary>
    public static Site Library { get; } = SiteFile.Load(Repository.PathOf("examples/library-bowl.toml"));

    /// <summary>Equal but for rounding.</summary>
    public static bool Near(double expected, double actual) => Math.Abs(expected - actual) <= 1e-9 * Math.Max(1, Math.Abs(expected));

    public static int Index(this Site site, string id) => site.Grid.Find(id)!.Index;
}
