using LiftControl.Core.Input;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>Picks out the rows of a table that are for the building's columns, and lists the others as passed over.</summary>
internal static class ColumnRows
{
    /// <param name="figures">The table's columns whose figures are wanted.</param>
    public static List<(TableRow Row, GridColumn Column)> Of(Table table, Grid grid, IReadOnlyList<Field> figures)
    {
        bool coordinates = Coordinates.AreIn(table);
        List<(TableRow Row, GridColumn Column)> found = [];
        foreach (TableRow row in table.Rows)
        {
            string id = row.Text(LevelHeadings.Column);
            string code = coordinates ? row.Text(LevelHeadings.Code) : "";
            if ((coordinates ? PointName.ColumnOf(id, code, grid, row.Error) : grid.Find(id)) is { } column)
            {
                found.Add((row, column));
                continue;
            }

            // In a table of levels, a figure under any other name may be a column's, mistyped or measured again.
            string name = id.Length > 0 ? id : row.Caption;
            bool note = ColumnName.Normalise(id) is null && !figures.Any(field => row.Line[field.Index].IsFigure);
            if (!(note || TableWords.IsControlPoint(name) || TableWords.IsSummary(name) || (coordinates && id.Length > 0)))
            {
                throw row.Error(Phrase.Of($"{Spelling.Quote(id)} is not a column of this site. " +
                    $"They run from {RangeOf(grid)}; correct the name or remove the row."));
            }

            row.PassOver($"{name} {code}".Trim());
        }

        if (found.Count == 0)
            throw table.Header.Error(Phrase.Of($"no row below this header names a column, such as {grid.Columns[0].Id}."));
        if (coordinates)
            Coordinates.InferUnit(table, found, figures[0]);
        return found;
    }

    private static Phrase RangeOf(Grid grid)
    {
        Phrase all = Phrase.Of($"{grid.Columns[0].Id} to {grid.Columns[^1].Id}", context: "the first and last columns");
        return grid.Omit.IsEmpty ? all : Phrase.Of($"{all}, without {Spelling.Shorten(string.Join(", ", grid.Omit))}");
    }
}
