using System.Text.RegularExpressions;

namespace LiftControl.Cli.Tests.Manual;

/// <summary>Habits that make the source hard to read, and that no analyzer looks for.</summary>
public sealed class SourceTests
{
    private static readonly string[] Folders = ["core", "firmware-host", "gateway", "dashboard", "simulator", "cli"];

    private static readonly (string Path, string Text)[] Sources =
    [
        .. Folders.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories))
            .Where(path => Path.GetExtension(path) is ".cs" or ".razor")
            .Select(path => (path, File.ReadAllText(path))),
    ];

    [Fact]
    public void No_unnamed_construction_begins_with_another() =>
        Assert.Empty(Sources.Where(source => Regex.IsMatch(source.Text, @"\bnew\(\s*new\(")).Select(source => source.Path));

    [Fact]
    public void A_tuple_is_assigned_to_a_tuple_only_to_swap_two_things() => Assert.All(
        Sources.SelectMany(source => Regex.Matches(source.Text, @"(?:^ *|=> )\((.+, .+)\) =\s+\((.+, .+)\);", RegexOptions.Multiline)),
        found => Assert.Equal(found.Groups[1].Value.Split(", "), Enumerable.Reverse(found.Groups[2].Value.Split(", "))));

    /// <summary>Each program has its Program, and both FillerLots are released.</summary>
    [Fact]
    public void A_name_is_one_types_only() => Assert.Equal(["FillerLot", "Program"], Sources
        .SelectMany(source =>
            Regex.Matches(source.Text, @"^ *(?:[a-z]+ )+(?:class|record|struct|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline))
        .CountBy(type => type.Groups[1].Value).Where(name => name.Value > 1).Select(name => name.Key).Order());
}
