namespace LiftControl.Core.Tables;

/// <summary>One column of a table that was asked for.</summary>
/// <param name="UnitMm">For a length: the unit that the header or the title states.</param>
/// <param name="DecimalMark">The one that its numbers prove; null if they prove none, or both.</param>
internal sealed record Field(Heading Heading, int Index, TableLabel Label, double? UnitMm, char? DecimalMark)
{
    public string Written => Label.Text;

    /// <summary>Whether it only says what the figures are for. The unit that a user gives is the figures', and not its own.</summary>
    public bool IsAside { get; init; }

    /// <summary>Whether any number was taken from it.</summary>
    public bool WasRead { get; set; }

    /// <summary>The lengths that were taken from it.</summary>
    public WrittenLengths Lengths { get; } = new();
}
