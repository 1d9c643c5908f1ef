namespace LiftControl.Core.Tables;

/// <summary>What a heading says of its figures, besides what they are. Of two in one heading, the later here counts.</summary>
internal enum Qualifier
{
    None,
    Repeated,
    Measured,
    Design,
}

/// <summary>What was made of a label that is a heading.</summary>
/// <param name="Named">False while no name of the heading has been found.</param>
internal readonly record struct HeadingMatch(bool Named, Qualifier Qualifier, double? UnitMm);

/// <summary>What a table's column may be called. Case, spaces, punctuation and full-width forms make no difference.</summary>
internal sealed class Heading
{
    /// <summary>Enough for a name, a qualifier and a unit in each of two languages.</summary>
    private const int MostWords = 7;

    private readonly string[] keys;

    /// <param name="names">The first is the one that messages use.</param>
    public Heading(params string[] names)
    {
        Names = [.. names];
        keys = [.. names.Select(TableWords.Key)];
    }

    public ImmutableArray<string> Names { get; }

    /// <summary>A length, whose unit the table must state: <c>rise_mm</c>, <c>Rise (m)</c>.</summary>
    public bool IsLength { get; init; }

    public bool Optional { get; init; }

    /// <summary>Words that may stand with a name, and are none by themselves.</summary>
    public ImmutableArray<string> Beside { get; init => field = [.. value.Select(TableWords.Key)]; } = [];

    /// <summary>Headings that will do where this one is absent, the best first.</summary>
    public ImmutableArray<Heading> Otherwise { get; init; } = [];

    /// <summary>Whether "measured" alone is this heading, as it is in a table of nothing but levels.</summary>
    public bool MeasuredAlone { get; init; }

    /// <summary>Whether it is the design figure that is wanted. No other heading reads one.</summary>
    public bool IsDesign { get; init; }

    /// <summary>Whether it heads several columns, each with a height in its label.</summary>
    public bool ByHeight { get; init; }

    private Dictionary<char, (string Key, HeadingMatch Says)[]> WordsByInitial => field ??= Words()
        .DistinctBy(word => word.Key)
        .OrderByDescending(word => word.Key.Length)
        .GroupBy(word => word.Key[0])
        .ToDictionary(group => group.Key, group => group.ToArray());

    public override string ToString() => Names[0];

    /// <summary>Null unless the whole label is this heading: its names, a qualifier and a length's unit, in any order.</summary>
    public HeadingMatch? Match(TableLabel label)
    {
        ImmutableArray<string> parts = ByHeight ? label.KeysBesideHeight : label.Keys;
        if (ByHeight ? label.HeightM is null : parts.IsEmpty)
            return null;

        HeadingMatch whole = new(Named: ByHeight, Qualifier.None, UnitMm: null);
        foreach (string key in parts)
        {
            if (Parse(key, default, MostWords) is not { } part)
                return null;

            // A heading under a wider one may have a unit of its own. A row of units may not contradict the headings.
            if (!part.Named && part.Qualifier == Qualifier.None && (part.UnitMm ?? whole.UnitMm) != (whole.UnitMm ?? part.UnitMm))
                return null;
            whole = Both(whole, part);
        }

        bool alone = IsDesign
            ? whole.Qualifier == Qualifier.Design
            : MeasuredAlone && whole.Qualifier is Qualifier.Measured or Qualifier.Repeated;
        return whole.Named || alone ? whole : null;
    }

    /// <summary>Whether a label has one of the names among other words.</summary>
    public bool IsMentionedIn(TableLabel label) =>
        label.Keys.Any(part => keys.Any(key => key.Length > 1 && part.Contains(key, StringComparison.Ordinal)));

    private static HeadingMatch Both(HeadingMatch first, HeadingMatch second) => new(
        Named: first.Named || second.Named,
        Qualifier: first.Qualifier > second.Qualifier ? first.Qualifier : second.Qualifier,
        UnitMm: second.UnitMm ?? first.UnitMm);

    /// <summary>Tries each word that the text could begin with, the longest first.</summary>
    private HeadingMatch? Parse(ReadOnlySpan<char> rest, HeadingMatch soFar, int wordsLeft)
    {
        if (rest.IsEmpty)
            return soFar;
        if (wordsLeft == 0 || !WordsByInitial.TryGetValue(rest[0], out (string Key, HeadingMatch Says)[]? words))
            return null;
        foreach ((string key, HeadingMatch says) in words)
        {
            // One unit only, or "mm" could be read as metres twice.
            if (rest.StartsWith(key) && (says.UnitMm is null || soFar.UnitMm is null)
                && Parse(rest[key.Length..], Both(soFar, says), wordsLeft - 1) is { } whole)
                return whole;
        }

        return null;
    }

    /// <summary>Every word that a label of this heading may have, with what it says.</summary>
    private IEnumerable<(string Key, HeadingMatch Says)> Words()
    {
        static IEnumerable<(string, HeadingMatch)> Each(IEnumerable<string> words, HeadingMatch says) => words.Select(word => (word, says));

        HeadingMatch nothing = default;
        return Each(keys, nothing with { Named = true })
            .Concat(Each(Beside.Concat(TableWords.Idle), nothing))
            .Concat(Each(TableWords.Measured, nothing with { Qualifier = Qualifier.Measured }))
            .Concat(Each(TableWords.Repeated, nothing with { Qualifier = Qualifier.Repeated }))
            .Concat(Each(TableWords.Design, nothing with { Qualifier = Qualifier.Design }))
            .Concat(TableWords.Units.Where(_ => IsLength).Select(unit => (unit.Key, nothing with { UnitMm = unit.Value })));
    }
}
