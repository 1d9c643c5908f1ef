using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>
/// A table of one length at each column: a level survey of a slab, of the rest holes, or of sinking. <see cref="SurveyTable"/>,
/// <see cref="HoleTable"/> and <see cref="LevelTables"/> read the same files, and also say what they read.
/// </summary>
public static class ColumnLevels
{
    /// <summary>A slab's rise or elevation at every column, in millimetres, by column index.</summary>
    public static ImmutableArray<double> ReadRises(Stream stream, string name, Grid grid)
    {
        ColumnFigures figures = ColumnFigures.Levels(stream, name, grid, site: null, new TableOptions(), whole: true);
        ImmutableArray<double> risesMm = figures.AtEveryColumn(grid);
        WrittenLengths.RequireMillimetres(figures.StepMm, figures.Name);
        return risesMm;
    }

    /// <summary>
    /// How far rest holes lie from their nominal level, low being negative, by column name. Any of the columns may be given.
    /// </summary>
    public static IReadOnlyDictionary<string, double> ReadHoles(Stream stream, string name, Grid grid)
    {
        Heading deviation = LevelHeadings.HoleDeviationAlone;
        Table table = Table.Read(stream, name, LevelHeadings.Column, deviation);
        ColumnFigures figures = ColumnFigures.Under(table, grid, table.FieldOf(deviation)!, ColumnFigures.DeviationMm);
        WrittenLengths.RequireMillimetres(figures.StepMm, figures.Name);
        return figures.Once();
    }

    /// <summary>A slab's rise from its datum marks, in millimetres, by column name. Any of the columns may be given.</summary>
    public static IReadOnlyDictionary<string, double> ReadSomeRises(Stream stream, string name, Grid grid) =>
        LevelTables.ReadRises(stream, name, grid, site: null, new TableOptions()).ValuesMm;

    /// <summary>How far jacks have gone down, in millimetres, by column name. Any of the columns may be given.</summary>
    public static IReadOnlyDictionary<string, double> ReadSinking(Stream stream, string name, Grid grid) =>
        LevelTables.ReadSinking(stream, name, grid, site: null, new TableOptions()).ValuesMm;
}
