using System.IO.Compression;
using ClosedXML.Excel;
using LiftControl.Core.Tables;
using static LiftControl.Core.Tests.Tables.Shed;
using static LiftControl.Core.Tests.Tables.Written;

namespace LiftControl.Core.Tests.Tables;

/// <summary>What each kind of spreadsheet hides, which sheet is read, and the limits on size.</summary>
public class SpreadsheetTests
{
    private static readonly TableOptions Roof = new() { Slab = "roof" };

    private static byte[] Xlsx(Action<IXLWorksheet> fill, params string[] titles)
    {
        using var book = new XLWorkbook();
        foreach (string title in titles)
            fill(book.AddWorksheet(title));
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>B2's level tells the sheets apart: 1801 on the first.</summary>
    private static byte[] Sheets(params string[] titles) =>
        Xlsx(sheet => sheet.Cell("A1").InsertData(new object[][] { ["column", "rise_mm"], ["B2", 1800 + sheet.Position] }), titles);

    /// <summary>Old figures are in a hidden column B, a hidden row 2 and, where the format has them, a hidden sheet.</summary>
    private static byte[] Hiding(string format)
    {
        object[][] rows = [["column", "level_mm", "level_mm"], ["B2", 1, 1800], ["B2", 1800, 1815]];
        string ods = OdsRow("", rows[0]) + OdsRow("t:visibility='filter'", rows[1]) + OdsRow("", rows[2]);
        string xml = XmlRow("", rows[0]) + XmlRow("ss:Hidden='1'", rows[1]) + XmlRow("", rows[2]);
        return format switch
        {
            "xlsx" => Xlsx(sheet =>
            {
                sheet.Cell("A1").InsertData(rows);
                sheet.Column(2).Hide();
                sheet.Row(2).Hide();
            }, "new"),
            "xlsx from LibreOffice" => Replaced(Hiding("xlsx"), "hidden=\"1\"", "hidden=\"true\""),
            "xls" => File("hidden.xls"),
            "ods" => Zip("content.xml", FlatOds(
                $"<t:table t:name='old' t:style-name='h'>{ods}</t:table>" +
                    $"<t:table t:name='new'><t:table-column/><t:table-column t:visibility='collapse'/>{ods}</t:table>",
                "<s:style s:name='h'><s:table-properties t:display='false'/></s:style>")),
            "xml" => Bytes(Xml2003($"<Worksheet ss:Name='old'><Table>{xml}</Table>" +
                "<WorksheetOptions xmlns='urn:schemas-microsoft-com:office:excel'><Visible>SheetHidden</Visible></WorksheetOptions>" +
                $"</Worksheet><Worksheet ss:Name='new'><Table><Column ss:Index='2' ss:Hidden='1'/>{xml}</Table></Worksheet>")),
            _ => Bytes("<html><style>tr.old { display: none }</style><table hidden><tr><td>column<td>level_mm<tr><td>B2<td>1</table>" +
                "<table><col><col style='display:none'><tr><td>column<td>level_mm<td>level_mm" +
                "<tr class=old><td>B2<td>1<td>1800<tr><td>B2<td>1800<td><s>1800</s>&nbsp;1815</table>"),
        };
    }

    private static byte[] Replaced(byte[] xlsx, string old, string now)
    {
        using var packed = new MemoryStream();
        using (var from = new ZipArchive(new MemoryStream(xlsx)))
        using (var to = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var entry in from.Entries)
            {
                using var reader = new StreamReader(entry.Open());
                using var stream = to.CreateEntry(entry.FullName).Open();
                stream.Write(Bytes(reader.ReadToEnd().Replace(old, now, StringComparison.Ordinal)));
            }
        }

        return packed.ToArray();
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xlsx from LibreOffice")]
    [InlineData("xls")]
    [InlineData("ods")]
    [InlineData("xml")]
    [InlineData("html")]
    public void What_is_hidden_is_not_data(string format)
    {
        var table = Rises(Hiding(format));

        Assert.Equal(1815, table.ValuesMm["B2"]);
        Assert.Equal(["row 2: hidden"], PassedOver(table.Source));
        Assert.Contains("Hidden columns were not read: B.", table.Source.Words.En);
    }

    [Fact]
    public void Merged_cells_keep_their_places_in_a_web_page() => Assert.Equal(1815, Rises(Bytes(
        "<table><tr><td rowspan=2>柱号</td><td colspan=2>标高(m)</td><td rowspan=2>备注</td></tr><tr><td>设计</td><td>实测</td></tr>" +
        "<tr><td>B2</td><td>1.800</td><td>1.815</td></tr></table>")).ValuesMm["B2"]);

    [Fact]
    public void A_sheet_named_after_another_slab_is_not_read()
    {
        var table = Rises(Sheets("L2 day 3", "levels"), Roof);

        Assert.Equal((1802, "levels"), (table.ValuesMm["B2"], table.Source.Sheet));
        Assert.Contains("\"L2 day 3\" is named after another slab", table.Source.Words.En);
        Assert.Equal(1801, Rises(Sheets("L21"), Roof).ValuesMm["B2"]);
        Refuses("sheet \"L3\" is named after another slab than roof", () => Rises(Sheets("L3"), Roof));
        Refuses("--sheet", () => Rises(Sheets("roof", "again"), Roof));
    }

    [Fact]
    public void A_sheet_may_be_asked_for()
    {
        Assert.Equal(1802, Rises(Sheets("roof", "L2"), Roof with { Sheet = "l2" }).ValuesMm["B2"]);
        Refuses("Give \"roof\" or \"L2\"", () => Rises(Sheets("roof", "L2"), new TableOptions { Sheet = "L3" }));
        Refuses("has no sheets", () => Rises(File("pnezd.csv"), new TableOptions { Sheet = "L3" }));
    }

    [Fact]
    public void A_numbers_format_shows_how_fine_it_is()
    {
        static byte[] Shown(string format) => Xlsx(sheet =>
        {
            sheet.Cell("A1").InsertData(new object[][] { ["column", "rise_m"], ["B2", 1.8] });
            sheet.Cell("B2").Style.NumberFormat.Format = format;
        }, "levels");

        Assert.Equal(1800, Rises(Shown("#,##0.000")).ValuesMm["B2"]);
        Refuses("only to 10 mm", () => Rises(Shown("0.00")));
        Refuses("only to 100 mm", () => Rises(Shown("#,##0")));
    }

    [Fact]
    public void Empty_rows_and_cells_may_be_repeated_to_the_sheets_edge()
    {
        string blank = "<t:table-row t:number-rows-repeated='1048570'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>";
        string rows = OdsRow("", "column", "rise_mm") + OdsRow("", "B2", 1815) + blank;

        Assert.Equal(1815, Rises(Bytes(FlatOds($"<t:table t:name='a'>{rows}</t:table>"))).ValuesMm["B2"]);
    }

    [Fact]
    public void Small_files_that_would_grow_large_are_refused()
    {
        static byte[] Ods(string rows) => Zip("content.xml", FlatOds($"<t:table t:name='a'>{rows}</t:table>"));
        static string Wide(int cells) =>
            $"<t:table-row><t:table-cell t:number-columns-repeated='{cells}'><x:p>1</x:p></t:table-cell></t:table-row>";
        static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

        Refuses("more than 10,000 rows", () => Rises(Ods(OdsRow("t:number-rows-repeated='2000000000'", "B2", 1))));
        Refuses("more than 1,000 columns", () => Rises(Ods(Wide(2_000_000_000))));
        Refuses("more than 10,000 rows", () => Rises(Ods(Times(Wide(1000), 9000))));
        Refuses("more than 10,000 rows", () => Rises(Bytes(FlatOds(Times($"<t:table>{Times(Wide(1000), 50)}</t:table>", 20)))));
        Refuses("cannot be read", () => Rises(Ods(Times("<a>", 100_000) + Times("</a>", 100_000))));
        Refuses("cannot be read", () => Rises(Bytes("<!DOCTYPE a [<!ENTITY b 'B2'>]>" + Xml2003("&b;"))));
        Refuses("more than 10,000 rows", () =>
            Rises(Bytes(Xml2003($"<Worksheet><Table>{XmlRow("ss:Index='2000000000'", "B2")}</Table></Worksheet>"))));
        Refuses("more than 1,000 columns", () => Rises(Bytes("<table><tr><td colspan=2000000000>a<td>b</table>")));
        Refuses("more than 10,000 rows", () => Rises(Bytes($"<table>{Times("<tr><td>1</td></tr>", 10_100)}</table>")));
        Refuses("cannot be read", () => Rises(Bytes($"<table><tr><td>{Times("<div>", 100_000)}</table>")));
        Refuses("more than 10,000 rows", () => Rises(Bytes(Times("110001+000000A1 83..06+00018000\n", 50_001))));
    }

    [Fact]
    public void A_file_that_is_no_spreadsheet_is_named()
    {
        Refuses("(PDF)", () => Rises(Bytes("%PDF-1.7")));
        Refuses("(Word)", () => Rises(Zip("word/document.xml", "<a/>")));
        Refuses("(XML <LandXML>)", () => Rises(Bytes("<?xml version='1.0'?><LandXML/>")));
        Refuses("a web page with no table", () => Rises(Bytes("<html><frameset></frameset></html>")));
    }
}
