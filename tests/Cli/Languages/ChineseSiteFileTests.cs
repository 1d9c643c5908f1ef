namespace LiftControl.Cli.Tests.Languages;

public sealed class ChineseSiteFileTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Init_writes_the_same_site_with_Chinese_comments()
    {
        static IEnumerable<string> Keys(string path) => File.ReadLines(path).Select(line => line.Split('#')[0]);

        await Liftctl.RunAsync("init", folder["en.toml"]);
        var init = await Liftctl.RunAsync("init", folder["zh.toml"], "--lang", "zh");

        Assert.StartsWith("已写入", init.Output);
        Assert.Contains("# 各柱的提升机相同。", File.ReadLines(folder["zh.toml"]));
        Assert.Equal(Keys(folder["en.toml"]), Keys(folder["zh.toml"]));
        Assert.Equal(0, (await Liftctl.RunAsync("check", folder["zh.toml"])).Status);
        Assert.Contains("该文件已存在", (await Liftctl.RunAsync("init", folder["zh.toml"], "--lang", "zh")).Error);
    }

    [Fact]
    public async Task A_surveys_error_names_its_row_in_Chinese()
    {
        var table = folder.Write("levels.csv", "柱号,标高(m)\nA1,1.8\nZ9,1.8\n");

        var run = await Liftctl.RunAsync(
            "survey", Repository.PathOf("examples/depot.toml"), table, "--slab", "roof", "--stage", "parked", "--lang", "zh");

        Assert.StartsWith($"{table} 第 3 行：\"Z9\" 不是本工程的柱号。柱号为 A1 至 C4；", run.Error);
    }

    [Theory]
    [InlineData("overhang_m = 1.5", "overhang_m = 15", "第 14 行：grid.overhang_m 现为：15；应为：介于 0 与 10 之间的数。")]
    [InlineData("overhang_m = 1.5", "overhang = 1.5", "第 14 行：grid.overhang 不是可用的键。是否应为 overhang_m？")]
    [InlineData("overhang_m = 1.5", "", "第 11 行：缺少 grid.overhang_m。")]
    [InlineData("mode = \"level\"", "mode = \"flat\"", "第 7 行：mode 现为：文本 \"flat\"；应为：\"level\" 或 \"bowl\"。")]
    [InlineData("format = 1", "format = = 1", "第 5 行：\"format = = 1\" 不是有效的 TOML")]
    public async Task An_error_names_its_line_and_its_remedy_in_Chinese(string good, string bad, string error)
    {
        var path = folder.Write("site.toml", new StarterSite(Core.Language.English).Text.Replace(good, bad));

        foreach (var command in (string[][])[["check", path], ["plan", path, "--out", folder["planned.toml"]]])
        {
            var run = await Liftctl.RunAsync([.. command, "--lang", "zh"]);
            Assert.Equal(2, run.Status);
            Assert.StartsWith($"{path} {error}", run.Error);
        }
    }
}
