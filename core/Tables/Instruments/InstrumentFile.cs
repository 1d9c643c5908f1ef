using System.Text.RegularExpressions;

namespace LiftControl.Core.Tables;

/// <summary>The points in a file that came straight from a level or a total station.</summary>
internal sealed partial record InstrumentFile(string Name, TableFormat Format, ImmutableArray<InstrumentPoint> Points)
{
    /// <summary>A level writes up to five lines for a point.</summary>
    private const int MaxLines = 5 * Table.MaxRows;

    /// <summary>No format's line is a tenth as long.</summary>
    private const int LongestLine = 5000;

    /// <summary>Null if the text is in no instrument's format. Its first lines tell.</summary>
    public static InstrumentFile? Read(string text, string name)
    {
        InstrumentLine[] head = [.. Lines(text, name).Take(20)];
        if (head.Length == 0)
            return null;
        if (head.Count(line => RawRecord().IsMatch(line.Text)) >= 2 || RawDump().IsMatch(head[0].Text))
            throw AnglesOnly(name);

        TableFormat? format = GsiFile.FormatOf(head[0]) ?? ZeissFile.FormatOf(head[0]) ?? SdrFile.FormatOf(head[0])
            ?? TopconLevelFile.FormatOf(head[0]);
        if (format is null)
            return null;
        InstrumentLine[] lines = [.. Lines(text, name).Take(MaxLines + 1)];
        if (lines.Length > MaxLines)
            throw Table.TooLong(name);
        if (Array.Find(lines, line => line.Text.Length > LongestLine) is { } overlong)
            throw overlong.Damaged(format);

        IEnumerable<InstrumentPoint> points = format == TableFormat.Sdr33 ? SdrFile.Points(lines)
            : format == TableFormat.Dl100 ? TopconLevelFile.Points(lines)
            : format == TableFormat.M5 || format == TableFormat.R5 ? ZeissFile.Points(lines, format)
            : GsiFile.Points(lines, format);
        return new InstrumentFile(name, format, [.. points]);
    }

    public static BadInputException AnglesOnly(string name) => BadInputException.Of(Phrase.Of(
        $"{name}: this is a total station's raw file, with angles and distances but no heights. " +
            $"Export the points' coordinates from the instrument, and give that file."));

    private static IEnumerable<InstrumentLine> Lines(string text, string name)
    {
        for (int start = 0, number = 1; start < text.Length; number++)
        {
            int end = text.IndexOf('\n', start) is >= 0 and int found ? found : text.Length;
            if (!text.AsSpan(start..end).IsWhiteSpace())
                yield return new InstrumentLine(name, number, text[start..end], Ended: end < text.Length);
            start = end + 1;
        }
    }

    /// <summary>South NTS and Topcon GTS-7: a keyword padded to eight characters.</summary>
    [GeneratedRegex(@"^(?:(?:JOB|STN|XYZ) {5}|INST {4}|UNITS {3}|(?:BS|SS|SD) {6})\S")]
    private static partial Regex RawRecord();

    /// <summary>Topcon GTS-2xx by cable: a point's name between "_+" and "_", then its signed distance and angles.</summary>
    [GeneratedRegex(@"_\+[^_]{1,20}_ ?\S?[-+][0-9]{8}")]
    private static partial Regex RawDump();
}
