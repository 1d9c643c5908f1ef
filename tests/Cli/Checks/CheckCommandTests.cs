using System.Text.Json;
using System.Text.RegularExpressions;

namespace LiftControl.Cli.Tests.Checks;

public sealed class CheckCommandTests : IDisposable
{
    private static readonly string Depot = Repository.PathOf("examples/depot.toml");
    private static readonly string Survey = Repository.PathOf("examples/depot-survey.csv");

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Check_prints_the_json_that_scripts_rely_on()
    {
        var (status, output, _) = await Liftctl.RunAsync("check", Repository.PathOf("examples/warehouse-unstable.toml"), "--json");
        var json = JsonSerializer.Deserialize<JsonElement>(output);
        var (finding, last, slab) = (json.GetProperty("findings")[0], json.GetProperty("stability")[39], json.GetProperty("slabs")[0]);

        Assert.Equal((1, false), (status, json.GetProperty("pass").GetBoolean()));
        Assert.Equal("4.2.2 fail 19 3", Values(finding, "clause", "severity", "step", "limit"));
        Assert.StartsWith("Step 19: η", Values(finding, "message"), StringComparison.Ordinal);
        Assert.Equal("20 parked y 28.8 False", Values(last, "step", "state", "direction", "effective_length_m", "pass"));
        foreach (var (key,
            figure) in new[] { ("eta", 3.8536), ("reduced_load_kn", 15063.4331), ("base_moment_knm", 1227.2122), ("alpha_a", 0.725) })
            Assert.Equal(figure, last.GetProperty(key).GetDouble(), 0.001);

        // Like columns on a plain grid: the formula's λ, with π² for its 10, is 1.1/(0.725 × (1 − 1/3.8536)) × 0.987.
        Assert.Equal(2.022, last.GetProperty("buckling_factor").GetDouble(), 0.05);
        Assert.InRange(last.GetProperty("frame_eta").GetDouble(), 3.9, 4.4);
        Assert.Equal("L2 5", Values(slab, "name", "weight_kpa"));
        Assert.All(["inertia_x_m4_per_m", "inertia_y_m4_per_m"], key => Assert.Equal(0.008 / 12, slab.GetProperty(key).GetDouble(), 1e-12));
    }

    [Fact]
    public async Task Check_gives_the_thresholds_whose_sum_is_the_slip_budget()
    {
        var (_, output, _) = await Liftctl.RunAsync("check", Depot, "--json");

        var thresholds = JsonSerializer.Deserialize<JsonElement>(output).GetProperty("thresholds");
        string[] terms = ["travel_band_mm", "mismatch_mm", "shared_mismatch_mm", "unseen_mm"];
        Assert.Equal(terms.Sum(key => thresholds.GetProperty(key).GetDouble()), thresholds.GetProperty("slip_budget_mm").GetDouble(), 1e-4);

        // 15 K on the longest rods, of 7.2 m, at 12 millionths for each kelvin.
        Assert.Equal(1.296, thresholds.GetProperty("shared_mismatch_mm").GetDouble(), 1e-4);
        Assert.Equal(12, thresholds.GetProperty("columns").GetArrayLength());
    }

    [Theory]
    [InlineData("en", "Stopping budget", "PASS")]
    [InlineData("zh", "停机余量", "通过")]
    public async Task Check_prints_the_budget_and_ends_with_its_verdict(string language, string budget, string verdict)
    {
        var (status, output, error) = await Liftctl.RunAsync("check", Depot, "--lang", language);

        Assert.Equal((0, ""), (status, error));
        Assert.Contains(budget, output, StringComparison.Ordinal);
        Assert.StartsWith(verdict, output.TrimEnd().Split('\n')[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("en", "The worst state: step 9")]
    [InlineData("zh", "最不利状态：第 9 步")]
    public async Task The_sheet_stands_alone_shows_its_working_and_keeps_names_as_text(string language, string heading)
    {
        string text = await File.ReadAllTextAsync(Depot);
        await File.WriteAllTextAsync(folder["site.toml"],
            text.Replace("Depot", "<script>[red]", StringComparison.Ordinal).Replace("L2", "<i>[L2", StringComparison.Ordinal));

        var (status, output, _) =
            await Liftctl.RunAsync("check", folder["site.toml"], "--report", folder["sheet.html"], "--lang", language);
        string sheet = await File.ReadAllTextAsync(folder["sheet.html"]);

        Assert.Equal(0, status);
        Assert.Contains("<i>[L2", output, StringComparison.Ordinal);
        Assert.All([heading, "<h1>&lt;script&gt;[red]</h1>", "2751.9 kN", "<b>1.208</b>"],
            part => Assert.Contains(part, sheet, StringComparison.Ordinal));
        Assert.All(["<script", "<i>[L2", "<link"], part => Assert.DoesNotContain(part, sheet, StringComparison.Ordinal));
        Assert.Equal(Enumerable.Repeat("data:image/png", 4),
            Regex.Matches(sheet, "src=\"([^;\"]*)").Select(match => match.Groups[1].Value));
    }

    [Theory]
    [InlineData("lifting", 0, "True 10 6.5")]
    [InlineData("parked", 1, "False 5 6.5")]
    public async Task Survey_judges_by_the_stage(string stage, int expected, string verdict)
    {
        var (status, output, _) = await Liftctl.RunAsync("survey", Depot, Survey, "--slab", "roof", "--stage", stage, "--json");
        var json = JsonSerializer.Deserialize<JsonElement>(output);

        Assert.Equal((expected, verdict), (status, Values(json, "pass", "limit_mm", "worst_difference_mm")));
        Assert.Equal("A2 -17 0 1.0625", Values(json.GetProperty("columns")[1], "id", "moment_x_knm", "moment_y_knm", "reaction_kn"));
    }

    [Fact]
    public async Task Init_writes_a_site_that_passes_with_or_without_its_optional_lines_and_overwrites_nothing()
    {
        Assert.Equal(0, (await Liftctl.RunAsync("init", folder["new.toml"])).Status);
        Assert.Equal(0, (await Liftctl.RunAsync("check", folder["new.toml"])).Status);

        string everything = Regex.Replace(await File.ReadAllTextAsync(folder["new.toml"]), @"(?m)^# (?=\[|\w+ = )", "");
        await File.WriteAllTextAsync(folder["new.toml"], everything);

        Assert.Equal(2, (await Liftctl.RunAsync("init", folder["new.toml"])).Status);
        Assert.Equal(everything, await File.ReadAllTextAsync(folder["new.toml"]));
        Assert.Equal(0, (await Liftctl.RunAsync("check", folder["new.toml"])).Status);
    }

    [Theory]
    [InlineData("check absent.toml", "absent.toml: no such file")]
    [InlineData("check .", "this is a folder")]
    [InlineData("check SURVEY", "depot-survey.csv, line 1")]
    [InlineData("check", "liftctl check --help")]
    [InlineData("check DEPOT --jsno", "--jsno")]
    [InlineData("check DEPOT --report DEPOT", "ends in .html")]
    [InlineData("chekc DEPOT", "liftctl --help")]
    [InlineData("survey DEPOT SURVEY --slab attic --stage parked", "Give L2, L3 or roof")]
    [InlineData("survey DEPOT SURVEY --slab roof --stage flying", "seated")]
    [InlineData("survey DEPOT DEPOT --slab roof --stage parked", "no row has a heading")]
    public async Task Bad_input_exits_with_2_and_one_message(string line, string words)
    {
        var (status, output, error) =
            await Liftctl.RunAsync([.. line.Split(' ').Select(word => word switch { "DEPOT" => Depot, "SURVEY" => Survey, _ => word })]);

        Assert.Equal((2, ""), (status, output));
        Assert.Contains(words, Assert.Single(error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    private static string Values(JsonElement json, params string[] keys) => string.Join(' ', keys.Select(key => json.GetProperty(key)));
}
