using LiftControl.Core.Tables;
using static LiftControl.Core.Tests.Tables.Shed;
using static LiftControl.Core.Tests.Tables.Surveys;

namespace LiftControl.Core.Tests.Tables;

/// <summary>Which of a table's columns and rows are read, and in what unit.</summary>
public class HeadingTests
{
    [Theory]
    [InlineData("column,design level (m),measured level (m)|B2,1.800,1.815")]
    [InlineData("column,measured (m),design (m)|B2,1.815,1.800")]
    [InlineData("柱号,标高(m),实测标高(m)|B2,1.800,1.815")]
    [InlineData("柱号,标高(m),实测值(m)|B2,1.800,1.815")]
    [InlineData("柱号,标高(m),,偏差(mm)|,设计值,实测值,|B2,1.800,1.815,15")]
    [InlineData("column;level;|;design;measured|;m;m|B2;1,800;1,815")]
    [InlineData(",design,measured|column,level_m,level_m|B2,1.800,1.815")]
    [InlineData("柱号,设计,,实测,|,标高(m),日期,标高(m),日期|B2,1.800,,1.815,")]
    [InlineData("point,column,level_m|17,B2,1.815")]
    [InlineData("点号,点名,X,Y,H|1,A1,500,200,1.800|2,K1,480,190,1.5|3,B2,506,206,1.815")]
    [InlineData("Point,Northing,Easting,Elevation,Description|1,500,200,1.800,A1|2,506,206,1.815,B2")]
    [InlineData("# job 7|1 500.0 200.0 1.800 A1|2   506.0   206.0   1.815   B2")]
    [InlineData("1;500,000;200,000;1,800;A1|2;506,000;206,000;1,815;B2")]
    [InlineData("2|1,A1,200.000,500.000,1.800|2,B2,206.000,506.000,1.815")]
    [InlineData("BM1\tgate\t190.000\t490.000\t1.500|B2\t\t206.000\t506.000\t1.815")]
    [InlineData("column,level,note|-,m,-|B2,1.815,")]
    [InlineData("no.,column,level_m|1,B2,1.815|Average,,1.815|,TP2,1.2")]
    public void The_measured_level_is_read(string text) => Assert.Equal(1815, Rises(Csv(text)).ValuesMm["B2"]);

    [Theory]
    [InlineData("column,design level (m)|B2,1.800", "design or allowed figures")]
    [InlineData("column,level (m)|,design|B2,1.800", "design or allowed figures")]
    [InlineData("柱号,标高(m),复测标高(m)|B2,1.800,1.815", "could be the rise")]
    [InlineData("柱号,实测标高(m),复测标高(m)|B2,1.800,1.815", "could be the rise")]
    [InlineData("column,level_m,level measured on Monday|B2,1.800,1.815", "could be the rise")]
    [InlineData("column,level_m,|,Monday,Tuesday|B2,1.800,1.815", "no row has a heading for the rise")]
    [InlineData("column;level_m;|B2;1.800;1.815", "stands over two columns")]
    [InlineData("column,level_mm|,(m)|B2,1815", "no row has a heading for the rise")]
    [InlineData("column,level_m|B2,1.800|B2 again,1.815", "\"B2 again\" is not a column")]
    [InlineData("column,level_mm|A1,1800|column,design level_mm|B2,1800", "row 3: another table begins here")]
    [InlineData("column,level_cm|A1,1.801|B2,1.815", "may be metres")]
    [InlineData("column,level_mm|A1,101.801|B2,101.920", "may be metres")]
    [InlineData("column,level_mm|A1,1.80|B2,1.92", "may be metres")]
    [InlineData("column,level_cm|A1,180|B2,181", "only to 10 mm")]
    [InlineData("column,level_m|A1,1.801|B2,1.80", "only to 10 mm")]
    [InlineData("1,500,200,1.800,A1|2,506,206,1.800,B2|3,506,206,1.815,B2R", "may be column B2")]
    [InlineData("点名,X,Y,H(m)|B2,506,206,1.800|复测B2,506,206,1.815", "may be column B2")]
    [InlineData("A1,500,200,1.800,B2", "its code says B2")]
    [InlineData("柱,设计,,偏差|A1,1.800,1.801,1|B2,1.800,1.815,15", "no row has a heading")]
    [InlineData("1,n/a,190,1.5,BM1|2,500,200,1.800,A1|3,506,206,1.815,B2", "row 1: the other rows have")]
    [InlineData("1,2,500,200,1.800", "fourth field")]
    [InlineData("A1,1.800,1.801,1|B2,1.800,1.815,15", "states no unit")]
    [InlineData("1,500,200,1.800,A1|2,506,1.815,B2", "row 2: the other rows have")]
    [InlineData("A1,,200.000,500.000,1.800|B2,,206.000,506.000,1.81", "cut short")]
    [InlineData("A1,,0,0,5.906|A2,,19.685,0,5.955", "spaced as if in ft")]
    public void What_is_doubtful_is_refused(string text, string cause) => Refuses(cause, () => Rises(Csv(text)));

    [Fact]
    public void Feet_are_told_from_the_spacing_of_the_columns()
    {
        // 6 m is 19.685 ft.
        var table = Rises(Csv("1,0,0,5.000,A1|2,0,19.685,5.050,A2|3,19.685,0,5.000,B1"));

        Assert.Equal((1539.24, "ft"), (table.ValuesMm["A2"], table.Source.Unit));
    }

    [Fact]
    public void A_unit_that_is_given_serves_only_where_the_file_shows_none()
    {
        var metres = new TableOptions { UnitMm = 1000 };

        Assert.Equal(1815, Rises(Csv("column,level|B2,1.815"), metres).ValuesMm["B2"]);
        Assert.Equal(1815, Rises(Csv("1,506,206,1.815,B2"), metres).ValuesMm["B2"]);
        Refuses("--unit", () => Rises(Csv("column,level|B2,1.815")));
        Refuses("the file is in mm, but the unit given is m", () => Rises(Csv("column,level_mm|B2,1815"), metres));
        Refuses("the file is in m, but the unit given is mm", () => Rises(File("dini-m5.dat"), new TableOptions { UnitMm = 1 }));
        Refuses("the file is in m, but the unit given is ft", () => Rises(File("pnezd.csv"), new TableOptions { UnitMm = 304.8 }));
    }

    [Fact]
    public void Levels_that_are_all_the_same_are_questioned()
    {
        Assert.Contains("All 4 figures are the same", Rises(Csv("column,rise_mm|A1,1800|A2,1800|B1,1800|B2,1800")).Source.Words.En);
        Assert.Empty(Rises(Csv("column,rise_mm|A1,1800|A2,1800|B1,1800|B2,1801")).Source.Caveats);
    }

    [Fact]
    public void Sinking_is_read_by_the_same_rules()
    {
        static LevelTable Read(byte[] bytes) => LevelTables.Sinking(new MemoryStream(bytes), "sunk", Site, new TableOptions());

        var table = Read(Csv("柱号,下沉量(mm),|,允许值,实测值|A1,10,2|合计,,2"));

        Assert.Equal(2, table.ValuesMm["A1"]);
        Assert.Equal(["row 4: 合计"], PassedOver(table.Source));
        Refuses("may be metres", () => Read(Csv("column,sunk_mm|A1,0.002")));
        Refuses("an instrument's file of heights", () => Read(File("dini-m5.dat")));
    }
}
