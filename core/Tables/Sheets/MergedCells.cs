namespace LiftControl.Core.Tables;

/// <summary>Which cells lie under a merged one, in a sheet read from the top. A value left in one of them is never shown.</summary>
internal sealed class MergedCells
{
    private readonly long[] lastCoveredRow = new long[Table.MaxColumns];
    private readonly long[] shownRow = new long[Table.MaxColumns];

    /// <param name="row">From 1.</param>
    /// <param name="column">From 0.</param>
    public void Add(long row, long column, long rows, long columns)
    {
        if (column >= Table.MaxColumns || rows * columns <= 1)
            return;
        shownRow[column] = row;
        for (long index = column; index < Math.Min(column + columns, Table.MaxColumns); index++)
            lastCoveredRow[index] = row + rows - 1;
    }

    public bool Covers(long row, long column) => column < Table.MaxColumns && row <= lastCoveredRow[column] && row != shownRow[column];
}
