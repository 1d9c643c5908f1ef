using System.Text.RegularExpressions;

namespace LiftControl.Core.Input;

/// <summary>
/// Refuses a file that is past the limits before it is parsed. Parsing 20 MB of keys would take most of a minute and gigabytes;
/// the largest site allowed is a twentieth of that, comments aside.
/// </summary>
internal static partial class TomlSize
{
    /// <summary>Under one <c>[[heading]]</c>.</summary>
    public const int MaxEntries = 10_000;

    private const int MaxCharacters = 3_000_000;
    private const int MaxValues = 200_000;

    public static void Require(string text, string name)
    {
        Dictionary<string, int> entries = [];
        int number = 0;
        int characters = 0;
        int values = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            number++;
            ReadOnlySpan<char> line = text.AsSpan(range).Trim();
            if (line is [] or ['#', ..])
                continue;
            if (line.StartsWith("[[") && line.IndexOf("]]") is > 0 and int end)
            {
                string heading = line[2..end].Trim().ToString();
                if ((entries[heading] = entries.GetValueOrDefault(heading) + 1) > MaxEntries)
                    throw BadInputException.Of(Phrase.Of(
                        $"{name}, line {number}: there are more than {MaxEntries:N0} {Spelling.Shorten(heading)}, which is the limit."));
            }

            characters += line.Length;
            values += 1 + line.Count(',') + line.Count('=');
            if (characters > MaxCharacters || values > MaxValues || EndlessKey().IsMatch(line))
            {
                throw BadInputException.Of(Phrase.Of(
                    $"{name}, line {number}: {Spelling.Quote(line[..Math.Min(line.Length, 100)].ToString())} takes the file " +
                    $"far past the limit of 1,000 columns and 10,000 steps. Check that it is the right file."));
            }
        }
    }

    [GeneratedRegex(@"(?:\.[^.,=]{1,100}){64}")]
    private static partial Regex EndlessKey();
}
