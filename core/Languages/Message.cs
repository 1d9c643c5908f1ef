using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace LiftControl.Core;

/// <summary>One entry of the catalogues, with what fills its holes this time.</summary>
/// <param name="English">With its holes numbered, as in "{0} is {1} mm out."</param>
/// <param name="Holes">Each is a phrase or a string.</param>
internal sealed partial record Message(string English, string? Context, IReadOnlyList<object> Holes)
{
    /// <summary>Its name in a catalogue. It is made from the English, so a translation cannot outlive a change of meaning.</summary>
    public string Key => "M" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{Context}\u0004{English}")), 0, 5);

    /// <summary>A translation that drops or mistypes a hole would drop a figure, so it is not used.</summary>
    public bool Fits(string translation) =>
        HolesIn(translation).SetEquals(HolesIn(English)) && OtherBracesIn(translation) == OtherBracesIn(English);

    public string In(Language language)
    {
        string text = language != Language.English && Languages.CatalogueOf(language)?.Find(Key) is { } translation && Fits(translation)
            ? translation
            : English;
        return Holes.Count == 0 ? text : Hole().Replace(text, hole => Fill(hole, language));
    }

    private static HashSet<string> HolesIn(string text) => [.. Hole().Matches(text).Select(hole => hole.Value)];

    private static int OtherBracesIn(string text) => text.Count(letter => letter is '{' or '}') - (2 * Hole().Count(text));

    [GeneratedRegex(@"\{([0-9]{1,2})\}")]
    private static partial Regex Hole();

    private string Fill(Match hole, Language language) => Holes[int.Parse(hole.Groups[1].ValueSpan, CultureInfo.InvariantCulture)] switch
    {
        Phrase phrase => phrase.In(language),
        object text => (string)text,
    };
}
