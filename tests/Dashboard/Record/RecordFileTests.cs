using System.Text;
using ClosedXML.Excel;
using LiftControl.Core;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using Microsoft.Data.Sqlite;
using static LiftControl.Dashboard.Tests.WrittenJournal;

namespace LiftControl.Dashboard.Tests;

public sealed class RecordFileTests
{
    private const string Name = "=1+1 <script>alert(\"仓库\")</script>, & co";

    private static readonly Entry Parked = Landing(1, [0.5, 0.6, 0.7, 0.8], [1, -2.25, 3, 5.5], accepted: false);

    [Fact]
    public async Task Users_text_stays_text_in_the_page_the_workbook_and_the_csv()
    {
        using WrittenJournal journal =
            new(SmallSite.Named(Name, slab: "@SUM(A1)"), simulated: false, Parked, Did("+cmd|\u0001", new Command.Stop()),
                Did("=2+2", new Command.WeighAgain($"{Name}\u0001")));

        string page = Encoding.UTF8.GetString(await journal.FileAsync("record.html"));
        Assert.DoesNotContain("<script", page, StringComparison.Ordinal);
        Assert.Contains("&lt;script&gt;alert(&quot;仓库&quot;)", page, StringComparison.Ordinal);

        using XLWorkbook book = new(new MemoryStream(await journal.FileAsync("record.xlsx")));
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Equal(Name, book.Worksheet("Strokes").Cell("A2").GetText());
        Assert.Equal("@SUM(A1)", book.Worksheet("Strokes").Cell("B7").GetText());
        Assert.Contains(book.Worksheet("Trips").CellsUsed(), cell => cell.GetString().Contains(Name + "\u0001", StringComparison.Ordinal));
        Assert.Equal(2.25, book.Worksheet("Differences").Cell("D8").Value.GetNumber());

        string[] lines =
            Encoding.UTF8.GetString(await journal.FileAsync("differences.csv")).Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(1 + (2 * 4), lines.Length);
        Assert.StartsWith("\"'=1+1 <script>alert(\"\"仓库\"\")</script>, & co\",no,\"'@SUM(A1)\",1,1,parked,B1,B2,5.50,5,no,", lines[^1],
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_simulated_lift_says_so_on_every_sheet_and_row_and_a_real_one_nowhere(bool simulated)
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated, Parked);

        using XLWorkbook book = new(new MemoryStream(await journal.FileAsync("record.xlsx", Language.Chinese)));
        Assert.All(book.Worksheets, sheet => Assert.Equal((simulated, 3),
            (sheet.Cell("A3").GetString().StartsWith("模拟", StringComparison.Ordinal), sheet.PageSetup.LastRowToRepeatAtTop)));
        string[] lines =
            Encoding.UTF8.GetString(await journal.FileAsync("differences.csv")).Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
        Assert.All(lines.Skip(1), line => Assert.Equal(simulated ? "yes" : "no", line.Split(',')[1]));
        string page = Encoding.UTF8.GetString(await journal.FileAsync("record.html"));
        Assert.Equal(
            simulated, page[..page.IndexOf("</thead>", StringComparison.Ordinal)].Contains("SIMULATED LIFT", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Report_writes_three_files_and_the_page_holds_the_hash_and_needs_nothing_else()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false, Parked);

        Assert.Equal(0, (await ReportAsync(journal.Folder, journal.Out)).Status);

        Assert.Equal(["differences.csv", "record.html", "record.xlsx"], Directory.GetFiles(journal.Out).Select(Path.GetFileName).Order());
        string page = await File.ReadAllTextAsync(Path.Combine(journal.Out, "record.html"));
        Assert.Contains(JournalReader.Open(journal.Folder).Head().Hash, page, StringComparison.Ordinal);
        Assert.DoesNotMatch("(src|href)=\"(?!data:)|url\\(", page);
    }

    [Fact]
    public async Task A_journal_that_was_changed_gives_a_record_that_says_so_and_status_1()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false, Parked, Did("operator", new Command.Stop()));
        using (SqliteConnection database = new($"Data Source={Directory.GetFiles(journal.Folder, "journal.*").Min()};Pooling=False"))
        {
            database.Open();
            using SqliteCommand forgery = new("UPDATE events SET body = replace(body, '5.5', '4.5') WHERE body LIKE '%5.5%'", database);
            Assert.Equal(1, forgery.ExecuteNonQuery());
        }

        Assert.Equal(1, (await ReportAsync(journal.Folder, journal.Out)).Status);
        Assert.Contains(
            "cannot be relied on", await File.ReadAllTextAsync(Path.Combine(journal.Out, "record.html")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_folder_with_no_journal_is_named_and_nothing_is_written()
    {
        using Folder folder = new();

        (int status, string error) = await ReportAsync(folder[""], folder["out"]);

        Assert.Equal(2, status);
        Assert.Contains(folder[""], error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(folder[""]));
    }

    private static async Task<(int Status, string Error)> ReportAsync(string data, string output)
    {
        using StringWriter error = new();
        return (await Cli.Program.RunAsync(["report", "--data", data, "--out", output], TextWriter.Null, error), error.ToString());
    }
}
