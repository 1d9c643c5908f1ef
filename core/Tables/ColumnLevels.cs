using LiftControl.Core.Input;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>A table of one length at each column: a level survey of a slab, of the rest holes, or of sinking.</summary>
public static class ColumnLevels
{
    /// <summary>Elevations may be above sea level.</summary>
    private static readonly Allowed LevelMm = Allowed.Between(-500_000, 9_000_000);

    private static readonly Heading Rise = new("rise", "提升高度", "标高", "elevation", "level", "height", "reduced level", "实测标高", "板面标高",
        "板底标高", "高程", "提升量")
    { IsLength = true };

    private static readonly Heading Hole = new("level", "孔底标高偏差", "偏差", "hole", "hole level", "deviation", "offset", "孔底偏差", "标高偏差",
        "孔底标高", "标高")
    { IsLength = true };

    private static readonly Heading Sunk = new("sunk", "下沉量", "sinking", "settlement", "下沉", "沉降", "沉降量", "累计下沉量", "累计沉降量")
    { IsLength = true };

    /// <summary>A slab's rise or elevation at every column, in millimetres, by column index.</summary>
    public static ImmutableArray<double> ReadRises(Stream stream, string name, Grid grid)
    {
        Table table = Table.Read(stream, name, Heading.Column, Rise);
        Dictionary<GridColumn, double> found = Read(table, grid, Rise, LevelMm);
        string[] missing = [.. grid.Columns.Where(column => !found.ContainsKey(column)).Select(column => column.Id)];
        if (missing.Length > 0)
        {
            Phrase some = Phrase.List(missing.Take(12));
            Phrase names = missing.Length > 12 ? Phrase.Of($"{some} or {missing.Length - 12} more") : some;
            throw BadInputException.Of(Phrase.Of(
                $"{table.Name}, rows {table.Rows[0].RowNumber} to {table.Rows[^1].RowNumber}: no row is for column {names}. "
                    + $"A survey needs every column of the grid."));
        }

        // Metres under a heading of millimetres would make any slab look perfectly level.
        double lowestMm = found.Values.Min();
        double highestMm = found.Values.Max();
        if (highestMm > lowestMm && highestMm - lowestMm < 0.0999 && found.Values.Any(levelMm => Math.Round(levelMm, 2) != levelMm))
        {
            throw table.Header.Error(Phrase.Of(
                $"the values, {lowestMm} to {highestMm} mm, differ by less than a level can read, so they may be metres. " +
                $"Correct the heading's unit."));
        }

        return [.. grid.Columns.Select(column => found[column])];
    }

    /// <summary>
    /// How far rest holes lie from their nominal level, low being negative, by column name. Any of the columns may be given.
    /// </summary>
    public static IReadOnlyDictionary<string, double> ReadHoles(Stream stream, string name, Grid grid) =>
        ReadByName(stream, name, grid, Hole, Allowed.Between(-100, 100));

    /// <summary>A slab's rise from its datum marks, in millimetres, by column name. Any of the columns may be given.</summary>
    public static IReadOnlyDictionary<string, double> ReadSomeRises(Stream stream, string name, Grid grid) =>
        ReadByName(stream, name, grid, Rise, LevelMm);

    /// <summary>How far jacks have gone down, in millimetres, by column name. Any of the columns may be given.</summary>
    public static IReadOnlyDictionary<string, double> ReadSinking(Stream stream, string name, Grid grid) =>
        ReadByName(stream, name, grid, Sunk, Allowed.Between(-100, 100));

    private static Dictionary<string, double> ReadByName(Stream stream, string name, Grid grid, Heading heading, Allowed allowed) =>
        Read(Table.Read(stream, name, Heading.Column, heading), grid, heading, allowed)
            .ToDictionary(found => found.Key.Id, found => found.Value);

    /// <summary>The value under a heading for each column that the table has.</summary>
    private static Dictionary<GridColumn, double> Read(Table table, Grid grid, Heading heading, Allowed allowed)
    {
        Dictionary<GridColumn, int> rows = [];
        Dictionary<GridColumn, double> values = [];
        foreach (TableRow row in table.Rows)
        {
            // A row with neither a column nor a figure is a note, a signature, or the header again on a new page.
            string id = row.Text(Heading.Column);
            if (ColumnName.Normalise(id) is null && WrittenNumber.Of(row.Text(heading)) is { WithPoint: null, WithComma: null })
                continue;

            GridColumn column = grid.Find(id) ?? throw row.Error(Phrase.Of(
                $"{Spelling.Quote(id)} is not a column of this site. They run from {RangeOf(grid)}; correct the name or remove the row."));
            if (!rows.TryAdd(column, row.RowNumber))
                throw row.Error(Phrase.Of($"column {column.Id} is repeated: it is in row {rows[column]} already. Keep one."));
            values[column] = row.Number(heading, allowed);
        }

        return values.Count > 0
            ? values
            : throw table.Header.Error(Phrase.Of($"no row below this header names a column, such as {grid.Columns[0].Id}."));
    }

    private static Phrase RangeOf(Grid grid)
    {
        Phrase all = Phrase.Of($"{grid.Columns[0].Id} to {grid.Columns[^1].Id}", context: "the first and last columns");
        return grid.Omit.IsEmpty ? all : Phrase.Of($"{all}, without {Spelling.Shorten(string.Join(", ", grid.Omit))}");
    }
}
