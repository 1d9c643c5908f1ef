using System.Xml.Linq;

namespace LiftControl.Core.Tables;

/// <summary>The visible sheets of an OpenDocument spreadsheet, packed (ods) or flat (fods).</summary>
internal static class OpenDocumentBook
{
    private static readonly XNamespace OfficeNs = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static readonly XNamespace StyleNs = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private static readonly XNamespace TableNs = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static readonly XNamespace TextNs = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    public static bool Is(XElement root) => root.Elements(OfficeNs + "body").Elements(OfficeNs + "spreadsheet").Any();

    public static IReadOnlyList<Sheet> Sheets(XElement root, string name)
    {
        // A sheet is hidden by its style.
        HashSet<string> hiddenStyles = [.. root.Descendants(StyleNs + "style")
            .Where(style => style.Elements(StyleNs + "table-properties").Any(IsFolded))
            .Select(style => style.Attribute(StyleNs + "name")?.Value)
            .OfType<string>()];
        XElement[] tables = [.. root.Elements(OfficeNs + "body").Elements(OfficeNs + "spreadsheet").Elements(TableNs + "table")];
        SheetBuilder book = new(name, TableFormat.Ods, tables.Length);
        foreach (XElement table in tables.Where(table => !hiddenStyles.Contains(table.Attribute(TableNs + "style-name")?.Value ?? "")))
        {
            book.BeginSheet(table.Attribute(TableNs + "name")?.Value ?? "");
            HideColumns(table, book);
            foreach (XElement row in Own(table, "table-row"))
            {
                foreach (XElement cell in row.Elements().Where(cell => cell.Name.LocalName is "table-cell" or "covered-table-cell"))
                    book.AddCell(cell.Name.LocalName == "table-cell" ? CellOf(cell) : Cell.Empty, Repeats(cell, "columns"));
                book.EndRow(IsHidden(row), Repeats(row, "rows"));
            }

            book.EndSheet();
        }

        return book.Sheets;
    }

    /// <summary>Rows and columns may stand in groups. Those of a table inside a cell are not the sheet's.</summary>
    private static IEnumerable<XElement> Own(XElement table, string kind) =>
        table.Descendants(TableNs + kind).Where(element => element.Ancestors(TableNs + "table").First() == table);

    private static void HideColumns(XElement table, SheetBuilder book)
    {
        long first = 0;
        foreach (XElement column in Own(table, "table-column"))
        {
            int count = Repeats(column, "columns");
            if (IsHidden(column))
                book.HideColumns(first, count);
            first += count;
        }
    }

    private static Cell CellOf(XElement cell)
    {
        // Only the cell's own paragraphs: a comment has paragraphs too.
        string text = string.Join(' ', cell.Elements(TextNs + "p").Select(Words));
        bool failed = cell.Attributes().Any(attribute => attribute is { Name.LocalName: "value-type", Value: "error" });
        return cell.Attribute(OfficeNs + "value-type")?.Value == "float" && !failed
            ? SafeXml.NumberCell(cell.Attribute(OfficeNs + "value")?.Value, text)
            : Cell.Of(text);
    }

    /// <summary>Spaces, tabs and line breaks are elements with nothing in them.</summary>
    private static string Words(XElement paragraph) => string.Concat(paragraph.DescendantNodes().Select(node => node switch
    {
        XText text => text.Value,
        XElement { Name.LocalName: "s" or "tab" or "line-break" } => " ",
        _ => "",
    }));

    private static int Repeats(XElement element, string what) =>
        Math.Max(1, SafeXml.Count(element.Attribute(TableNs + $"number-{what}-repeated")?.Value) ?? 1);

    private static bool IsHidden(XElement element) =>
        element.Attribute(TableNs + "visibility")?.Value is "collapse" or "filter" || element.Ancestors().Any(IsFolded);

    private static bool IsFolded(XElement element) => element.Attribute(TableNs + "display")?.Value == "false";
}
