using System.Text.Json;

namespace LiftControl.Cli.Tests.Checks;

public sealed class SurveyCommandTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("merged-heading.xlsx", "xlsx")]
    [InlineData("hidden-column.xlsx", "xlsx")]
    [InlineData("level-book.xlsx", "xlsx")]
    [InlineData("summary-row.csv", "csv")]
    [InlineData("pnezd.csv", "pnezd")]
    [InlineData("south-cass.dat", "cass")]
    [InlineData("leica-level-gsi8.gsi", "gsi-8")]
    [InlineData("leica-staff-only-gsi8.gsi", "gsi-8")]
    [InlineData("dini-m5.dat", "m5")]
    [InlineData("topcon-dl100.l", "dl-100")]
    [InlineData("sokkia-sdr33.sdr", "sdr33")]
    [InlineData("xml-2003.xls", "xml-2003")]
    [InlineData("html-table.xls", "html")]
    [InlineData("libreoffice.ods", "ods")]
    public async Task A_high_column_fails_in_every_format(string file, string format)
    {
        var run = await SurveyAsync(Sample(file), "--json");
        var json = JsonSerializer.Deserialize<JsonElement>(run.Output);

        Assert.Equal((1, 15.0), (run.Status, json.GetProperty("worst_difference_mm").GetDouble()));
        Assert.Equal(format, json.GetProperty("source").GetProperty("format").GetString());
    }

    [Fact]
    public async Task Both_outputs_say_what_was_read()
    {
        var json = JsonSerializer.Deserialize<JsonElement>((await SurveyAsync(Sample("level-book.xlsx"), "--json")).Output);
        var source = json.GetProperty("source");

        Assert.Equal(["Sheet", "高程(m)", "m"], new[] { "sheet", "heading", "unit" }.Select(name => source.GetProperty(name).GetString()));
        Assert.Equal(["row 3: BM1", "row 16: BM1"], source.GetProperty("passed_over").EnumerateArray().Select(row => row.GetString()));
        Assert.Contains("Read as xlsx, sheet \"Sheet\", figures under \"高程(m)\", in m.\nPassed over row 3: BM1\n",
            (await SurveyAsync(Sample("level-book.xlsx"))).Output.ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData("level_m", "1.80", "1.80", "--all-level", 2, "only to 10 mm")]
    [InlineData("level_m", "1.80", "1.81", "", 1, "FAIL")]
    [InlineData("level_ft", "5.91", "5.92", "", 2, "only to 3 mm")]
    [InlineData("level_m", "1.800", "1.805", "", 0, "PASS")]
    [InlineData("level_m", "1.800", "1.800", "", 2, "--all-level")]
    [InlineData("level_m", "1.800", "1.800", "--all-level", 0, "All 12 figures are the same")]
    [InlineData("level_mm", "1.800", "1.920", "", 2, "may be metres")]
    [InlineData("level_mm", "1.8", "1.9", "", 2, "may be metres")]
    [InlineData("level", "1.800", "1.806", "", 2, "--unit")]
    [InlineData("level", "1.800", "1.806", "--unit m", 1, "FAIL")]
    [InlineData("level", "1.800", "1.806", "--unit mm", 2, "may be metres")]
    [InlineData("level_m", "1.800", "1.801", "--sheet roof", 2, "has no sheets")]
    public async Task A_pass_needs_figures_that_can_show_it(
        string heading, string others, string b2, string options, int status, string said)
    {
        var rows = "ABC".SelectMany(row => "1234".Select(line => $"{row}{line}")).Select(id => $"{id},{(id == "B2" ? b2 : others)}\n");
        var file = folder.Write("levels.csv", $"column,{heading}\n{string.Concat(rows)}");

        var run = await SurveyAsync(file, options.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(status, run.Status);
        Assert.Contains(said, run.Output + run.Error);
    }

    [Fact]
    public async Task A_bowls_design_figures_are_questioned()
    {
        var path = Repository.PathOf("examples/library-bowl.toml");
        var site = Core.Sites.SiteFile.Load(path);
        var rows = site.Grid.Columns.Select(column => $"{column.Id},{1800 - site.DepthMm(column.Index)}\n");
        string[] line =
            ["survey", path, folder.Write("bowl.csv", $"column,rise_mm\n{string.Concat(rows)}"), "--slab", "roof", "--stage", "parked"];

        Assert.Contains("exactly on the design curve", (await Liftctl.RunAsync(line)).Error);
        Assert.Equal(0, (await Liftctl.RunAsync([.. line, "--all-level"])).Status);
    }

    [Fact]
    public async Task Check_says_what_it_read_of_the_fillers()
    {
        string[] line =
            ["check", Repository.PathOf("examples/office-box.toml"), "--fillers", Repository.PathOf("examples/office-box-fillers.csv")];
        var json = JsonSerializer.Deserialize<JsonElement>((await Liftctl.RunAsync([.. line, "--json"])).Output);

        Assert.Equal("csv", json.GetProperty("source").GetProperty("format").GetString());
        Assert.Contains("Read as CSV, figures under ", (await Liftctl.RunAsync(line)).Output);
    }

    private static string Sample(string name) => Repository.PathOf($"tests/Core/Tables/Files/{name}");

    private static Task<Liftctl> SurveyAsync(string file, params string[] options) =>
        Liftctl.RunAsync(["survey", Sample("site.toml"), file, "--slab", "roof", "--stage", "parked", .. options]);
}
