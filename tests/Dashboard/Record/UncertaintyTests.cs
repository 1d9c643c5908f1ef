using System.Text;
using ClosedXML.Excel;
using LiftControl.Core;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using static LiftControl.Dashboard.Tests.WrittenJournal;

namespace LiftControl.Dashboard.Tests;

public sealed class UncertaintyTests
{
    [Theory]
    [InlineData(2, 1, "pass")]
    [InlineData(2.01, 1, "FAIL")]
    [InlineData(2, 1.01, "FAIL")]
    public async Task A_difference_is_within_only_with_its_uncertainty_added(double liftingDoubtMm, double restingDoubtMm, string result)
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false, Seated(liftingDoubtMm, restingDoubtMm));

        // A1–B1 measures more at both stages, but is the more certain.
        Assert.EndsWith($"|8.00|{liftingDoubtMm:0.00}|10.0|seated|4.00|{restingDoubtMm:0.00}|5.0|{result}",
            Assert.Single(journal.Rows("Worst difference")), StringComparison.Ordinal);
        Assert.Equal([$"A1–A2|8.00|{liftingDoubtMm:0.00}|4.00|{restingDoubtMm:0.00}|{result}", "A1–B1|9.00|0.50|4.25|0.50|pass"],
            journal.Rows("roof: differences")[..2]);
        Assert.Equal(result == "pass", journal.Record().Clean);
        Assert.Equal(result == "pass" ? 0 : 1,
            journal.Rows("Deviations").Count(row => row.Contains("A1–A2 (", StringComparison.Ordinal) && row.EndsWith('L')));
        Assert.Equal(result == "pass" ? 0 : 1, (await CsvAsync(journal)).Count(row => row[10] == "no"));
    }

    [Fact]
    public async Task The_csv_keeps_its_columns_and_ends_with_the_uncertainty_and_the_sources()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false, Seated(2, 1));

        string[][] rows = await CsvAsync(journal);

        Assert.Equal("\uFEFFsite,simulated,slab,step,attempt,stage,first,second,difference_mm,limit_mm,within,set_down_at,"
            + "uncertainty_mm,first_source,second_source", string.Join(',', rows[0]));
        Assert.Equal(["2.00", "", ""], rows[1][12..]);
        Assert.Equal(["1.00", "level", "hole"], rows[5][12..]);
        Assert.Equal(["0.50", "tape", "wire"], rows[8][12..]);
    }

    [Theory]
    [InlineData(Language.English, "three standard deviations")]
    [InlineData(Language.Chinese, "三倍标准差")]
    public async Task The_page_and_the_workbook_say_what_the_uncertainty_is(Language language, string words)
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false, Seated(2, 1));

        Assert.Contains(words, Encoding.UTF8.GetString(await journal.FileAsync("record.html", language)), StringComparison.Ordinal);
        using XLWorkbook book = new(new MemoryStream(await journal.FileAsync("record.xlsx", language)));
        Assert.Contains(book.Worksheet(1).CellsUsed(), cell => cell.GetString().Contains(words, StringComparison.Ordinal));
    }

    [Fact]
    public void Each_rise_has_its_source()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false, Landing(1, [1, 1, 1, 1], [1, 1, 1, 1]), Seated(2, 1));

        Assert.Equal(["A1|600.0|–|600.0|level", "A2|601.0|–|601.0|hole", "B1|600.0|–|600.0|tape", "B2|600.0|–|600.0|wire"],
            journal.Rows("roof: rises"));
    }

    [Fact]
    public void Levels_that_were_taken_and_each_weighing_again_are_listed_by_name()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            At(1, new LiftEvent.Commanded(Levels(("A1", 230)), "hasty", new(Phrase.Verbatim("Read them again.")))),
            Did("surveyor", Levels(("b2", 199.5), ("A1", 200.3))),
            Did("operator", new Command.WeighAgain("Rain")),
            Did("foreman", new Command.WeighAgain("Sun")));

        Assert.EndsWith("|1|A1\u00A0200.3, B2\u00A0199.5|surveyor", Assert.Single(journal.Rows("Rises read")), StringComparison.Ordinal);
        Assert.Equal(["1|Weigh again: Rain|operator", "1|Weigh again: Sun|foreman"],
            journal.Rows("Stops").Select(row => row.Split('|', 2)[1]));
    }

    [Fact]
    public void A_set_down_that_was_not_accepted_gives_its_reason()
    {
        Stroke failed = StrokeOf(1, [1, 1, 1, 1], [1.92, 1, 1, 1]) with
        {
            Accepted = false,
            Rejection = Phrase.Verbatim("The pin did not carry at B2."),
        };
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false, At(1, new LiftEvent.SetDown(failed)));

        Assert.EndsWith("|The pin did not carry at B2.", Assert.Single(journal.Rows("Why set-downs")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_take_over_is_a_gap_that_the_conclusion_names()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Did("engineer", new Command.TakeOver(2, new Dictionary<string, double> { ["A1"] = 310 })), Seated(2, 1));

        Assert.EndsWith("|engineer", Assert.Single(journal.Rows("Gaps")), StringComparison.Ordinal);
        Assert.Contains("The record has a gap", journal.Record().Conclusion.En, StringComparison.Ordinal);
    }

    [Fact]
    public void Sinking_is_one_line_to_a_step_with_its_worst_reading_and_how_often_one_was_overdue()
    {
        static Entry Warned(int step, string kind) => At(step, new LiftEvent.Warned(new(kind, "A1", new("", ""), new("", ""))));
        static Entry Read(double firstMm, double lastMm) =>
            Did("surveyor", new Command.EnterSinking(new Dictionary<string, double> { ["A1"] = firstMm, ["B2"] = lastMm }));
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Read(0.2, -0.9), Warned(1, "no-sinking"), Read(0.6, 0.1), Warned(1, "no-wind"), Warned(1, "no-sinking"),
            Warned(2, "no-sinking"));

        Assert.Equal(["1|2|-0.9|B2|2", "2|0|–|–|1"], journal.Rows("Sinking"));
    }

    /// <summary>The events are as the first release's <c>liftctl</c> wrote them, before strokes had uncertainties.</summary>
    [Fact]
    public async Task A_journal_with_no_uncertainties_gives_its_record_with_dashes()
    {
        Entry[] entries = [.. File.ReadLines(Repository.PathOf("tests/Dashboard/Record/first-release.jsonl"))
            .Select(line => Entry.Decode(Encoding.UTF8.GetBytes(line)))];
        using WrittenJournal journal = new(entries.OfType<Entry.SiteLoaded>().Single(), simulated: true,
            [.. entries.Where(entry => entry is Entry.Lift)]);

        Assert.StartsWith("The programme is complete. Nothing recorded", journal.Record().Conclusion.En, StringComparison.Ordinal);
        Assert.Matches(@"\|–\|10\.0\|seated\|[\d.]+\|–\|5\.0\|pass$", Assert.Single(journal.Rows("Worst difference")));
        Assert.All(journal.Rows("roof: rises"), row => Assert.EndsWith("|–", row, StringComparison.Ordinal));
        Assert.All((await CsvAsync(journal)).Skip(1), row => Assert.Equal(["yes", "", "", ""], [row[10], .. row[12..]]));
        Assert.NotEmpty(await journal.FileAsync("record.html"));
        Assert.NotEmpty(await journal.FileAsync("record.xlsx"));
    }

    private static Entry Seated(double liftingDoubtMm, double restingDoubtMm) =>
        At(2, new LiftEvent.SetDown(StrokeOf(2, [8, 9, 1, 1], [4, 4.25, 1, 1]) with
        {
            LiftingUncertaintyMm = [liftingDoubtMm, 0.5, 0.5, 0.5],
            RestingUncertaintyMm = [restingDoubtMm, 0.5, 0.5, 0.5],
            Sources = [RiseSource.Level, RiseSource.Hole, RiseSource.Tape, RiseSource.Wire],
        }));

    private static Command.EnterLevels Levels(params (string Column, double RiseMm)[] readings) => new(readings.ToDictionary());

    private static async Task<string[][]> CsvAsync(WrittenJournal journal) =>
        [.. Encoding.UTF8.GetString(await journal.FileAsync("differences.csv"))
            .Split("\r\n", StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];
}
