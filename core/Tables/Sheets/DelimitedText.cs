using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace LiftControl.Core.Tables;

/// <summary>
/// CSV under each delimiter that it may have. Only the right one will show the header, and only that one is read to its end.
/// </summary>
internal static class DelimitedText
{
    private const string Delimiters = ",;\t，；";

    /// <summary>A hundred characters for each column allowed. The parser holds a row whole before its cells can be counted.</summary>
    private const int LongestLine = 100 * Table.MaxColumns;

    public static IEnumerable<Sheet> Sheets(string text, string name)
    {
        int number = 0;
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            number++;
            if (line.Length > LongestLine)
                throw BadInputException.Of(
                    Phrase.Of($"{name}, row {number}: no row may exceed {LongestLine:N0} characters. Is it the right file?"));
        }

        return Delimiters
            .Where(delimiter => delimiter == ',' || text.Contains(delimiter, StringComparison.Ordinal))
            .Select(delimiter => new Sheet(name, TableFormat.Csv, delimiter, Lines(text, name, delimiter)));
    }

    private static IEnumerable<SheetLine> Lines(string text, string name, char delimiter)
    {
        CsvConfiguration configuration = new(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using CsvParser parser = new(new StringReader(text), configuration);
        for (int number = 1; parser.Read(); number = parser.RawRow + 1)
        {
            if (parser.Count > Table.MaxColumns)
                throw Table.TooWide(name, number);
            if (number > Table.MaxLines)
                throw Table.TooLong(name);
            Cell[] cells = [.. parser.Record!.Select(Cell.Of)];
            if (cells.Any(cell => cell.Text.Length > 0))
                yield return new(number, cells);
        }
    }
}
