using System.Text.RegularExpressions;
using LiftControl.Core.Input;

namespace LiftControl.Core.Sites;

/// <summary>A column's name as people write it: A1, a-1, 1/A, Ａ１, A轴/1轴.</summary>
internal static partial class ColumnName
{
    private const string Row = "(?<row>[A-Z]{1,3})";
    private const string Line = "0{0,3}(?<line>[1-9][0-9]{0,3})";
    private const string Between = "轴?[-/_ ×交]{0,3}";

    /// <summary>The name as the grid has it, or null if the text names no crossing.</summary>
    public static string? Normalise(string written)
    {
        Match match = Pattern().Match(FullWidth.Fold(written).ToUpperInvariant());
        return match.Success ? match.Groups["row"].Value + match.Groups["line"].Value : null;
    }

    [GeneratedRegex($"^(?:{Row}{Between}{Line}|{Line}{Between}{Row})轴?柱?$")]
    private static partial Regex Pattern();
}
