using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;
using LiftControl.Core.Input;

namespace LiftControl.Core;

/// <summary>One language's translations: a .resx file that is named for it, such as <c>Messages.zh.resx</c>.</summary>
/// <param name="Code">As <c>--lang</c> and <c>?lang=</c> take it.</param>
/// <param name="Entries">By <see cref="Message.Key"/>. One that is empty has not been translated yet.</param>
internal sealed partial record Catalogue(string Code, IReadOnlyDictionary<string, string> Entries)
{
    /// <summary>It is there for translators' tools. The English that is shown is the code's.</summary>
    public const string EnglishFile = "Messages.resx";

    public static IEnumerable<string> FilesIn(string folder) => Directory.GetFiles(folder)
        .Where(path => path.EndsWith(".resx", StringComparison.OrdinalIgnoreCase) && Path.GetFileName(path) != EnglishFile);

    /// <exception cref="BadInputException">It is not a .resx file, or is not named for a language.</exception>
    public static Catalogue Read(Stream stream, string path)
    {
        string code = CodeOf(path);
        XElement root;
        try
        {
            root = XElement.Parse(Decode(InputFile.ReadAll(stream, path), path).TrimStart(), LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            throw new BadInputException($"{path}: this is not a .resx file. {error.Message} Mend it, or move it away.", error);
        }

        Dictionary<string, string> entries = [];
        foreach (XElement entry in root.Elements("data"))
            entries[entry.Attribute("name")?.Value ?? ""] = entry.Element("value")?.Value ?? "";
        return new(code, entries);
    }

    /// <exception cref="BadInputException">The file is not named for a language.</exception>
    public static string CodeOf(string path) => FileName().Match(Path.GetFileName(path)) is { Success: true } name
        ? name.Groups[1].Value
        : throw new BadInputException($"{path}: a catalogue is named for a language other than English, "
            + "as Messages.fr.resx and Messages.pt-BR.resx are. Rename it, or move it away.");

    public string? Find(string key) => Entries.GetValueOrDefault(key) is { } text && !string.IsNullOrWhiteSpace(text) ? text : null;

    /// <summary>
    /// An editor may change the encoding and leave the declaration as it was. So that is believed only where it names a code page, and
    /// the bytes are not UTF-8.
    /// </summary>
    private static string Decode(byte[] bytes, string path)
    {
        string declared = Declaration().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 100))).Groups[1].Value;
        Encoding? codePage = Utf8.IsValid(bytes) ? null : CodePagesEncodingProvider.Instance.GetEncoding(declared);
        return codePage?.GetString(bytes) ?? TextDecoding.Decode(bytes, path);
    }

    [GeneratedRegex(@"^Messages\.((?!en\b)[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2}|-[0-9]{3})?)\.resx$")]
    private static partial Regex FileName();

    [GeneratedRegex("""encoding=["']([\w-]+)""")]
    private static partial Regex Declaration();
}
