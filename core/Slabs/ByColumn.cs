using LiftControl.Core.Sites;

namespace LiftControl.Core.Slabs;

/// <summary>Arrays that hold one figure for each column.</summary>
internal static class ByColumn
{
    /// <summary>What stacked slabs put on each column together.</summary>
    public static double[] Added(this IEnumerable<double[]> each) => each.Aggregate((sum, next) => [.. sum.Zip(next, (a, b) => a + b)]);

    public static (GridColumn Column, double Kn) Greatest(this double[] loadKn, Grid grid) =>
        grid.Columns.Select(column => (Column: column, Kn: loadKn[column.Index])).MaxBy(at => Math.Round(at.Kn, 6));
}
