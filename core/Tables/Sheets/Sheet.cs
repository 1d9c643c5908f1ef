using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>A cell's text, and its exact value if a spreadsheet holds it as a number.</summary>
/// <param name="ShownDecimals">Of such a number: how many its format shows, since the number itself has no trailing zeros.</param>
internal readonly record struct Cell(string Text, double? Number = null, int ShownDecimals = 0)
{
    public static Cell Empty { get; } = new("");

    /// <summary>Whether it holds a number, with or without a unit.</summary>
    public bool IsFigure => Number is not null || WrittenNumber.Of(Text) is not { WithPoint: null, WithComma: null };

    public static Cell Of(string text) => text.Length == 0 ? Empty : new(FullWidth.Fold(text));

    /// <param name="shown">The number as it is shown, or the format that shows it, such as 0.000.</param>
    public static Cell Of(double number, string? shown)
    {
        int mark = shown?.IndexOfAny(['.', ',']) ?? -1;
        string digits = mark < 0 ? "" : shown!.Split(';')[0].Split('.', ',')[^1];
        bool isFormat = shown?.Contains('#', StringComparison.Ordinal) == true;
        bool grouped = isFormat ? !shown!.Contains('.', StringComparison.Ordinal) : Math.Abs(number) >= 1000 && double.IsInteger(number);
        return new($"{number}", number, grouped ? 0 : digits.TakeWhile(char.IsAsciiDigit).Count());
    }
}

/// <summary>A row that is not empty, numbered as an editor or a spreadsheet shows it.</summary>
internal sealed record SheetLine(int Number, Cell[] Cells)
{
    public Cell this[int index] => index < Cells.Length ? Cells[index] : Cell.Empty;
}

/// <summary>One way to read a file as rows: a worksheet, or text split at one delimiter.</summary>
/// <param name="Name">The file, and the worksheet if there are several.</param>
/// <param name="Delimiter">Null for a worksheet.</param>
/// <param name="Lines">Without the hidden ones. The cells of hidden columns are empty.</param>
internal sealed record Sheet(string Name, TableFormat Format, char? Delimiter, IEnumerable<SheetLine> Lines)
{
    /// <summary>What the worksheet's tab says; null for text.</summary>
    public string? Title { get; init; }

    /// <summary>The numbers of the hidden rows that hold anything.</summary>
    public ImmutableArray<int> HiddenRows { get; init; } = [];

    /// <summary>The letters of the hidden columns that hold anything.</summary>
    public ImmutableArray<string> HiddenColumns { get; init; } = [];
}
