namespace LiftControl.Core.Buckling;

/// <summary>
/// A stiffness matrix whose first freedoms can be condensed out, and which says so if they are unstable. The planner asks that many
/// thousand times, and a library's Cholesky factor answers "no" with an exception.
/// </summary>
internal sealed class SymmetricMatrix(int order)
{
    /// <summary>Only the upper triangle is used.</summary>
    private readonly double[] cells = new double[order * order];

    public int Order => order;

    public double this[int row, int column] => cells[Place(row, column)];

    public void Clear() => Array.Clear(cells);

    /// <summary>Adds to a cell and to its mirror image. A negative index is a freedom that is held, and is passed over.</summary>
    public void Add(int row, int column, double value)
    {
        if (row >= 0 && column >= 0)
            cells[Place(row, column)] += value;
    }

    /// <summary>
    /// Leaves the stiffness of the last freedoms, with the first ones free to follow. False if those buckle by themselves.
    /// </summary>
    public bool TryCondense(int count)
    {
        Span<int> coupled = stackalloc int[order];
        for (int pivot = 0; pivot < count; pivot++)
        {
            ReadOnlySpan<double> row = cells.AsSpan(pivot * order, order);
            if (!(row[pivot] > 0))
                return false;

            int found = 0;
            for (int column = pivot + 1; column < order; column++)
            {
                if (row[column] != 0)
                    coupled[found++] = column;
            }

            for (int i = 0; i < found; i++)
            {
                double share = row[coupled[i]] / row[pivot];
                Span<double> later = cells.AsSpan(coupled[i] * order, order);
                foreach (int column in coupled[i..found])
                    later[column] -= share * row[column];
            }
        }

        return true;
    }

    /// <summary>Once condensed: every freedom's movement, from that of the last ones.</summary>
    public double[] Following(IReadOnlyList<double> last)
    {
        double[] moved = [.. new double[order - last.Count], .. last];
        for (int row = order - last.Count - 1; row >= 0; row--)
        {
            for (int column = row + 1; column < order; column++)
                moved[row] -= this[row, column] * moved[column] / this[row, row];
        }

        return moved;
    }

    private int Place(int row, int column) => row <= column ? (row * order) + column : (column * order) + row;
}
