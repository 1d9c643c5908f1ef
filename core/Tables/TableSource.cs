namespace LiftControl.Core.Tables;

/// <summary>What was read from a file, so that a person can see whether it was the right thing.</summary>
public sealed record TableSource
{
    /// <summary>The format, sheet, heading and unit, and anything that the file cannot show.</summary>
    public required Phrase Words { get; init; }

    /// <summary>One for each row that was not used, such as "row 7: BM1".</summary>
    public ImmutableArray<Phrase> PassedOver { get; init; } = [];
}
