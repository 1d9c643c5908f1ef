using Fastenshtein;

namespace LiftControl.Core.Input;

/// <summary>Quotes what a user typed, and finds what they probably meant.</summary>
public static class Spelling
{
    private const int LongestQuote = 60;
    private const int LongWord = 12;

    /// <summary>The known word fewest edits away. One that merely lacks its unit counts as one edit.</summary>
    public static string Nearest(string typed, IEnumerable<string> known) => known.MinBy(other => Edits(typed, other)) ?? "";

    /// <summary>The same, if it is near enough for a slip of the hand: two edits, or three in a long word.</summary>
    internal static string? Near(string typed, IEnumerable<string> known) =>
        known.Where(other => Edits(typed, other) <= (typed.Length < LongWord ? 2 : 3)).MinBy(other => Edits(typed, other));

    /// <summary>In quotes, on one line, and short enough for a message.</summary>
    public static string Quote(string typed) => $"\"{Shorten(typed)}\"";

    /// <summary>"a, b or c".</summary>
    public static string OneOf(IEnumerable<string> words) => Alternatives(words).En;

    /// <summary>The same, in any language.</summary>
    public static Phrase Alternatives(IEnumerable<string> words)
    {
        string[] all = [.. words];
        return all.Length < 2 ? Phrase.Verbatim(string.Concat(all)) : Phrase.Of($"{Phrase.List(all[..^1])} or {all[^1]}");
    }

    /// <summary>"a and b and c".</summary>
    internal static Phrase AllOf(IEnumerable<string> words) =>
        Phrase.Join(Phrase.Of(" and ", context: "between two names"), words.Select(Phrase.Verbatim));

    internal static string Shorten(string typed, int length = LongestQuote) =>
        string.Concat(typed.Take(length).Select(letter => char.IsControl(letter) ? ' ' : letter)) + (typed.Length > length ? "…" : "");

    private static int Edits(string typed, string known)
    {
        string word = Shorten(typed).ToUpperInvariant();
        return known.StartsWith(word + "_", StringComparison.OrdinalIgnoreCase) ? 1 : Levenshtein.Distance(word, known.ToUpperInvariant());
    }
}
