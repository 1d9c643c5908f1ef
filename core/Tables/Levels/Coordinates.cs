using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>Tables that give each point's place in plan as well as its height. Their spacing, against the grid's, shows the unit.</summary>
internal static class Coordinates
{
    /// <summary>A point is taken beside its column, not at its centre. The nearest two units differ more than threefold.</summary>
    private const double SpacingTolerance = 0.25;

    public static bool AreIn(Table table) =>
        table.Header.Places(LevelHeadings.PlanFirst).Any() && table.Header.Places(LevelHeadings.PlanSecond).Any();

    /// <summary>For heights whose heading shows no unit.</summary>
    public static void InferUnit(Table table, List<(TableRow Row, GridColumn Column)> rows, Field heights)
    {
        if (heights.UnitMm is not null)
            return;
        double? spacedMm = UnitBySpacing(table, rows);
        TableFormat format = table.Header.Sheet.Format;
        if (format == TableFormat.Cass && spacedMm is not (null or LengthUnit.Metre))
        {
            throw table.Header.Error(Phrase.Of($"a CASS file is in metres, but these columns are spaced as if in " +
                $"{LengthUnit.Symbol(spacedMm.Value)}. Check that it is this site's file."));
        }

        table.ImpliedUnitMm = format == TableFormat.Cass ? LengthUnit.Metre : spacedMm;
        if (format == TableFormat.Pnezd && spacedMm is null && table.GivenUnitMm is null)
        {
            throw table.Header.Error(Phrase.Of("this looks like a list of point, northing, easting and height, but it states no unit, " +
                "and the columns' spacing shows none. If it is such a list, give the unit (--unit); if not, add a header."));
        }

        if (spacedMm is null)
            table.AddCaveat(Phrase.Of("The coordinates do not confirm the grid's spacing."));
        else if (format != TableFormat.Cass)
            table.AddCaveat(Phrase.Of("The unit was told from the columns' spacing."));
    }

    /// <summary>The unit in which most columns lie as far from the first as the grid has them; null if there is none.</summary>
    private static double? UnitBySpacing(Table table, List<(TableRow Row, GridColumn Column)> rows)
    {
        int first = table.Header.Places(LevelHeadings.PlanFirst).First().Index;
        int second = table.Header.Places(LevelHeadings.PlanSecond).First().Index;
        (GridColumn Column, double X, double Y)[] points = [.. rows.DistinctBy(each => each.Column)
            .Select(each => (each.Column, X: Value(each.Row.Line[first]), Y: Value(each.Row.Line[second])))
            .Where(point => double.IsFinite(point.X + point.Y))];
        double[] unitsMm = [.. points.Skip(1).Select(point =>
            1000 * double.Hypot(point.Column.XM - points[0].Column.XM, point.Column.YM - points[0].Column.YM)
                / double.Hypot(point.X - points[0].X, point.Y - points[0].Y))];
        return LengthUnit.All
            .Where(unitMm => 2 * unitsMm.Count(eachMm => Math.Abs((eachMm / unitMm) - 1) < SpacingTolerance) > unitsMm.Length)
            .Cast<double?>()
            .FirstOrDefault();
    }

    /// <summary>Coordinates are not written with thousands marks alone, so of two readings the smaller is meant.</summary>
    private static double Value(Cell cell)
    {
        WrittenNumber written = WrittenNumber.Of(cell.Text);
        return cell.Number ?? (written.Ambiguous
            ? Math.MinMagnitude(written.WithPoint!.Value, written.WithComma!.Value)
            : written.WithPoint ?? written.WithComma ?? double.NaN);
    }
}
