using LiftControl.Core.Tables;
using static LiftControl.Core.Tests.Tables.Shed;
using static LiftControl.Core.Tests.Tables.Surveys;

namespace LiftControl.Core.Tests.Tables;

public class HoleTableTests
{
    private static readonly HoleReading[] Two = [new("A1", 1.8, -3), new("A1", 3.6, 12)];

    [Theory]
    [InlineData("column,hole_m,deviation_mm|A1,1.8,-3|A1,3.6,12", null, null)]
    [InlineData("column,hole height (m),level_mm|A1,1.8,-3|A1,3.6,12", null, null)]
    [InlineData("柱号,孔底标高(m),偏差(mm)|A1,1.800,-3|A1,3.600,12", null, null)]
    [InlineData("柱号,孔底标高(m),偏差(mm)|A1,1.797,-3|A1,3.612,12", null, null)]
    [InlineData("柱号,孔底标高(m),,|,设计值,实测值,偏差(mm)|A1,51.800,51.797,-3|A1,53.600,53.612,12", 50.0, null)]
    [InlineData("柱号,设计标高(m),实测标高(m)|A1,1.800,1.797|A1,3.600,3.612", null, null)]
    [InlineData("column,1.8 m (mm),3.6 m (mm),5.4 m (mm)|A1,-3,12,", null, null)]
    [InlineData("柱号,孔底标高偏差(mm),|,+1.800,+3.600|A1,-3,12", null, null)]
    [InlineData("unit: m|column,hole 1.8,hole 3.6|A1,1.797,3.612", null, null)]
    [InlineData("column,elevation_m|A1,51.797|BM1,50.5|A1,53.612", 50.0, null)]
    [InlineData("column,elevation_m|A1,-0.003|A1,1.812", -1.8, null)]
    [InlineData("column,level_mm|A1,1797|A1,3612", null, null)]
    [InlineData("A1,,200.000,500.000,1.797|A1,,200.000,500.000,3.612", null, null)]
    [InlineData("column,staff reading (m)|A1,0.203|A1,-1.612", null, 2.0)]
    [InlineData("110001+000000A1 330.06+00002030|110002+000000A1 330.06-00016120", 50.0, 2.0)]
    public void Each_layout_gives_the_same_holes(string text, double? bedM, double? sightM) =>
        Assert.Equal(Two, Holes(Csv(text), new HoleOptions { BedM = bedM, SightM = sightM }).Holes);

    [Fact]
    public void An_instruments_heights_go_to_the_nearest_hole() => Assert.Equal(
        Ids.Zip(Shed.RisesMm, (id, heightMm) => new HoleReading(id, 3.6, heightMm - 1800)),
        Holes(File("dini-m5.dat"), new HoleOptions { BedM = -1.8 }).Holes);

    [Theory]
    [InlineData("column,deviation_mm|A1,-3", null, null, "Choose the row of holes")]
    [InlineData("column,deviation_mm|A1,-3", 2.0, null, "no rest hole is at 2.0 m")]
    [InlineData("column,deviation_mm|A1,1.947", 1.8, null, "may be metres")]
    [InlineData("column,deviation_mm|A1,1.800|A2,1.800", 1.8, null, "may be metres")]
    [InlineData("column,deviation_mm|A1,1.8|A2,1.81|A3,1.79", 1.8, null, "may be metres")]
    [InlineData("column,deviation_m|A1,1.797", 1.8, null, "head them \"elevation\"")]
    [InlineData("column,deviation|A1,-3", 1.8, null, "give the unit")]
    [InlineData("column,deviation_mm|A1,-3|A1,-4", 1.8, null, "row 3: the hole at 1.8 m in A1 is repeated: it is in row 2")]
    [InlineData("column,hole_m,deviation_mm|A1,1.85,-3", null, null, "no rest hole is at 1.85 m")]
    [InlineData("column,hole_m,elevation_m|A1,1.8,3.601", null, null, "the file says that it is the hole at 1.8 m")]
    [InlineData("column,hole_m,deviation_mm|A1,3.6,-3", null, 1.8, "or another's elevation")]
    [InlineData("column,elevation_m|A1,51.797", null, null, "elevation of the casting bed")]
    [InlineData("column,elevation_m|A1,1.901", null, null, "more than 100 mm")]
    [InlineData("column,elevation_m|A1,1.80", null, null, "only to 10 mm")]
    [InlineData("column,level_mm|A1,-3", 3.6, -1.8, "deviations or elevations")]
    [InlineData("column,reading_m|A1,0.203", null, null, "Give the line of sight")]
    public void What_is_doubtful_is_refused_with_the_fact_that_is_wanted(string text, double? holeM, double? bedM, string cause) =>
        Refuses(cause, () => Holes(Csv(text), new HoleOptions { HoleM = holeM, BedM = bedM }));

    [Fact]
    public void A_unit_that_is_given_is_for_the_deviations_and_not_the_holes_heights() =>
        Assert.Equal(Two, Holes(Csv("column,hole_m,deviation|A1,1.8,-3|A1,3.6,12"), new HoleOptions { UnitMm = 1 }).Holes);

    [Fact]
    public void A_hole_may_be_100_mm_out() =>
        Assert.Equal([new HoleReading("A1", 1.8, 100)], Holes(Csv("column,elevation_m|A1,1.900"), new HoleOptions()).Holes.AsEnumerable());
}
