using LiftControl.Core.Fillers;
using LiftControl.Core.Standards;
using static LiftControl.Core.Tests.Tables.Shed;
using static LiftControl.Core.Tests.Tables.Surveys;

namespace LiftControl.Core.Tests.Tables;

/// <summary>Acceptance measurements and filler lots come through the reader of surveys.</summary>
public class OtherTablesTests
{
    private static readonly Core.Sites.Site Office = Core.Sites.SiteFile.Load(Repository.PathOf("examples/office-box.toml"));

    [Fact]
    public void Measurements_are_the_measured_deviations()
    {
        var text = "item,place,deviation (mm),|,,allowed,measured|slab-thickness,roof,5,-8|slab-thickness,max,5,9|Mean,,,0.5|Signed: Li,,,";

        var rows = MeasurementTable.Read(new MemoryStream(Csv(text)), "measured", Site, out var source);

        Assert.Equal([("slab-thickness", "roof", -8.0), ("slab-thickness", "max", 9.0)], rows.AsEnumerable());
        Assert.Equal(["row 5: Mean", "row 6: Signed: Li"], PassedOver(source));
        Assert.Equal("Read as CSV, figures under \"deviation (mm) measured\", in mm.", source.Words.En);
    }

    [Theory]
    [InlineData("item,place,deviation_mm|slab-thickness,roof,-0.008", "may be metres")]
    [InlineData("item,place,deviation_m|slab-thickness,roof,0.00", "only to 10 mm")]
    [InlineData("项目,部位,允许偏差(mm)|slab-thickness,roof,5", "design or allowed")]
    public void Doubtful_measurements_are_refused(string text, string cause) =>
        Refuses(cause, () => MeasurementTable.Read(new MemoryStream(Csv(text)), "measured", Site));

    [Theory]
    [InlineData("slab,piece,crushing_kn,vibration|,,,fail|L2,1,1.3,pass", "is not understood")]
    [InlineData("slab,lot,piece,crushing_kn|L2,7,1,1.3|,8,,|,,2,0.7", "row 3")]
    public void Neither_a_test_nor_a_lots_name_is_lost_as_a_note(string text, string cause) =>
        Refuses(cause, () => FillerTable.Read(new MemoryStream(Csv(text)), "lot", Office));

    [Fact]
    public void A_mean_is_no_piece_and_a_required_strength_is_no_test()
    {
        var text = "slab,piece,crushing_kn,|,,required,measured|L2,1,1.0,0.7|L2,2,1.0,1.3|,平均值,,1.0|Total,2,,2.0";

        var lot = Assert.Single(FillerTable.Read(new MemoryStream(Csv(text)), "lot", Office, out var source));

        Assert.Equal([0.7, 1.3], lot.Pieces.Select(piece => piece.Values["crushing_kn"]));
        Assert.Equal(["row 5: 平均值", "row 6: Total"], PassedOver(source));
    }
}
