namespace LiftControl.Core.Tables;

/// <summary>One length at each column that a file gives, by the grid's name for the column.</summary>
public sealed record LevelTable(IReadOnlyDictionary<string, double> ValuesMm, TableSource Source);
