using System.Text;
using ExcelDataReader;

namespace LiftControl.Core.Tables;

/// <summary>The visible worksheets of an xlsx or xls file. A formula gives the value that was saved with it.</summary>
internal static class ExcelBook
{
    /// <summary>Empty cells cost time too: a sheet may claim a million rows of a thousand columns in a few bytes.</summary>
    private const long MaxCells = 20_000_000;

    // ExcelDataReader asks for code page 1252 even to read xlsx.
    static ExcelBook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="xlsx">What each sheet hides; null for xls, where the reader shows it as a height or width of nothing.</param>
    public static IReadOnlyList<Sheet> Sheets(byte[] bytes, string name, Dictionary<string, XlsxHidden>? xlsx)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        SheetBuilder book = new(name, xlsx is null ? TableFormat.Xls : TableFormat.Xlsx, reader.ResultsCount);
        long cells = 0;
        do
        {
            if (reader.VisibleState is "hidden" or "veryhidden")
                continue;
            book.BeginSheet(reader.Name);
            if (reader.FieldCount > Table.MaxColumns)
                throw Table.TooWide(book.Name, 1);
            if ((cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount)) > MaxCells)
                throw Table.TooLong(book.Name);
            ReadSheet(reader, book, xlsx?[reader.Name]);
            book.EndSheet();
        }
        while (reader.NextResult());
        return book.Sheets;
    }

    private static void ReadSheet(IExcelDataReader reader, SheetBuilder book, XlsxHidden? hidden)
    {
        IEnumerable<(int First, int Count)> hiddenColumns = hidden?.Columns
            ?? Enumerable.Range(0, reader.FieldCount).Where(index => reader.GetColumnWidth(index) == 0).Select(index => (index, 1));
        foreach ((int first, int count) in hiddenColumns)
            book.HideColumns(first, count);

        MergedCells merged = new();
        ILookup<int, CellRange> merges = (reader.MergeCells ?? []).ToLookup(range => range.FromRow + 1);
        for (int number = 1; reader.Read(); number++)
        {
            foreach (CellRange range in merges[number])
                merged.Add(number, range.FromColumn, rows: range.ToRow - range.FromRow + 1, columns: range.ToColumn - range.FromColumn + 1);
            for (int index = 0; index < reader.FieldCount; index++)
                book.AddCell(merged.Covers(number, index) ? Cell.Empty : CellAt(reader, index));
            book.EndRow(hidden?.Rows.Contains(number) ?? reader.RowHeight == 0);
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int index) => reader.GetValue(index) switch
    {
        null => Cell.Empty,
        double value => Cell.Of(value, reader.GetNumberFormatString(index)),
        DateTime date => new($"{date:yyyy-MM-dd}"),
        object other => Cell.Of($"{other}"),
    };
}
