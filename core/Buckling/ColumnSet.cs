using LiftControl.Core.Sites;

namespace LiftControl.Core.Buckling;

/// <summary>
/// Columns whose loads and restraints are so nearly alike that one is worked out for all. Each keeps its own place in plan.
/// </summary>
internal sealed class ColumnSet
{
    /// <summary>Of the heaviest column's load.</summary>
    private const double LoadsWithin = 0.02;

    private const double RestraintsWithin = 0.1;

    private readonly Levers inX;
    private readonly Levers inY;

    private ColumnSet(Grid grid, FrameColumn column, ImmutableArray<GridColumn> members)
    {
        Column = column;
        Members = members;
        Levers Sum(Axis direction)
        {
            double[] leversM = [.. members.Select(member => LeverM(grid, direction, member.XM, member.YM))];
            return new(leversM.Length, leversM.Sum(), leversM.Sum(leverM => leverM * leverM));
        }

        inX = Sum(Axis.X);
        inY = Sum(Axis.Y);
    }

    public FrameColumn Column { get; }

    public ImmutableArray<GridColumn> Members { get; }

    public static ImmutableArray<ColumnSet> Of(Grid grid, ImmutableArray<FrameColumn> columns)
    {
        FrameColumn most = FrameColumn.Combined(columns, Enumerable.Max, Enumerable.Max);
        bool Near(FrameColumn one, FrameColumn other, Func<FrameColumn, double[]> figures, double share) =>
            figures(most).Index().All(slab => Math.Abs(figures(one)[slab.Index] - figures(other)[slab.Index]) <= share * slab.Item);
        bool Alike(FrameColumn one, FrameColumn other) => Near(one, other, column => column.LoadKn, LoadsWithin)
            && Near(one, other, column => column.RestraintXKnm, RestraintsWithin)
            && Near(one, other, column => column.RestraintYKnm, RestraintsWithin);

        List<List<GridColumn>> sets = [];
        foreach (GridColumn column in grid.Columns.OrderByDescending(column => columns[column.Index].LoadKn.Sum()))
        {
            if (sets.Find(set => Alike(columns[set[0].Index], columns[column.Index])) is { } found)
                found.Add(column);
            else
                sets.Add([column]);
        }

        return [.. sets.Select(set => new ColumnSet(grid,
            FrameColumn.Combined([.. set.Select(member => columns[member.Index])], Enumerable.Average, Enumerable.Average), [.. set]))];
    }

    /// <summary>
    /// A column as heavy as any and as little held as any, in the heaviest one's place. No frame is weaker than it is alone.
    /// </summary>
    public static ColumnSet Weakest(Grid grid, ImmutableArray<FrameColumn> columns) => new(grid,
        FrameColumn.Combined(columns, Enumerable.Max, Enumerable.Min), [grid.Columns.MaxBy(column => columns[column.Index].LoadKn.Sum())!]);

    /// <summary>How far a point sways in one direction when its floor turns through a radian about the middle of the grid.</summary>
    public static double LeverM(Grid grid, Axis direction, double xM, double yM) =>
        direction == Axis.X ? (grid.YAxesM[^1] / 2) - yM : xM - (grid.XAxesM[^1] / 2);

    public Levers LeversFor(Axis direction) => direction == Axis.X ? inX : inY;
}

/// <summary>Of some members of the frame: how many, the sum of their levers, and the sum of the levers' squares.</summary>
internal readonly record struct Levers(double Count, double SumM, double SquaresM2);
