namespace LiftControl.Core.Tables;

/// <summary>
/// Joins a header of several rows into one label for each column. A merged heading is in its first cell only, in a workbook as in the
/// CSV saved from it, so it is carried over the empty cells beside it for as long as there are headings under them.
/// </summary>
internal static class HeaderRows
{
    /// <summary>Headings such as "measured", and then units.</summary>
    private const int MostRowsBelow = 2;

    /// <summary>The row at <paramref name="at"/>, with the rows above and below it that belong to the header.</summary>
    /// <param name="keyIndex">The table's column that names each row. Data has something there, and a header's lower rows have not.</param>
    /// <param name="heights">Whether bare numbers may be headings.</param>
    public static SheetLine[] Around(SheetLine[] lines, int at, int keyIndex, bool heights)
    {
        SheetLine main = lines[at];
        bool IsLower(SheetLine line) =>
            (!line[keyIndex].Text.Any(char.IsLetterOrDigit)
                || (line[keyIndex].Text == main[keyIndex].Text && !line.Cells.SequenceEqual(main.Cells)))
            && !line.Cells.Any(cell => TableWords.IsControlPoint(cell.Text))
            && (!line.Cells.Any(cell => cell.IsFigure) || (heights && line == lines[at + 1] && HeadsSeveral(line, main)));

        IEnumerable<SheetLine> above = at > 0 && Qualifiers(lines[at - 1]) is { } qualifiers ? [qualifiers] : [];
        return [.. above, main, .. lines.Skip(at + 1).Take(MostRowsBelow).TakeWhile(IsLower)];
    }

    public static ImmutableArray<TableLabel> Labels(SheetLine[] rows)
    {
        int width = rows.Max(row => row.Cells.Length);
        string[][] texts = [.. rows.Select(row => Enumerable.Range(0, width).Select(index => row[index].Text).ToArray())];
        for (int row = rows.Length - 2; row >= 0; row--)
        {
            for (int index = 1; index < width; index++)
            {
                bool underOne = texts[row + 1][index].Length > 0 && texts[row + 1][index - 1].Length > 0;
                bool newAbove = rows.Take(row).Any(upper => upper[index].Text.Length > 0);
                if (texts[row][index].Length == 0 && underOne && !newAbove)
                    texts[row][index] = texts[row][index - 1];
            }
        }

        return [.. Enumerable.Range(0, width).Select(index => new TableLabel(texts.Select(row => row[index]).Distinct()))];
    }

    /// <summary>Whether a row has a figure where the row above has no heading, as the heights under one merged heading have.</summary>
    private static bool HeadsSeveral(SheetLine line, SheetLine main) =>
        line.Cells.Index().Any(each => each.Item.IsFigure && main[each.Index].Text.Length == 0);

    /// <summary>A row that has nothing but words such as "design" and "measured"; null for any other, which is a title.</summary>
    private static SheetLine? Qualifiers(SheetLine line)
    {
        static bool Qualifies(string key) => TableWords.Design.Concat(TableWords.Measured).Concat(TableWords.Repeated)
            .Any(word => key == word || TableWords.Idle.Any(idle => key == word + idle));

        return line.Cells.Where(cell => cell.Text.Length > 0).All(cell => Qualifies(TableWords.Key(cell.Text))) ? line : null;
    }
}
