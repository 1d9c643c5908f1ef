using System.Net;
using System.Text.RegularExpressions;
using HtmlAgilityPack;

namespace LiftControl.Core.Tables;

/// <summary>The visible tables of a web page, which many programs export under the name .xls. Each is a sheet, numbered from 1.</summary>
internal static partial class HtmlBook
{
    /// <summary>The parser holds the whole page. This is enough for 10,000 rows of twenty cells.</summary>
    private const int MaxTags = 500_000;

    private const int MaxDepth = 200;

    public static bool Is(string text) => Opening().IsMatch(text);

    public static IReadOnlyList<Sheet> Sheets(string text, string name)
    {
        if (text.AsSpan().Count('<') > MaxTags)
            throw Table.TooLong(name);

        // The parser closes whatever is left open, so it would take a file that ends in the middle of a figure.
        if (TableStart().Count(text) > TableEnd().Count(text))
            throw new InvalidDataException("A table has no end.");
        HtmlDocument page = new() { OptionMaxNestedChildNodes = MaxDepth, OptionCheckSyntax = true };
        page.LoadHtml(text);

        HashSet<string> hiddenClasses = [.. page.DocumentNode.Descendants("style").SelectMany(style => HiddenClasses(style.InnerHtml))];
        bool IsHidden(HtmlNode node) => node.Attributes.Contains("hidden")
            || Invisible().IsMatch(node.GetAttributeValue("style", ""))
            || node.GetClasses().Any(hiddenClasses.Contains);

        HtmlNode[] tables = [.. page.DocumentNode.Descendants("table")];
        if (tables.Length == 0)
        {
            throw BadInputException.Of(
                Phrase.Of($"{name}: this is a web page with no table in it. Open it in a spreadsheet, and save it as xlsx or CSV."));
        }

        SheetBuilder book = new(name, TableFormat.Html, tables.Length);
        foreach ((int index, HtmlNode table) in tables.Index().Where(each => !each.Item.AncestorsAndSelf().Any(IsHidden)))
        {
            book.BeginSheet($"{index + 1}");
            ReadTable(table, book, IsHidden);
            book.EndSheet();
        }

        return book.Sheets;
    }

    private static void ReadTable(HtmlNode table, SheetBuilder book, Func<HtmlNode, bool> isHidden)
    {
        long first = 0;
        foreach (HtmlNode column in Own(table, "col"))
        {
            if (column.AncestorsAndSelf().Any(isHidden))
                book.HideColumns(first, Span(column, "span"));
            first += Span(column, "span");
        }

        MergedCells merged = new();
        foreach (HtmlNode row in Own(table, "tr"))
        {
            foreach (HtmlNode cell in row.ChildNodes.Where(node => node.Name is "td" or "th"))
            {
                while (merged.Covers(book.Row, book.Column))
                    book.SkipCells(1);
                merged.Add(book.Row, book.Column, rows: Span(cell, "rowspan"), columns: Span(cell, "colspan"));
                book.AddCell(Cell.Of(Spaces().Replace(Words(cell, isHidden), " ")));
            }

            book.EndRow(row.AncestorsAndSelf().Any(isHidden));
        }
    }

    /// <summary>Without those of a table inside this one.</summary>
    private static IEnumerable<HtmlNode> Own(HtmlNode parent, string kind) =>
        parent.ChildNodes.Where(node => node.Name != "table").SelectMany(node => node.Name == kind ? [node] : Own(node, kind));

    private static string Words(HtmlNode node, Func<HtmlNode, bool> isHidden) => node switch
    {
        HtmlTextNode text => WebUtility.HtmlDecode(text.Text),
        { Name: "table" or "script" or "style" or "del" or "s" or "strike" } => " ",
        _ when isHidden(node) => "",
        { Name: "br" or "p" or "div" } => " " + string.Concat(node.ChildNodes.Select(child => Words(child, isHidden))),
        _ => string.Concat(node.ChildNodes.Select(child => Words(child, isHidden))),
    };

    private static int Span(HtmlNode node, string attribute) => Math.Max(1, node.GetAttributeValue(attribute, 1));

    /// <summary>Only rules for a plain class, such as "td.old { display: none }".</summary>
    private static IEnumerable<string> HiddenClasses(string css) => css.Split('}')
        .Select(rule => rule.Split('{'))
        .Where(rule => rule.Length == 2 && Invisible().IsMatch(rule[1]))
        .SelectMany(rule => rule[0].Split(','))
        .Select(selector => ClassSelector().Match(selector))
        .Where(match => match.Success)
        .Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"\A\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)*<(?:!doctype\s+html|html|head|meta|body|table|style|div|h[1-6]|p)[\s>]",
        RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(@"<table[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex TableStart();

    [GeneratedRegex(@"</table\s*>", RegexOptions.IgnoreCase)]
    private static partial Regex TableEnd();

    [GeneratedRegex(@"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", RegexOptions.IgnoreCase)]
    private static partial Regex Invisible();

    [GeneratedRegex(@"\A\s*(?:<!--\s*)?\w*\.([\w-]+)\s*\z")]
    private static partial Regex ClassSelector();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
