using System.IO.Compression;
using System.Xml.Linq;
using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>Tells each kind of spreadsheet by its content, whatever the file is called, and gives its visible sheets.</summary>
internal static class Workbook
{
    public static bool IsBinary(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static bool IsMarkup(string text) =>
        text.AsSpan().TrimStart() is ['<', char second, ..] && (second is '?' or '!' || char.IsAsciiLetter(second));

    public static IReadOnlyList<Sheet> OfBinary(byte[] bytes, string name) =>
        Guarded(name, () => IsZip(bytes) ? OfZip(bytes, name) : ExcelBook.Sheets(bytes, name, xlsx: null));

    public static IReadOnlyList<Sheet> OfMarkup(string text, string name) => Guarded(name, () =>
    {
        if (HtmlBook.Is(text))
            return HtmlBook.Sheets(text, name);
        XElement root = SafeXml.Parse(text.TrimStart());
        return Xml2003Book.Is(root) ? Xml2003Book.Sheets(root, name)
            : OpenDocumentBook.Is(root) ? OpenDocumentBook.Sheets(root, name)
            : throw NoSpreadsheet(name, $"XML <{Spelling.Shorten(root.Name.LocalName)}>");
    });

    /// <param name="kind">What the file is instead.</param>
    public static BadInputException NoSpreadsheet(string name, string kind) => BadInputException.Of(
        Phrase.Of($"{name}: this is a file of a kind that is not read ({kind}). Save or export the table as xlsx or CSV."));

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static IReadOnlyList<Sheet> OfZip(byte[] bytes, string name)
    {
        // The zip reader stops each entry at its declared length, so the declared lengths can be trusted.
        using ZipArchive archive = new(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > InputFile.MaxBytes)
            throw BadInputException.Of(Phrase.Of(
                $"{name}: the file is larger than the limit of 20 MB when unpacked. Check that it is the right file."));

        if (archive.GetEntry("content.xml") is { } content)
        {
            using StreamReader reader = new(content.Open());
            XElement root = SafeXml.Parse(reader.ReadToEnd());
            return OpenDocumentBook.Is(root) ? OpenDocumentBook.Sheets(root, name) : throw NoSpreadsheet(name, "OpenDocument");
        }

        bool Has(string part) =>
            archive.Entries.Any(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));
        return Has("xl/workbook.xml")
            ? ExcelBook.Sheets(bytes, name, XlsxHidden.Read(archive))
            : throw NoSpreadsheet(name,
                Has("xl/workbook.bin") ? "xlsb" : Has("word/document.xml") ? "Word" : Has("Index/Document.iwa") ? "Numbers" : "zip");
    }

    private static IReadOnlyList<Sheet> Guarded(string name, Func<IReadOnlyList<Sheet>> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not BadInputException)
        {
            // A damaged workbook fails inside the zip, XML or cell readers, each with exceptions of its own.
            throw BadInputException.Of(Phrase.Of(
                $"{name}: this cannot be read as a workbook; it may be damaged, or have a password. Save it again as xlsx or CSV."), error);
        }
    }
}
