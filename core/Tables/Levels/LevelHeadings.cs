namespace LiftControl.Core.Tables;

/// <summary>What surveyors call the columns of a table of levels.</summary>
internal static class LevelHeadings
{
    private static readonly string[] PointNames = ["point name", "name", "点名", "测点名称", "点名称"];

    private static readonly string[] PointNumbers =
        ["id", "点号", "测点", "point", "point id", "point no", "point number", "pt", "station", "测点编号", "测点号", "点位"];

    private static readonly string[] ElevationNames = ["elevation", "高程", "height", "reduced level", "elev"];
    private static readonly string[] LevelNames = ["level", "标高"];
    private static readonly string[] HoleWords = ["hole", "rest hole", "孔底", "孔", "停歇孔"];

    private static readonly string[] DeviationNames = ["deviation", "偏差", "offset"];

    /// <summary>The building's columns. A point's name or number may be a serial, so it counts only if nothing better is there.</summary>
    public static Heading Column { get; } = new("column", "柱号", "column id", "column no", "column name", "col", "柱", "柱编号", "柱位")
    {
        Beside = [.. PointNames, .. PointNumbers],
        Otherwise = [new Heading(PointNames) { Beside = [.. PointNumbers] }, new Heading(PointNumbers)],
    };

    /// <summary>In a list of coordinates it may hold the column's name.</summary>
    public static Heading Code { get; } = new("description", "desc", "code", "编码", "代码", "描述") { Optional = true };

    /// <summary>Surveyors and drawings disagree on which way X runs, and only distances are taken from them.</summary>
    public static Heading PlanFirst { get; } = new("x", "n", "northing", "north", "北坐标", "纵坐标")
    {
        IsLength = true,
        Beside = ["坐标", "coordinate"],
    };

    public static Heading PlanSecond { get; } = new("y", "e", "easting", "east", "东坐标", "横坐标")
    {
        IsLength = true,
        Beside = ["坐标", "coordinate"],
    };

    public static Heading Reading { get; } = new("staff reading", "rod reading", "reading", "staff", "读数", "尺读数", "水准尺读数", "标尺读数")
    {
        IsLength = true,
    };

    /// <summary>A letter may mean many things, so it counts only if no word does.</summary>
    public static Heading HeightLetter { get; } = new("z", "h", "rl") { IsLength = true, Beside = ["坐标", "coordinate"] };

    public static Heading Rise { get; } = new(["rise", "提升高度", "标高", .. ElevationNames, "level", "提升量"])
    {
        IsLength = true,
        Beside = ["板面", "板底", "slab", "z", "h"],
        MeasuredAlone = true,
        Otherwise = [HeightLetter, Reading],
    };

    public static Heading Sunk { get; } = new("sunk", "下沉量", "sinking", "settlement", "下沉", "沉降", "沉降量", "累计下沉量", "累计沉降量")
    {
        IsLength = true,
    };

    public static Heading HoleElevation { get; } = new(ElevationNames) { IsLength = true, Beside = [.. HoleWords, "z", "h"] };

    /// <summary>Used both for a hole's height and for its deviation: the figures must tell.</summary>
    public static Heading HoleLevel { get; } = new(LevelNames) { IsLength = true, Beside = [.. HoleWords], MeasuredAlone = true };

    /// <summary>Alone, it heads the figures. Beside other figures, it says which hole they are for.</summary>
    public static Heading Hole { get; } = new([.. HoleWords, "孔位"]) { IsLength = true };

    /// <summary>Which hole a row is for.</summary>
    public static Heading HoleNominal { get; } = new([.. HoleWords, "孔位"])
    {
        IsLength = true,
        IsDesign = true,
        Beside = [.. ElevationNames, .. LevelNames],
    };

    public static Heading HolesByHeight { get; } = new([.. DeviationNames, .. LevelNames, .. ElevationNames, .. HoleWords])
    {
        IsLength = true,
        ByHeight = true,
        Beside = ["at", "处"],
    };

    public static Heading HoleDeviation { get; } = new(["deviation", "孔底标高偏差", .. DeviationNames[1..]])
    {
        IsLength = true,
        Beside = [.. HoleWords, .. LevelNames, .. ElevationNames],
        Otherwise = [HoleLevel, HoleElevation, HeightLetter, Reading, HolesByHeight, Hole],
    };

    /// <summary>For a table of one row of holes, read without the site's programme.</summary>
    public static Heading HoleDeviationAlone { get; } = new([.. HoleDeviation.Names])
    {
        IsLength = true,
        Beside = HoleDeviation.Beside,
        Otherwise = [HoleLevel, Hole],
    };
}
