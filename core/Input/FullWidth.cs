namespace LiftControl.Core.Input;

/// <summary>Folds what Chinese keyboards and word processors type into plain ASCII: Ａ１ to A1, − to -.</summary>
public static class FullWidth
{
    private const int Offset = '！' - '!';

    /// <summary>Trimmed, and without the invisible characters that pasting leaves.</summary>
    public static string Fold(string text) =>
        string.Concat(text.Where(letter => letter is not ('\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF')).Select(Fold)).Trim();

    /// <summary>Whether two names differ only in width or letter case.</summary>
    internal static bool Same(string first, string second) => Fold(first).Equals(Fold(second), StringComparison.OrdinalIgnoreCase);

    private static char Fold(char letter) => letter switch
    {
        >= '！' and <= '～' => (char)(letter - Offset),
        '−' or (>= '‐' and <= '—') => '-',
        '。' => '.',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    };
}
