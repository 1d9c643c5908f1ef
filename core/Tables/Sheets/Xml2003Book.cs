using System.Xml;
using System.Xml.Linq;

namespace LiftControl.Core.Tables;

/// <summary>The visible sheets of an "XML Spreadsheet 2003", which many programs export under the name .xls.</summary>
internal static class Xml2003Book
{
    private static readonly XNamespace Ss = "urn:schemas-microsoft-com:office:spreadsheet";
    private static readonly XNamespace Excel = "urn:schemas-microsoft-com:office:excel";

    public static bool Is(XElement root) => root.Name == Ss + "Workbook";

    public static IReadOnlyList<Sheet> Sheets(XElement root, string name)
    {
        XElement[] sheets = [.. root.Elements(Ss + "Worksheet")];
        SheetBuilder book = new(name, TableFormat.Xml2003, sheets.Length);
        foreach (XElement sheet in sheets.Where(IsVisible))
        {
            book.BeginSheet(Attribute(sheet, "Name") ?? "");
            HideColumns(sheet.Elements(Ss + "Table").Elements(Ss + "Column"), book);
            foreach (XElement row in sheet.Elements(Ss + "Table").Elements(Ss + "Row"))
                ReadRow(row, book);
            book.EndSheet();
        }

        return book.Sheets;
    }

    private static bool IsVisible(XElement sheet) => !sheet.Elements(Excel + "WorksheetOptions").Elements(Excel + "Visible")
        .Any(visible => visible.Value.Trim() is "SheetHidden" or "SheetVeryHidden");

    private static void HideColumns(IEnumerable<XElement> columns, SheetBuilder book)
    {
        long next = 0;
        foreach (XElement column in columns)
        {
            next += Gap(column, next + 1);
            long count = 1L + Count(column, "Span");
            if (SafeXml.IsTrue(Attribute(column, "Hidden")))
                book.HideColumns(next, count);
            next += count;
        }
    }

    private static void ReadRow(XElement row, SheetBuilder book)
    {
        book.SkipRows(Gap(row, book.Row));
        foreach (XElement cell in row.Elements(Ss + "Cell"))
        {
            book.SkipCells(Gap(cell, book.Column + 1));
            XElement? data = cell.Element(Ss + "Data");
            book.AddCell(data is null || data.Value.Length == 0 ? Cell.Empty
                : Attribute(data, "Type") == "Number" ? SafeXml.NumberCell(data.Value, shown: data.Value)
                : Attribute(data, "Type") == "Boolean" ? Cell.Of(data.Value == "0" ? "FALSE" : "TRUE")
                : Cell.Of(data.Value));
            book.SkipCells(Count(cell, "MergeAcross"));
        }

        book.EndRow(SafeXml.IsTrue(Attribute(row, "Hidden")));
        book.SkipRows(Count(row, "Span"));
    }

    /// <summary>How many empty places an element leaves before itself, by giving its own place, from 1.</summary>
    private static long Gap(XElement element, long next)
    {
        long place = SafeXml.Count(Attribute(element, "Index")) ?? next;
        return place >= next ? place - next : throw new XmlException("An index goes backwards.");
    }

    private static int Count(XElement element, string name) => SafeXml.Count(Attribute(element, name)) ?? 0;

    private static string? Attribute(XElement element, string name) => (element.Attribute(Ss + name) ?? element.Attribute(name))?.Value;
}
