using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>A survey of rest holes, at any of the columns and any of the heights where a lift ends.</summary>
public sealed record HoleTable(ImmutableArray<HoleReading> Holes, TableSource Source)
{
    /// <summary>Reads deviations, heights or staff readings, from a table or an instrument's file.</summary>
    public static HoleTable Read(Stream stream, string name, Site site, HoleOptions options)
    {
        NominalHoles nominal = new(site, name, options);
        TableOptions general = new() { Sheet = options.Sheet, UnitMm = options.UnitMm };
        TableFile file = TableFile.Open(stream, name);
        if (file.Instrument is { } instrument)
            return HoleHeights.Read(InstrumentLevels.Read(instrument, site.Grid, general), nominal, options);

        Table table = Table.Of(file, [LevelHeadings.Column, LevelHeadings.HoleDeviation], general, site, PointList.HeaderOf);
        return new HoleSheet(table, site.Grid, nominal, options).Read();
    }

    /// <summary>Refuses a hole that comes twice, and figures that are too coarse to work out shims from.</summary>
    /// <param name="deviations">Each figure is a deviation from nominal.</param>
    /// <param name="holesM">The hole that each is for.</param>
    internal static HoleTable Of(ColumnFigures deviations, IReadOnlyList<double> holesM)
    {
        Dictionary<(GridColumn, double), int> rows = [];
        foreach (((GridColumn column, int row, _), double holeM) in deviations.All.Zip(holesM))
        {
            if (!rows.TryAdd((column, holeM), row))
            {
                throw deviations.Error(row, Phrase.Of(
                    $"the hole at {holeM:0.0##} m in {column.Id} is repeated: it is in row {rows[(column, holeM)]} already. Keep one."));
            }
        }

        WrittenLengths.RequireMillimetres(deviations.StepMm, deviations.Name);
        return new HoleTable(
            [.. deviations.All.Zip(holesM, (figure, holeM) => new HoleReading(figure.Column.Id, holeM, figure.Mm))],
            deviations.Questioned());
    }
}
