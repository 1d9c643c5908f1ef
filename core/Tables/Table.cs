using LiftControl.Core.Input;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>
/// A table from CSV or a workbook, as surveyors save them. Its columns are found by their headings, and others are ignored.
/// What could be read in two ways is refused, with its row. It remembers what was read from it, and what was passed over.
/// </summary>
internal sealed class Table
{
    public const int MaxRows = 10_000;
    public const int MaxColumns = 1000;

    /// <summary>With the empty ones: as many as a worksheet has.</summary>
    public const int MaxLines = 1 << 20;

    private readonly Dictionary<Heading, Field?> fields = [];
    private readonly List<Field> opened = [];
    private readonly List<(int Row, Phrase What)> passedOver = [];
    private readonly List<SheetLine> lines;
    private readonly List<Phrase> caveats;

    private Table(TableHeader header, Heading key, TableOptions options, List<Phrase> caveats)
    {
        this.caveats = caveats;
        Header = header;
        GivenUnitMm = options.UnitMm;
        lines = [.. header.Sheet.Lines.SkipWhile(line => line.Number <= header.LastRow).Take(MaxRows + 1)];
        if (lines.Count > MaxRows)
            throw TooLong(Name);
        if (lines.Count == 0)
            throw header.Error(SourceWords.WithHidden(Phrase.Of("this is the header, and there are no rows below it."), header.Sheet));

        passedOver.AddRange(header.Sheet.HiddenRows.Select(row => (row, Phrase.Of("hidden", context: "a row of a spreadsheet"))));
        int keyIndex = header.Places(header.Which(key)!).First().Index;
        Rows = [.. lines.Select(line => new TableRow(this, line)).Where(row => !RepeatsHeader(row, keyIndex))];
    }

    /// <summary>The file, and the worksheet if there are several.</summary>
    public string Name => Header.Sheet.Name;

    /// <summary>The rows below the header, without the empty ones and the header's repeats.</summary>
    public ImmutableArray<TableRow> Rows { get; }

    public TableHeader Header { get; }

    /// <summary>The unit that the user gave, for lengths that show none.</summary>
    public double? GivenUnitMm { get; }

    /// <summary>The unit that the file's layout or coordinates show, for lengths whose headings show none.</summary>
    public double? ImpliedUnitMm { get; set; }

    /// <param name="name">What messages call the file.</param>
    /// <param name="headings">The first is of the column that names each row.</param>
    public static Table Read(Stream stream, string name, params Heading[] headings) =>
        Of(TableFile.Open(stream, name), headings, new TableOptions(), site: null, headless: null);

    /// <param name="site">For its slabs' names; null if sheets are not told apart by them.</param>
    public static Table Of(TableFile file, Heading[] headings, TableOptions options, Site? site, Func<Sheet, TableHeader?>? headless)
    {
        List<Phrase> caveats = [];
        return new Table(HeaderSearch.Find(file, headings, options, site, headless, caveats), headings[0], options, caveats);
    }

    public static BadInputException TooWide(string name, int row) =>
        BadInputException.Of(Phrase.Of($"{name}, row {row}: the table has more than {MaxColumns:N0} columns, which is the limit. " +
            $"Delete the unused ones, even if they are only formatted."));

    public static BadInputException TooLong(string name) =>
        BadInputException.Of(
            Phrase.Of($"{name}: the table has more than {MaxRows:N0} rows, which is the limit. Check that it is the right file, " +
            $"or delete the unused rows."));

    /// <summary>The column with a heading, or with one that will do in its place; null if there is none.</summary>
    public Field? FieldOf(Heading heading)
    {
        if (!fields.TryGetValue(heading, out Field? field))
        {
            field = Header.Which(heading) is { } found && Header.Place(found) is { } place ? Open(found, place) : null;
            if (field is null && heading.Optional)
                Header.RequireNotLost(heading);
            fields[heading] = field;
        }

        return field;
    }

    /// <summary>Every column with a heading that has several.</summary>
    public ImmutableArray<Field> FieldsOf(Heading heading) => [.. Header.Places(heading).Select(place => Open(heading, place))];

    public void PassOver(int row, Phrase what) => passedOver.Add((row, what));

    public void AddCaveat(Phrase caveat) => caveats.Add(caveat);

    /// <summary>Call it when every figure has been read: it refuses lengths that together show their unit to be wrong.</summary>
    public TableSource Finish()
    {
        Field[] read = [.. opened.Where(field => field.WasRead).OrderBy(field => field.Index)];
        foreach (Field field in read)
            field.Lengths.RequireUnitPlausible(field.Written, Header);
        Sheet sheet = Header.Sheet;
        if (!sheet.HiddenColumns.IsEmpty)
            caveats.Add(Phrase.Of($"Hidden columns were not read: {Phrase.List(sheet.HiddenColumns.Take(12))}."));
        bool headed = sheet.Format != TableFormat.Pnezd && sheet.Format != TableFormat.Cass;
        return SourceWords.Of(
            sheet.Format,
            sheet.Title,
            headings: headed ? [.. read.Select(field => field.Written)] : [],
            unitsMm: read.SelectMany(field => field.Lengths.UnitsMm),
            passedOver,
            caveats);
    }

    /// <summary>As <see cref="Finish"/>, for lengths that are used as they stand: it also refuses any that are too coarse.</summary>
    public TableSource FinishToMillimetre()
    {
        TableSource source = Finish();
        foreach (Field field in opened)
            WrittenLengths.RequireMillimetres(field.Lengths.StepMm, Name);
        return source;
    }

    private Field Open(Heading heading, (int Index, HeadingMatch Match) place)
    {
        int index = place.Index;
        char[] marks = [.. lines.Where(line => line[index].Number is null).Select(line => WrittenNumber.Of(line[index].Text).Mark)
            .OfType<char>().Distinct()];
        double? unitMm = heading.IsLength ? place.Match.UnitMm ?? Header.TitleUnitMm() : null;
        Field field = new(heading, index, Header.Labels[index], unitMm, marks.Length == 1 ? marks[0] : null);
        if (heading.IsLength)
            RequireOneColumn(field);
        opened.Add(field);
        return field;
    }

    /// <summary>A heading merged over two columns, with nothing under it to tell them apart, has only the first as its own.</summary>
    private void RequireOneColumn(Field field)
    {
        // In a comma-separated file that looks like a decimal comma, which each row is checked for.
        if (Header.Sheet.Delimiter is ',' or '，' || Header.LabelAt(field.Index + 1).Text.Length > 0)
            return;
        SheetLine[] filled = [.. lines.Where(line => line[field.Index].IsFigure)];
        if (2 * filled.Count(line => line[field.Index + 1].IsFigure) > filled.Length)
        {
            throw Header.Error(Phrase.Of($"{Spelling.Quote(field.Written)} stands over two columns of figures. " +
                $"Head each of them, as \"design\" and \"measured\", or remove one."));
        }
    }

    /// <summary>A new page repeats the header. A different header begins another table, whose columns may hold other things.</summary>
    private bool RepeatsHeader(TableRow row, int keyIndex)
    {
        static IEnumerable<string> Keys(SheetLine line) =>
            line.Cells.Select(cell => TableWords.Key(cell.Text)).Where(key => key.Length > 0);

        if (row.Line[keyIndex].Text.Length == 0 || !FullWidth.Same(row.Line[keyIndex].Text, Header.Line[keyIndex].Text)
            || row.Line.Number == Header.Line.Number)
            return false;
        if (!Keys(row.Line).SequenceEqual(Keys(Header.Line)))
            throw row.Error(Phrase.Of($"another table begins here, with other headings than row {Header.Line.Number}. Keep one table."));
        PassOver(row.RowNumber, Phrase.Of("the header again"));
        return true;
    }
}
