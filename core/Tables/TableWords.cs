using System.Text;
using System.Text.RegularExpressions;
using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>The words, in English and Chinese, that mean the same in any table. Lists hold them as <see cref="Key"/> gives them.</summary>
internal static partial class TableWords
{
    private static readonly Dictionary<string, double> UnitsMm = new (double Mm, string[] Words)[]
    {
        (LengthUnit.Millimetre, ["MM", "毫米", "MILLIMETRE", "MILLIMETRES", "MILLIMETER", "MILLIMETERS"]),
        (LengthUnit.Centimetre, ["CM", "厘米"]),
        (LengthUnit.Foot, ["FT", "FEET", "英尺"]),
        (LengthUnit.Metre, ["M", "米", "METRE", "METRES", "METER", "METERS"]),
    }.SelectMany(unit => unit.Words.Select(word => (word, unit.Mm))).ToDictionary();

    private static readonly string[] UnitLeads = ["单位", "UNITS", "UNIT", "IN", ""];

    /// <summary>Every way to write a unit after a heading, with the millimetres to it.</summary>
    public static ImmutableDictionary<string, double> Units { get; } =
        UnitLeads.SelectMany(lead => UnitsMm.Select(unit => (Word: lead + unit.Key, Mm: unit.Value)))
            .ToImmutableDictionary(unit => unit.Word, unit => unit.Mm);

    public static ImmutableArray<string> Measured { get; } = ["MEASURED", "ACTUAL", "SURVEYED", "OBSERVED", "ASBUILT", "实测", "实际", "测量"];

    /// <summary>A second survey. Beside a first one, either could be meant.</summary>
    public static ImmutableArray<string> Repeated { get; } = ["RESURVEYED", "RESURVEY", "REMEASURED", "RECHECK", "复测", "复核"];

    /// <summary>How far out a thing may be.</summary>
    public static ImmutableArray<string> Allowed { get; } = ["ALLOWED", "ALLOWABLE", "PERMITTED", "TOLERANCE", "LIMIT", "允许", "容许", "规定"];

    /// <summary>What should be, rather than what was found.</summary>
    public static ImmutableArray<string> Design { get; } =
        ["DESIGN", "DESIGNED", "NOMINAL", "TARGET", "PLANNED", "REQUIRED", "THEORETICAL", "设计", "理论", "目标", "计划", "标准", .. Allowed];

    /// <summary>They add nothing to a heading.</summary>
    public static ImmutableArray<string> Idle { get; } = ["VALUE", "VALUES", "值", "数值"];

    /// <summary>Without case, spaces, punctuation or full-width forms.</summary>
    public static string Key(string text) =>
        NoLetterOrDigit().Replace(Ascii.IsValid(text) ? text : FullWidth.Fold(text), "").ToUpperInvariant();

    /// <summary>Millimetres to the unit that a text names, with or without "unit" or "in" before it; null if it names none.</summary>
    public static double? UnitMm(string text) => Units.TryGetValue(Key(text), out double mm) ? mm : null;

    /// <summary>The units that a title gives for a whole table, as Chinese forms do: 单位：mm.</summary>
    public static IEnumerable<double> NotedUnitsMm(string title) =>
        UnitNote().Matches(title).Select(note => UnitMm(note.Groups[1].Value)).OfType<double>();

    /// <summary>A mean, a total or the like.</summary>
    public static bool IsSummary(string text) => Summary().IsMatch(Key(text));

    /// <summary>A benchmark, a station or a turning point.</summary>
    public static bool IsControlPoint(string text) => ControlPoint().IsMatch(Key(text));

    /// <summary>A height in a heading, with the unit that is its own: 3.6 m, +3.600, 3600mm.</summary>
    [GeneratedRegex(@"(?<![0-9.,A-Za-z])(?<number>[-+]?[0-9]{1,7}(?:[.,][0-9]{1,4})?)(?![0-9]) ?(?<unit>(?:mm|m)(?![a-z])|毫米|米)?",
        RegexOptions.IgnoreCase)]
    public static partial Regex HeightInHeading();

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex NoLetterOrDigit();

    [GeneratedRegex(@"(?:单位|\bunits?) ?: ?(\w{1,12})", RegexOptions.IgnoreCase)]
    private static partial Regex UnitNote();

    [GeneratedRegex("^(?:MEAN|AVERAGE|AVG|MEDIAN|(?:SUB|GRAND)?TOTALS?|SUM|MAX|MAXIMUM|MIN|MINIMUM|HIGHEST|LOWEST|RANGE|SPREAD|COUNT|" +
        "STDEV|STDDEV|MISCLOSURE|平均|均值|合计|总计|小计|最大|最小|最高|最低|极差|标准差|闭合差)" +
        "(?:VALUE|LEVEL|RISE|DIFFERENCE|DEVIATION|值|点|数|标高|高程|高差|偏差|差值)?(?:MM|M)?$")]
    private static partial Regex Summary();

    [GeneratedRegex("^(?:T?BM[A-Z]?|BENCHMARK|DATUM|STN|STATION|TP|CP|ZD|TURNINGPOINT|CHANGEPOINT|" +
        "水准点|水准基点|基准点|控制点|后视点|测站点?|转点)[0-9]{0,6}$")]
    private static partial Regex ControlPoint();
}
