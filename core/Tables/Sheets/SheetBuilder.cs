using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>Gathers a workbook's visible sheets cell by cell. It leaves out what is hidden, and holds every format to the limits.</summary>
internal sealed class SheetBuilder(string file, TableFormat format, int sheetCount)
{
    /// <summary>A few bytes can ask for a cell to be repeated millions of times. No file of 20 MB writes out as many as this.</summary>
    private const long MaxKeptCells = 4_000_000;

    private const int MaxSheets = 1000;

    private readonly List<Sheet> sheets = [];
    private readonly List<Cell> cells = [];
    private readonly bool[] hiddenColumns = new bool[Table.MaxColumns];
    private readonly SortedSet<int> hiddenWithData = [];
    private readonly List<int> hiddenRows = [];
    private List<SheetLine> lines = [];
    private string title = "";
    private long column;
    private long row = 1;
    private long keptCells;

    public IReadOnlyList<Sheet> Sheets => sheets;

    /// <summary>What messages call the sheet that is being gathered.</summary>
    public string Name => sheetCount > 1 ? $"{file}, sheet {Spelling.Quote(title)}" : file;

    /// <summary>Where the next cell goes, from 0.</summary>
    public long Column => column;

    /// <summary>Where the next cell goes, from 1.</summary>
    public long Row => row;

    public void BeginSheet(string sheetTitle)
    {
        if (sheets.Count == MaxSheets)
            throw Table.TooLong(file);
        title = sheetTitle;
        lines = [];
        row = 1;
        hiddenRows.Clear();
        hiddenWithData.Clear();
        Array.Clear(hiddenColumns);
    }

    /// <param name="first">From 0.</param>
    public void HideColumns(long first, long count)
    {
        for (long index = Math.Max(0, first); index < Math.Min(first + count, Table.MaxColumns); index++)
            hiddenColumns[index] = true;
    }

    public void SkipCells(long count) => column += count;

    public void SkipRows(long count) => row += count;

    public void AddCell(Cell cell, int repeats = 1)
    {
        if (cell.Text.Length > 0)
        {
            if (column + repeats > Table.MaxColumns)
                throw Table.TooWide(Name, (int)Math.Min(row, Table.MaxLines));
            keptCells += column + repeats - cells.Count;
            if (keptCells > MaxKeptCells)
                throw Table.TooLong(Name);
            cells.AddRange(Enumerable.Repeat(Cell.Empty, (int)column - cells.Count));
            cells.AddRange(Enumerable.Repeat(cell, repeats));
        }

        column += repeats;
    }

    public void EndRow(bool hidden, int repeats = 1)
    {
        if (cells.Count > 0)
        {
            keptCells += (repeats - 1L) * cells.Count;
            long rows = (long)lines.Count + hiddenRows.Count + repeats;
            if (rows > Table.MaxRows + TableHeader.SearchedRows || row + repeats - 1 > Table.MaxLines || keptCells > MaxKeptCells)
                throw Table.TooLong(Name);
            IEnumerable<int> numbers = Enumerable.Range((int)row, repeats);
            if (hidden)
                hiddenRows.AddRange(numbers);
            else if (Visible() is { Length: > 0 } visible)
                lines.AddRange(numbers.Select(number => new SheetLine(number, visible)));
        }

        cells.Clear();
        column = 0;
        row += repeats;
    }

    public void EndSheet() => sheets.Add(new Sheet(Name, format, Delimiter: null, lines)
    {
        Title = title,
        HiddenRows = [.. hiddenRows],
        HiddenColumns = [.. hiddenWithData.Select(Letters)],
    });

    private static string Letters(int index) => (index < 26 ? "" : Letters((index / 26) - 1)) + (char)('A' + (index % 26));

    private Cell[] Visible()
    {
        for (int index = 0; index < cells.Count; index++)
        {
            if (!hiddenColumns[index] || cells[index].Text.Length == 0)
                continue;
            hiddenWithData.Add(index);
            cells[index] = Cell.Empty;
        }

        return [.. cells.Take(cells.FindLastIndex(cell => cell.Text.Length > 0) + 1)];
    }
}
