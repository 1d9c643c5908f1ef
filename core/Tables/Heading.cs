using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>What a table's column may be called. Case, spaces, punctuation and full-width forms make no difference.</summary>
internal sealed class Heading
{
    private static readonly Dictionary<string, double> UnitsMm = new (double Mm, string[] Words)[]
    {
        (1, ["MM", "毫米", "MILLIMETRE", "MILLIMETRES", "MILLIMETER", "MILLIMETERS"]),
        (10, ["CM", "厘米"]),
        (1000, ["M", "米", "METRE", "METRES", "METER", "METERS"]),
    }.SelectMany(unit => unit.Words.Select(word => (word, unit.Mm))).ToDictionary();

    private readonly string[] keys;

    /// <param name="names">The first is the one that messages use.</param>
    public Heading(params string[] names)
    {
        Names = [.. names];
        keys = [.. names.Select(Key)];
    }

    /// <summary>The building's columns.</summary>
    public static Heading Column { get; } = new("column", "柱号", "column id", "column no", "column name", "col", "id", "柱", "柱编号", "柱位",
        "点号", "测点");

    public ImmutableArray<string> Names { get; }

    /// <summary>A length, whose unit the table must state: <c>rise_mm</c>, <c>Rise (m)</c>, <c>标高/米</c>.</summary>
    public bool IsLength { get; init; }

    public bool Optional { get; init; }

    public override string ToString() => Names[0];

    /// <summary>Millimetres to the unit that a text names, with or without "unit" or "in" before it; null if it names none.</summary>
    public static double? UnitMm(string text)
    {
        string key = Key(text);
        string lead = Array.Find(["单位", "UNITS", "UNIT", "IN"], word => key.StartsWith(word, StringComparison.Ordinal)) ?? "";
        return UnitsMm.TryGetValue(key[lead.Length..], out double mm) ? mm : null;
    }

    /// <summary>Whether a cell is this heading: one name, or two as in "柱号 Column", and then a length's unit if it has one.</summary>
    public bool Matches(string cell, out double? unitMm)
    {
        IEnumerable<string> Rests(string text) =>
            keys.Where(key => text.StartsWith(key, StringComparison.Ordinal)).Select(key => text[key.Length..]);

        string[] rests = cell.Length > 100 ? [] : [.. Rests(Key(cell)).SelectMany(rest => Rests(rest).Prepend(rest))];
        unitMm = IsLength ? rests.Select(UnitMm).FirstOrDefault(unit => unit is not null) : null;
        return unitMm is not null || rests.Contains("");
    }

    private static string Key(string text) => string.Concat(FullWidth.Fold(text).Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
