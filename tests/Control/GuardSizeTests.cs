using System.Text.Json.Nodes;

namespace LiftControl.Control.Tests;

/// <summary>Comments and blank lines count.</summary>
public class GuardSizeTests
{
    /// <summary>Short enough to review in an hour.</summary>
    [Fact]
    public void The_two_guards_together_stay_under_1000_lines() =>
        Assert.InRange(LinesOf(["firmware-host/Controller/Guard/*.cs", "gateway/Supervisor/Guard/*.cs"]), 1, 999);

    [Fact]
    public void The_manual_says_to_a_twentieth_how_many_lines_the_guards_rely_on()
    {
        var config = JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests/Control/stryker-config.json")))!;
        var lines = LinesOf(config["stryker-config"]!["mutate"]!.AsArray().Select(pattern => pattern!.GetValue<string>()["**/".Length..]));

        var said = File.ReadAllText(Repository.PathOf("docs/verification.md")).Split("With all that they rely on, they are about ")[1];

        Assert.InRange(int.Parse(said.Split(' ')[0], System.Globalization.NumberStyles.Number, null), 0.95 * lines, 1.05 * lines);
    }

    private static int LinesOf(IEnumerable<string> patterns) => patterns.Sum(pattern =>
    {
        var files = Directory.GetFiles(Repository.PathOf(Path.GetDirectoryName(pattern)!), Path.GetFileName(pattern));
        Assert.NotEmpty(files);
        return files.Sum(file => File.ReadLines(file).Count());
    });
}
