namespace LiftControl.Core.Tables;

/// <summary>What a heading says of its figures, besides what they are.</summary>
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
            whole = new HeadingMatch(whole.Named || part.Named, Stronger(whole.Qualifier, part.Qualifier), part.UnitMm ?? whole.UnitMm);
        }

        bool alone = IsDesign
            ? whole.Qualifier == Qualifier.Design
            : MeasuredAlone && whole.Qualifier is Qualifier.Measured or Qualifier.Repeated;
        return whole.Named || alone ? whole : null;
    }

    /// <summary>Whether a label has one of the names among other words.</summary>
    public bool IsMentionedIn(TableLabel label) =>
        label.Keys.Any(part => keys.Any(key => key.Length > 1 && part.Contains(key, StringComparison.Ordinal)));

    private static Qualifier Stronger(Qualifier first, Qualifier second) => first > second ? first : second;

    private HeadingMatch? Parse(string rest, HeadingMatch soFar, int wordsLeft)
    {
        if (rest.Length == 0)
            return soFar;
        if (wordsLeft == 0 || !MayBeginWord(rest[0]))
            return null;
        return NextWords(rest, soFar)
            .Select(next => Parse(rest[next.Length..], next.Match, wordsLeft - 1))
            .FirstOrDefault(match => match is not null);
    }

    /// <summary>A quick way past the many cells that are figures or prose.</summary>
    private bool MayBeginWord(char letter) =>
        TableWords.Initials.Contains(letter) || Array.Exists(keys, key => key[0] == letter) || Beside.Any(word => word[0] == letter);

    /// <summary>Each word that the text could begin with, and what the label then says.</summary>
    private IEnumerable<(int Length, HeadingMatch Match)> NextWords(string rest, HeadingMatch soFar)
    {
        IEnumerable<(int, HeadingMatch)> Any(IEnumerable<string> words, HeadingMatch then) =>
            words.Where(word => rest.StartsWith(word, StringComparison.Ordinal)).Select(word => (word.Length, then));
        HeadingMatch Qualified(Qualifier qualifier) => soFar with { Qualifier = Stronger(soFar.Qualifier, qualifier) };

        // One unit only, or "mm" could be read as metres twice.
        IEnumerable<(int, HeadingMatch)> units = TableWords.Units
            .Where(unit => IsLength && soFar.UnitMm is null && rest.StartsWith(unit.Key, StringComparison.Ordinal))
            .OrderByDescending(unit => unit.Key.Length)
            .Select(unit => (unit.Key.Length, soFar with { UnitMm = unit.Value }));
        return Any(keys, soFar with { Named = true })
            .Concat(Any(Beside, soFar))
            .Concat(Any(TableWords.Idle, soFar))
            .Concat(Any(TableWords.Measured, Qualified(Qualifier.Measured)))
            .Concat(Any(TableWords.Repeated, Qualified(Qualifier.Repeated)))
            .Concat(Any(TableWords.Design, Qualified(Qualifier.Design)))
            .Concat(units);
    }
}
