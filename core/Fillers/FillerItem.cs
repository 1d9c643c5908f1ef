using LiftControl.Core.Input;
using LiftControl.Core.Tables;

namespace LiftControl.Core.Fillers;

/// <summary>One thing that is measured on a filler, and how a table heads it.</summary>
internal sealed record FillerItem(Phrase Name, Heading Heading, Allowed Range)
{
    public static readonly FillerItem Side = Size(Phrase.Of("side"), "side", "边长");
    public static readonly FillerItem Height = Size(Phrase.Of("height"), "height", "高度");
    public static readonly FillerItem Diameter = Size(Phrase.Of("diameter"), "diameter", "外径");
    public static readonly FillerItem Length =
        Size(Phrase.Of("length deviation"), "length_deviation", "长度偏差") with { Range = Allowed.Between(-1000, 1000) };
    public static readonly FillerItem Flatness = Size(Phrase.Of("flatness"), "flatness", "表面平整度");
    public static readonly FillerItem Diagonals = Size(Phrase.Of("diagonal difference"), "diagonal_difference", "对角线差");
    public static readonly FillerItem Squareness = Size(Phrase.Of("squareness"), "squareness", "端面垂直度");
    public static readonly FillerItem Straightness = Size(Phrase.Of("straightness"), "straightness", "平直度");
    public static readonly FillerItem Roundness = Size(Phrase.Of("roundness"), "roundness", "不圆度");
    public static readonly FillerItem TubeWeight = Test(Phrase.Of("weight", context: "of a filler"), "weight", "重量", "kg_m");
    public static readonly FillerItem Density = Test(Phrase.Of("density"), "density", "表观密度", "kg_m3");
    public static readonly FillerItem Crushing = Test(Phrase.Of("crushing"), "crushing", "抗压荷载", "kn");
    public static readonly FillerItem SideCrushing = Test(Phrase.Of("side crushing"), "side_crushing", "侧向抗压荷载", "kn");
    public static readonly FillerItem Absorption = Test(Phrase.Of("absorption"), "absorption", "吸水率", "pct");
    public static readonly FillerItem Chloride = Test(Phrase.Of("chloride"), "chloride", "氯化物含量", "pct");
    public static readonly FillerItem Alkali = Test(Phrase.Of("alkali"), "alkali", "碱含量", "kg_m3");
    public static readonly FillerItem Radium = Test(Phrase.Of("radium index"), "radium_index", "内照射指数");
    public static readonly FillerItem Gamma = Test(Phrase.Of("gamma index"), "gamma_index", "外照射指数");
    public static readonly FillerItem AirPressure = Test(Phrase.Of("air pressure"), "air_pressure", "气压", "kpa");
    public static readonly FillerItem Vibration =
        Test(Phrase.Of("vibration"), "vibration", "抗振动冲击") with { Words = [("pass", 1), ("合格", 1), ("fail", 0), ("不合格", 0)] };
    public static readonly FillerItem Fire = Test(Phrase.Of("fire class"), "fire_class", "燃烧性能") with
    {
        Words = [("A", 1), ("A1", 1), ("A2", 1), ("B1", 1), ("B2", 0), ("B3", 0)],
    };

    public static readonly ImmutableArray<FillerItem> All =
    [
        Side, Height, Diameter, Length, Flatness, Diagonals, Squareness, Straightness, Roundness,
        TubeWeight, Density, Crushing, SideCrushing, Absorption, Chloride, Alkali, Radium, Gamma, AirPressure, Vibration, Fire,
    ];

    /// <summary>For an item that is entered in words: each word, and whether it passes.</summary>
    public ImmutableArray<(string Word, double Value)> Words { get; private init; } = [];

    public string Key => Heading.Names[0] + (Heading.IsLength ? "_mm" : "");

    private static FillerItem Size(Phrase name, string key, string chineseKey) =>
        new(name, new Heading(key, chineseKey) { IsLength = true, Optional = true }, Allowed.Between(0, 20_000));

    /// <summary>The unit is part of the heading, in either language.</summary>
    private static FillerItem Test(Phrase name, string key, string chineseKey, string unit = "")
    {
        string[] units = unit switch { "pct" => ["pct", ""], "kg_m3" => [unit, "kg/m³"], _ => [unit] };
        string[] headings = [.. units.SelectMany(each => new[] { $"{key}_{each}".TrimEnd('_'), chineseKey + each })];
        return new(name, new Heading(headings) { Optional = true }, Allowed.Between(0, unit == "kg_m3" ? 5000 : 200));
    }
}
