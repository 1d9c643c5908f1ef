using System.Text.RegularExpressions;

namespace LiftControl.Core.Tables;

/// <summary>Trimble and Zeiss M5, as a DiNi writes it, and the older R5: a point's name and three tagged values between bars.</summary>
internal static partial class ZeissFile
{
    /// <summary>Of the field that names a point, in a copy that has kept its spacing.</summary>
    private const int M5Width = 31;

    private const int R5Width = 10;

    // Each in English, then in German.
    private static readonly string[] Backsights = ["Rb", "Lr"];
    private static readonly string[] Readings = ["Rf", "Lv", "Rz", "Lz", "R", "L"];
    private static readonly string[] Totals = ["Sh", "dz", "Db", "Df", "Sr", "Sv"];

    public static TableFormat? FormatOf(InstrumentLine first) => Opening().Match(first.Text) is { Success: true } match
        ? match.Groups[1].Value == "M5" ? TableFormat.M5 : TableFormat.R5
        : null;

    public static IEnumerable<InstrumentPoint> Points(InstrumentLine[] lines, TableFormat format)
    {
        foreach (InstrumentLine line in lines.Where(line => line.Text.Trim() != "END"))
        {
            string[] fields = line.Text.Split('|');
            if (fields.Length != 7 || FormatOf(line) != format)
                throw line.Damaged(format);

            // TO, TI and TR are messages.
            if (!fields[2].TrimStart().StartsWith('T'))
                yield return Point(line, fields, format);
        }
    }

    private static InstrumentPoint Point(InstrumentLine line, string[] fields, TableFormat format)
    {
        (string name, string code) = Names(fields[2].Replace('#', ' '), format);
        InstrumentPoint point = new(line.Number, name, code, PointRole.Raw);
        if (fields[2].Contains("#####", StringComparison.Ordinal))
            return point with { Role = PointRole.StruckOut };
        if (fields[6].Trim().Length > 0)
            return point with { Role = PointRole.Faulty };

        Match[] values = [.. fields[3..6].Where(field => field.Trim().Length > 0).Select(field => Tagged().Match(field.Trim()))];
        if (!values.All(value => value.Success))
            throw line.Damaged(format);
        Match? First(params string[] tags) => Array.Find(values, value => tags.Contains(value.Groups["tag"].Value));

        // A setting-out sight has "dz" too, beside its reading.
        if (First(Totals) is not null && First(Readings) is null)
            return point with { Role = PointRole.Station };
        if (First(Backsights) is not null)
            return point with { Role = PointRole.Backsight };
        if (First("Z") is { } height)
            return point with { Role = PointRole.Height, Length = Length(line, height, format) };
        return First(Readings) is { } reading ? point with { Role = PointRole.Reading, Length = Length(line, reading, format) } : point;
    }

    private static (string Name, string Code) Names(string field, TableFormat format)
    {
        if (format == TableFormat.R5 && field.Length == R5Width)
            return (field[6..].Trim(), field[3..6].Trim());
        if (field.Length == M5Width && field.StartsWith("KD", StringComparison.Ordinal))
            return (field[4..12].Trim(), field[12..17].Trim());
        return (field.Split(' ', StringSplitOptions.RemoveEmptyEntries).ElementAtOrDefault(1) ?? "", "");
    }

    private static StoredLength Length(InstrumentLine line, Match value, TableFormat format)
    {
        double unitMm = value.Groups["unit"].Value switch
        {
            "m" => LengthUnit.Metre,
            "ft" => LengthUnit.Foot,
            _ => throw line.UnknownUnit(format),
        };
        return line.Length(value.Groups["number"].Value, unitMm, format);
    }

    [GeneratedRegex(@"^\s*For[ _]([MR]5)\|")]
    private static partial Regex Opening();

    [GeneratedRegex(@"^(?<tag>[A-Za-z][A-Za-z_]?) *(?<number>[-+0-9.]+) *(?<unit>\S*)$")]
    private static partial Regex Tagged();
}
