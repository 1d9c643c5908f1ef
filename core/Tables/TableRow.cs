using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>One row of a table.</summary>
internal sealed class TableRow
{
    private const double MetreMm = 1000;

    private readonly Table table;
    private readonly SheetLine line;

    public TableRow(Table table, SheetLine line)
    {
        this.table = table;
        this.line = line;
    }

    /// <summary>As an editor or a spreadsheet shows it.</summary>
    public int RowNumber => line.Number;

    /// <summary>Trimmed; empty if the cell is, or if the table lacks an optional heading.</summary>
    public string Text(Heading heading) => table.FieldOf(heading) is { } field ? line[field.Index].Text : "";

    /// <summary>The cell's number; under a length's heading, in millimetres.</summary>
    public double Number(Heading heading, Allowed allowed)
    {
        Field field = table.FieldOf(heading) ?? throw table.Header.Error(Phrase.Of($"there is no heading for the {heading}. Add one."));
        Cell cell = line[field.Index];
        if (cell.Text.Length == 0)
            throw Error(Phrase.Of($"there is nothing under {Spelling.Quote(field.Written)}. Enter the value."));
        RequireWhole(field);

        WrittenNumber written = cell.Number is { } exact ? new(exact, WithComma: null, "") : WrittenNumber.Of(cell.Text);
        if ((written.WithPoint ?? written.WithComma) is null
            || (written.Suffix.Length > 0 && !(heading.IsLength && Heading.UnitMm(written.Suffix) is not null)))
            throw Error(
                Phrase.Of($"{Spelling.Quote(cell.Text)} under {Spelling.Quote(field.Written)} is not a number. Write it like 1801.5."));

        double unitMm = heading.IsLength ? UnitMm(field, written) : 1;

        // Rounding takes off what binary fractions add on the way from metres.
        double value = Math.Round(unitMm * Value(field, written, unitMm), 7);
        return allowed.Contains(value)
            ? value
            : throw Error(Phrase.Of($"{Spelling.Quote(cell.Text)} under {Spelling.Quote(field.Written)} is out of range; " +
                $"it must be {allowed.Words()}{(heading.IsLength ? " mm" : "")}."));
    }

    /// <summary>An error that reads "FILE, row N: <paramref name="sentence"/>".</summary>
    public BadInputException Error(Phrase sentence) => BadInputException.Of(Phrase.Of($"{table.Name}, row {RowNumber}: {sentence}"));

    /// <summary>In a comma-separated file, an unquoted 1801,5 falls into two cells, and the first looks like a good number.</summary>
    private void RequireWhole(Field field)
    {
        SheetLine header = table.Header.Line;
        int next = field.Index + 1;
        bool spilt = header[next].Text.Length == 0 || line.Cells.Length > header.Cells.Length;
        if (table.Header.Sheet.Delimiter is ',' or '，' && spilt && line[next].Text is [>= '0' and <= '9', ..])
        {
            throw Error(Phrase.Of($"{Spelling.Quote($"{line[field.Index].Text},{line[next].Text}")} could be one number or two cells. " +
                $"Write it with a decimal point and no other mark, or separate the cells with semicolons."));
        }
    }

    private double UnitMm(Field field, WrittenNumber written) => (field.UnitMm, Heading.UnitMm(written.Suffix)) switch
    {
        (null, null) => throw table.Header.Error(Phrase.Of(
            $"{Spelling.Quote(field.Written)} does not say whether it is in metres or millimetres. " +
                $"Write \"{field.Written} (mm)\" or \"{field.Written} (m)\".")),
        ({ } above, { } own) when above != own => throw Error(Phrase.Of(
            $"{Spelling.Quote(line[field.Index].Text)} is in another unit than its heading, {Spelling.Quote(field.Written)}. " +
                $"Use one unit.")),
        (_, { } own) => own,
        ({ } above, null) => above,
    };

    /// <summary>
    /// One mark before three digits may be a decimal mark or a thousands mark. The column's other numbers decide. Failing those, it is
    /// decimal in metres, which nobody measures whole; and a point is decimal unless semicolons show a country of decimal commas.
    /// </summary>
    private double Value(Field field, WrittenNumber written, double unitMm)
    {
        if (!written.Ambiguous)
            return written.WithPoint ?? written.WithComma!.Value;

        string text = line[field.Index].Text;
        char own = text.Contains('.', StringComparison.Ordinal) ? '.' : ',';
        char? mark = unitMm == MetreMm ? ((field.DecimalMark ?? own) == own ? own : null)
            : field.DecimalMark ?? (own == '.' && table.Header.Sheet.Delimiter != ';' ? own : null);
        return mark switch
        {
            '.' => written.WithPoint!.Value,
            ',' => written.WithComma!.Value,
            _ => throw Error(Phrase.Of($"{Spelling.Quote(text)} could be {written.WithPoint} or {written.WithComma}. " +
                $"Write the numbers with one kind of decimal mark and no thousands mark.")),
        };
    }
}
