using System.Xml;
using System.Xml.Linq;
using LiftControl.Core.Input;

namespace LiftControl.Core;

/// <summary>One language's translations: a .resx file that is named for it, such as <c>Messages.zh.resx</c>.</summary>
/// <param name="Code">As <c>--lang</c> and <c>?lang=</c> take it.</param>
/// <param name="Entries">By <see cref="Message.Key"/>. One that is empty has not been translated yet.</param>
internal sealed record Catalogue(string Code, IReadOnlyDictionary<string, string> Entries)
{
    public const string FilePattern = "Messages.*.resx";

    /// <exception cref="BadInputException">It is not a .resx file.</exception>
    public static Catalogue Read(Stream stream, string path)
    {
        XElement root;
        try
        {
            // A translator's editor may have changed the encoding, and left the declaration as it was.
            root = XElement.Parse(InputFile.ReadText(stream, path).TrimStart(), LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            throw new BadInputException($"{path}: this is not a .resx file. {error.Message} Mend it, or move it away.", error);
        }

        Dictionary<string, string> entries = [];
        foreach (XElement entry in root.Elements("data"))
            entries[entry.Attribute("name")?.Value ?? ""] = entry.Element("value")?.Value ?? "";
        return new(CodeOf(path), entries);
    }

    public static string CodeOf(string path) => Path.GetExtension(Path.GetFileNameWithoutExtension(path)).TrimStart('.');

    public string? Find(string key) => Entries.GetValueOrDefault(key) is { } text && !string.IsNullOrWhiteSpace(text) ? text : null;
}
