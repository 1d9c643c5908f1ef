using System.Text.RegularExpressions;

namespace LiftControl.Core.Tables;

/// <summary>Topcon DL-100 levels: fields between commas, of which the first is a letter that says what the line is.</summary>
internal static partial class TopconLevelFile
{
    // Fields, from 0.
    private const int Scale = 1;
    private const int ReadingField = 2;
    private const int HeightField = 4;
    private const int NameField = 7;

    public static TableFormat? FormatOf(InstrumentLine first) => Opening().IsMatch(first.Text) ? TableFormat.Dl100 : null;

    public static IEnumerable<InstrumentPoint> Points(InstrumentLine[] lines)
    {
        foreach (InstrumentLine line in lines)
        {
            string[] fields = line.Text.Split(',', StringSplitOptions.TrimEntries);

            // A field is whole only if another follows it.
            string Field(int index) => index + 1 < fields.Length ? fields[index] : throw line.Damaged(TableFormat.Dl100);
            InstrumentPoint Named(int index, PointRole role) => new(line.Number, Field(index), Code: "", role);

            InstrumentPoint? point = fields[0] switch
            {
                "b" => Named(3, PointRole.Station),
                "c" => Named(18, PointRole.Station),
                "g" or "h" => Named(NameField, PointRole.Backsight),
                "i" or "j" or "k" when Field(HeightField).Length > 0 =>
                    Named(NameField, PointRole.Height) with { Length = Length(line, Field(Scale), Field(HeightField)) },
                "i" or "j" or "k" => Named(NameField, PointRole.Reading) with { Length = Length(line, Field(Scale), Field(ReadingField)) },
                "w" or "t" or "z" => null,
                _ => throw line.Damaged(TableFormat.Dl100),
            };
            if (point is not null)
                yield return point;
        }
    }

    /// <summary>The other scales are feet, with a last digit whose size is not known.</summary>
    private static StoredLength Length(InstrumentLine line, string scale, string count)
    {
        double stepMm = scale switch
        {
            [_, '1'] => 1,
            [_, '2' or '7'] => 0.1,
            [_, '3' or '8'] => 0.01,
            _ => throw line.UnknownUnit(TableFormat.Dl100),
        };
        return count is ['+' or '-', ..]
            ? line.Counted(count, LengthUnit.Metre, stepMm, TableFormat.Dl100)
            : throw line.Damaged(TableFormat.Dl100);
    }

    /// <summary>The start of a level line, with its benchmark's height and the date as ten digits.</summary>
    [GeneratedRegex(@"^\s*[bc],[0-9A-Z]{2},(?:[^,]*,){2,17}[-+][0-9]+,[0-9]{10},")]
    private static partial Regex Opening();
}
