using System.Text.RegularExpressions;

namespace LiftControl.Core.Tables;

/// <summary>Sokkia and Topcon SDR33. Two digits give a record's kind, and its fields of sixteen characters may touch.</summary>
internal static partial class SdrFile
{
    private const int HeightEnd = 68;

    public static TableFormat? FormatOf(InstrumentLine first) => Opening().Match(first.Text) switch
    {
        { Success: false } => null,
        { } header when header.Groups[1].Value == "33" => TableFormat.Sdr33,
        { } header => throw Workbook.NoSpreadsheet(first.File, $"SDR{header.Groups[1].Value}"),
    };

    public static IEnumerable<InstrumentPoint> Points(InstrumentLine[] lines)
    {
        double unitMm = UnitMm(lines[0]);
        foreach (InstrumentLine line in lines)
        {
            if (!Record().IsMatch(line.Text))
                throw line.Damaged(TableFormat.Sdr33);
            switch (line.Text[..2])
            {
                case "00" when Opening().IsMatch(line.Text):
                    unitMm = UnitMm(line);
                    break;
                case "02" when !IsChecksum(line):
                    yield return new InstrumentPoint(line.Number, Unpadded(line.Cut(5, 20)), Code: "", PointRole.Station);
                    break;
                case "08" when !IsChecksum(line):
                    yield return Point(line, unitMm);
                    break;
                case "09" when !IsChecksum(line):
                    yield return new InstrumentPoint(line.Number, Unpadded(line.Cut(21, 36)), Code: "", PointRole.Raw);
                    break;
            }
        }
    }

    private static InstrumentPoint Point(InstrumentLine line, double unitMm)
    {
        if (line.Text.Length < HeightEnd && !line.Ended)
            throw line.Damaged(TableFormat.Sdr33);
        InstrumentPoint point = new(line.Number, Unpadded(line.Cut(5, 20)), line.Cut(69, 84), PointRole.Raw);
        string height = line.Cut(53, HeightEnd);
        if (height.Length == 0)
            return point;

        // A character lost or gained would move the cuts, and the coordinates show that.
        line.Length(line.Cut(21, 36), unitMm, TableFormat.Sdr33);
        line.Length(line.Cut(37, 52), unitMm, TableFormat.Sdr33);
        return point with { Role = PointRole.Height, Length = line.Length(height, unitMm, TableFormat.Sdr33) };
    }

    /// <summary>The second of the header's last six digits.</summary>
    private static double UnitMm(InstrumentLine header) => header.Text.TrimEnd() switch
    {
        [.., _, '1', _, _, _, _] => LengthUnit.Metre,
        [.., _, '2', _, _, _, _] => LengthUnit.Foot,
        _ => throw header.UnknownUnit(TableFormat.Sdr33),
    };

    /// <summary>A download ends with five digits.</summary>
    private static bool IsChecksum(InstrumentLine line) => line.Text.Trim() is { Length: 5 } digits && digits.All(char.IsAsciiDigit);

    private static string Unpadded(string name) => name.Length > 0 && name.All(letter => letter == '0') ? "0" : name.TrimStart('0');

    [GeneratedRegex("^00[A-Z]{2}SDR([0-9][0-9x])")]
    private static partial Regex Opening();

    [GeneratedRegex(@"^(?:[0-9]{2}[A-Z][A-Z0-9]|[0-9]{5}\s*$)")]
    private static partial Regex Record();
}
