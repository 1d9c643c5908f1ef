namespace LiftControl.Core.Tables;

/// <summary>What was read from a file, so that a person can see whether it was the right thing.</summary>
public sealed record TableSource
{
    /// <summary>The format, sheet, heading and unit, and then the caveats.</summary>
    public required Phrase Words { get; init; }

    /// <summary>One for each row that was not used, such as "row 7: BM1".</summary>
    public ImmutableArray<Phrase> PassedOver { get; init; } = [];

    /// <summary>For programs: <c>csv</c>, <c>xlsx</c>, <c>gsi-8</c> and so on.</summary>
    public string Format { get; init; } = "";

    /// <summary>Null if the format has no sheets.</summary>
    public string? Sheet { get; init; }

    /// <summary>Of the figures, as written, with commas between several; null if the format has no headings.</summary>
    public string? Heading { get; init; }

    /// <summary><c>mm</c>, <c>cm</c>, <c>m</c> or <c>ft</c>, with commas between several; null if no length was read.</summary>
    public string? Unit { get; init; }

    /// <summary>What was assumed or left unread, and what the file cannot show.</summary>
    public ImmutableArray<Phrase> Caveats { get; init; } = [];

    internal TableSource With(Phrase caveat) => this with { Words = Words.Then(caveat), Caveats = Caveats.Add(caveat) };
}
