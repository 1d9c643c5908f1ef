namespace LiftControl.Core.Standards;

/// <summary>One column of a table of figures: its heading, and how to print a row's entry.</summary>
public sealed record FigureColumn<T>(Phrase Heading, Func<T, Phrase> Entry, bool Numeric = false);

/// <summary>Figures ready to print, in the terminal or on the calculation sheet, in either language.</summary>
public sealed record FigureTable(Phrase Title, ImmutableArray<(Phrase Heading, bool Numeric)> Columns,
    ImmutableArray<ImmutableArray<Phrase>> Rows)
{
    public static FigureTable Of<T>(Phrase title, IEnumerable<T> rows, params FigureColumn<T>[] columns) => new(
        title,
        [.. columns.Select(column => (column.Heading, column.Numeric))],
        [.. rows.Select(row => columns.Select(column => column.Entry(row)).ToImmutableArray())]);

    /// <summary>A column of numbers. Null prints as a dash, and what rounds to zero has no sign.</summary>
    public static FigureColumn<T> Number<T>(Phrase heading, int decimals, Func<T, double?> value) => new(
        heading,
        row => Phrase.Verbatim(value(row) is { } number ? (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", null) : "–"),
        Numeric: true);

    /// <summary>A column of numbers under a symbol, which is the same in every language.</summary>
    public static FigureColumn<T> Number<T>(string symbol, int decimals, Func<T, double?> value) =>
        Number(Phrase.Verbatim(symbol), decimals, value);

    public static FigureColumn<T> Words<T>(Phrase heading, Func<T, Phrase> words) => new(heading, words);

    public static FigureColumn<T> Name<T>(Phrase heading, Func<T, string> name) => new(heading, row => Phrase.Verbatim(name(row)));

    // For programs that bring their own translation of a heading.
    public static FigureColumn<T> Number<T>(string en, string zh, int decimals, Func<T, double?> value) =>
        Number(new Phrase(en, zh), decimals, value);

    public static FigureColumn<T> Words<T>(string en, string zh, Func<T, Phrase> words) => Words(new Phrase(en, zh), words);

    public static FigureColumn<T> Name<T>(string en, string zh, Func<T, string> name) => Name(new Phrase(en, zh), name);
}
