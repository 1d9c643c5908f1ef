using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>One column of a table that was asked for.</summary>
/// <param name="UnitMm">For a length: the unit that the header or the title states.</param>
/// <param name="DecimalMark">The one that its numbers prove; null if they prove none, or both.</param>
internal sealed record Field(int Index, string Written, double? UnitMm, char? DecimalMark);

/// <summary>
/// A table from CSV or a workbook, as surveyors save them. Its columns are found by their headings, and others are ignored.
/// What could be read in two ways is refused, with its row.
/// </summary>
internal sealed class Table
{
    public const int MaxRows = 10_000;
    public const int MaxColumns = 1000;

    /// <summary>With the empty ones: as many as a worksheet has.</summary>
    public const int MaxLines = 1 << 20;

    private readonly Dictionary<Heading, Field> fields = [];

    private Table(TableHeader header, Heading[] headings)
    {
        Header = header;
        List<SheetLine> lines = [.. header.Sheet.Lines.SkipWhile(line => line.Number <= header.Line.Number).Take(MaxRows + 1)];
        if (lines.Count > MaxRows)
            throw TooLong(Name);

        // The units may have a row of their own, under the headings.
        SheetLine? units = lines.Take(1).FirstOrDefault(line => line.Cells.Any(cell => Heading.UnitMm(cell.Text) is not null)
            && !line.Cells.Any(cell => cell.Text.Any(char.IsDigit)));
        lines.RemoveRange(0, units is null ? 0 : 1);
        if (lines.Count == 0)
            throw header.Error(Phrase.Of("this is the header, and there are no rows below it."));

        foreach (Heading heading in headings)
        {
            if (header.Place(heading) is not { } place)
                continue;
            (int index, double? unitMm) = place;
            char[] marks = [.. lines.Where(line => line[index].Number is null).Select(line => WrittenNumber.Of(line[index].Text).Mark)
                .OfType<char>().Distinct()];
            unitMm ??= heading.IsLength ? Heading.UnitMm(units?[index].Text ?? "") ?? header.TitleUnitMm() : null;
            fields[heading] = new(index, header.Line[index].Text, unitMm, marks.Length == 1 ? marks[0] : null);
        }

        Rows = [.. lines.Select(line => new TableRow(this, line))];
    }

    /// <summary>The file, and the worksheet if there are several.</summary>
    public string Name => Header.Sheet.Name;

    /// <summary>The rows below the header, without the empty ones.</summary>
    public ImmutableArray<TableRow> Rows { get; }

    public TableHeader Header { get; }

    /// <param name="stream">Read synchronously: copy an upload into memory first.</param>
    /// <param name="name">What messages call the file.</param>
    public static Table Read(Stream stream, string name, params Heading[] headings)
    {
        byte[] bytes = InputFile.ReadAll(stream, name);
        IEnumerable<Sheet> sheets = Workbook.Is(bytes)
            ? Workbook.Sheets(bytes, name)
            : DelimitedText.Sheets(TextDecoding.Decode(bytes, name), name);
        return new(TableHeader.Find(sheets, headings, name), headings);
    }

    public static BadInputException TooWide(string name, int row) =>
        BadInputException.Of(Phrase.Of($"{name}, row {row}: the table has more than {MaxColumns:N0} columns, which is the limit. " +
            $"Delete the unused ones, even if they are only formatted."));

    public static BadInputException TooLong(string name) =>
        BadInputException.Of(
            Phrase.Of($"{name}: the table has more than {MaxRows:N0} rows, which is the limit. Check that it is the right file, " +
            $"or delete the unused rows."));

    public Field? FieldOf(Heading heading) => fields.GetValueOrDefault(heading);
}
