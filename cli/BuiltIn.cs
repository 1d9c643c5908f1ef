using LiftControl.Core.Sites;

namespace LiftControl.Cli;

/// <summary>The site file that liftctl carries inside it.</summary>
internal static class BuiltIn
{
    public const string DepotName = "depot.toml";

    /// <summary>The sample that commands use when they are given no site.</summary>
    public static string DepotText => Text(DepotName);

    public static Site Depot => SiteFile.Parse(DepotText, DepotName);

    public static Site SiteOrDepot(string? path) => path is null ? Depot : SiteFile.Load(path);

    private static string Text(string name)
    {
        using StreamReader reader = new(typeof(BuiltIn).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
