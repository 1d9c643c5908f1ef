using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>A cell's text, and its exact value if a spreadsheet holds it as a number.</summary>
internal readonly record struct Cell(string Text, double? Number = null)
{
    public static Cell Empty { get; } = new("");

    public static Cell Of(string text) => text.Length == 0 ? Empty : new(FullWidth.Fold(text));
}

/// <summary>A row that is not empty, numbered as an editor or a spreadsheet shows it.</summary>
internal sealed record SheetLine(int Number, Cell[] Cells)
{
    public Cell this[int index] => index < Cells.Length ? Cells[index] : Cell.Empty;
}

/// <summary>One way to read a file as rows: a worksheet, or text split at one delimiter.</summary>
/// <param name="Name">The file, and the worksheet if there are several.</param>
/// <param name="Delimiter">Null for a worksheet.</param>
internal sealed record Sheet(string Name, char? Delimiter, IEnumerable<SheetLine> Lines);
