using System.Text.RegularExpressions;

namespace LiftControl.Core.Tables;

/// <summary>Leica GSI-8 and GSI-16. A line is a row of words: six characters say what each is, then come a sign and its value.</summary>
internal static partial class GsiFile
{
    private const int ValueStart = 7;

    public static TableFormat? FormatOf(InstrumentLine first) => FirstWord().Match(first.Text) is { Success: true } word
        ? word.Groups[1].Length == 8 ? TableFormat.Gsi8 : TableFormat.Gsi16
        : null;

    public static IEnumerable<InstrumentPoint> Points(InstrumentLine[] lines, TableFormat format)
    {
        foreach (InstrumentLine line in lines)
        {
            Dictionary<int, string> words = Words(line, format);
            if (words.TryGetValue(11, out string? name))
                yield return Point(line, Unpadded(name), words, format);
            else if (!words.ContainsKey(41))
                throw line.Damaged(format);
        }
    }

    private static InstrumentPoint Point(InstrumentLine line, string name, Dictionary<int, string> words, TableFormat format)
    {
        string? First(params int[] kinds) => kinds.Select(words.GetValueOrDefault).FirstOrDefault(word => word is not null);

        InstrumentPoint point = new(line.Number, name, First(71) is { } remark ? Unpadded(remark) : "", PointRole.Raw);
        if (First(83) is { } height)
            return point with { Role = PointRole.Height, Length = Length(line, height, format) };
        if (First(330, 332, 333, 334, 336) is { } reading)
            return point with { Role = PointRole.Reading, Length = Length(line, reading, format) };
        if (First(331, 335) is not null)
            return point with { Role = PointRole.Backsight };
        return First(84, 85, 86) is null ? point : point with { Role = PointRole.Station };
    }

    /// <summary>By what each word is. They are cut by position, since a name may hold a space.</summary>
    private static Dictionary<int, string> Words(InstrumentLine line, TableFormat format)
    {
        string text = line.Text.Trim().TrimStart('*') + " ";
        int width = ValueStart + (FormatOf(line) == TableFormat.Gsi16 ? 16 : 8) + 1;
        if (text.Length % width != 0)
            throw line.Damaged(format);

        Dictionary<int, string> words = [];
        foreach (string word in text.Chunk(width).Select(letters => new string(letters)))
        {
            Match match = Word().Match(word);
            if (!match.Success || !words.TryAdd(match.Groups[1].Value.Aggregate(0, (kind, digit) => (10 * kind) + digit - '0'), word[..^1]))
                throw line.Damaged(format);
        }

        return words;
    }

    /// <summary>The sixth character gives the size of the last digit.</summary>
    private static StoredLength Length(InstrumentLine line, string word, TableFormat format)
    {
        (double unitMm, double stepMm) = word[5] switch
        {
            '0' => (LengthUnit.Metre, 1),
            '6' => (LengthUnit.Metre, 0.1),
            '8' => (LengthUnit.Metre, 0.01),
            '1' => (LengthUnit.Foot, 0.3048),
            '7' => (LengthUnit.Foot, 0.03048),
            _ => throw line.UnknownUnit(format),
        };
        return line.Counted(word[(ValueStart - 1)..], unitMm, stepMm, format);
    }

    private static string Unpadded(string word) => word[ValueStart..].TrimStart('0').Trim() is { Length: > 0 } text ? text : "0";

    [GeneratedRegex(@"^\s*\*?(?:11|41)[0-9.]{4}[-+](.{8}(?= [0-9]{2}[0-9.]{4}[-+]|\s*$)|.{16}(?= |$))")]
    private static partial Regex FirstWord();

    /// <summary>Words 11 and 41 go on with a running number; any other has a third digit only as part of its kind.</summary>
    [GeneratedRegex(@"^(?=[0-9.]{6}[-+])(11|41|[0-9]{2,3}).* $")]
    private static partial Regex Word();
}
