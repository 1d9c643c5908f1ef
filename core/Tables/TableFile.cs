using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>A file of figures, told by its content: either sheets of cells, or the points that an instrument stored.</summary>
/// <param name="Name">What messages call the file.</param>
internal sealed record TableFile(string Name, IReadOnlyList<Sheet> Sheets, InstrumentFile? Instrument = null)
{
    /// <param name="stream">Read synchronously: copy an upload into memory first.</param>
    public static TableFile Open(Stream stream, string name)
    {
        byte[] bytes = InputFile.ReadAll(stream, name);
        if (Workbook.IsBinary(bytes))
            return new TableFile(name, Workbook.OfBinary(bytes, name));
        if (bytes.AsSpan().StartsWith("%PDF"u8))
            throw Workbook.NoSpreadsheet(name, "PDF");

        string text = TextDecoding.Decode(bytes, name);
        if (text.StartsWith("MIME-Version:", StringComparison.OrdinalIgnoreCase))
            throw Workbook.NoSpreadsheet(name, "MHTML");
        if (Workbook.IsMarkup(text))
            return new TableFile(name, Workbook.OfMarkup(text, name));

        // A download by cable is wrapped in these two bytes.
        text = text.Replace("\u0002", "", StringComparison.Ordinal).Replace("\u0003", "", StringComparison.Ordinal);
        return InstrumentFile.Read(text, name) is { } instrument
            ? new TableFile(name, Sheets: [], instrument)
            : new TableFile(name, [.. DelimitedText.Sheets(text, name)]);
    }
}
