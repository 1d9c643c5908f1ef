using System.Text;
using System.Xml;
using System.Xml.Linq;
using LiftControl.Core;

namespace LiftControl.Catalogues;

/// <summary>Writes a catalogue with one entry for each message, in the order of the source.</summary>
internal static class ResxFile
{
    private const string Forms = "System.Windows.Forms, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089";

    /// <summary>The English, which translators' tools show beside each translation. The product does not read it.</summary>
    public static void WriteEnglish(string path, IEnumerable<SourceMessage> messages) =>
        Write(path, messages.Select(each => Entry(each.Message, each.Message.English, Notes(each))));

    /// <summary>Each entry has its English as a comment, so that a plain editor will do as well.</summary>
    public static void WriteTranslation(string path, IEnumerable<SourceMessage> messages, Func<string, string?> translationOf) =>
        Write(path, messages.Select(each => each.Message).Select(message => Entry(message, translationOf(message.Key) ?? "",
            message.Context is null ? message.English : $"{message.English} [{message.Context}]")));

    private static string Notes(SourceMessage found)
    {
        IEnumerable<string> holes = found.Message.Holes.Select((source, number) => $"{{{number}}} is {source}");
        return string.Join("; ", holes.Prepend(found.Message.Context).Prepend(found.File).OfType<string>());
    }

    private static XElement Entry(Message message, string text, string comment) => new("data",
        new XAttribute("name", message.Key),
        new XAttribute(XNamespace.Xml + "space", "preserve"),
        new XText("\n    "), new XElement("value", text),
        new XText("\n    "), new XElement("comment", comment),
        new XText("\n  "));

    private static XElement Header(string name, string value) =>
        new("resheader", new XAttribute("name", name), new XElement("value", value));

    private static void Write(string path, IEnumerable<XElement> entries)
    {
        XElement root = new("root",
            Header("resmimetype", "text/microsoft-resx"),
            Header("version", "2.0"),
            Header("reader", $"System.Resources.ResXResourceReader, {Forms}"),
            Header("writer", $"System.Resources.ResXResourceWriter, {Forms}"),
            entries);
        using MemoryStream bytes = new();
        XmlWriterSettings settings = new() { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) };
        using (XmlWriter writer = XmlWriter.Create(bytes, settings))
            root.Save(writer);
        OutputFile.Write(path, Encoding.UTF8.GetString(bytes.ToArray()) + "\n");
    }
}
