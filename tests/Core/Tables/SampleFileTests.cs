using LiftControl.Core.Tables;
using static LiftControl.Core.Tests.Tables.Shed;

namespace LiftControl.Core.Tests.Tables;

public class SampleFileTests
{
    [Theory]
    [InlineData("merged-heading.xlsx", "\"标高(m) 实测值\"", "")]
    [InlineData("hidden-column.xlsx", "\"复测标高(m)\"", "")]
    [InlineData("level-book.xlsx", "\"高程(m)\"", "row 3: BM1|row 16: BM1")]
    [InlineData("pnezd.csv", "PNEZD", "row 1: 1 BM1")]
    [InlineData("south-cass.dat", "CASS", "row 1: BM1 水准点")]
    [InlineData("leica-level-gsi8.gsi", "GSI-8", "row 2: BM1|row 3: BM1")]
    [InlineData("dini-m5.dat", "M5", "row 3: BM1|row 4: BM1|row 5: BM1|row 6: BM1|row 7: BM1|row 14: B2, struck out|" +
        "row 24: BM1|row 25: BM1")]
    [InlineData("topcon-dl100.l", "DL-100", "row 1: BM1|row 2: BM1")]
    [InlineData("sokkia-sdr33.sdr", "SDR33", "")]
    [InlineData("xml-2003.xls", "XML 2003", "")]
    [InlineData("html-table.xls", "HTML", "")]
    [InlineData("libreoffice.ods", "sheet \"roof\"", "")]
    public void A_file_gives_the_measured_levels_and_says_what_was_read(string file, string said, string passedOver)
    {
        var table = Rises(File(file));

        Assert.Equal(RisesMm, Ids.Select(column => table.ValuesMm[column]));
        Assert.Contains(said, table.Source.Words.En, StringComparison.Ordinal);
        Assert.Equal(passedOver, string.Join('|', PassedOver(table.Source)));
    }

    [Fact]
    public void A_mean_is_passed_over() => Assert.Equal(["row 14: 平均"], PassedOver(Rises(File("summary-row.csv")).Source));

    [Theory]
    [InlineData("metres-under-mm.csv", "they may be metres")]
    [InlineData("centimetre-rounded.csv", "only to 10 mm")]
    [InlineData("leica-staff-only-gsi8.gsi", "staff readings")]
    public void What_cannot_be_a_rise_is_refused(string file, string cause) => Refuses(cause, () => Rises(File(file)));

    [Fact]
    public void Holes_are_the_measured_ones_and_not_the_allowed()
    {
        var holes = Holes(File("merged-heading-holes.xlsx"), new HoleOptions { HoleM = 1.8 }).Holes;

        Assert.Equal(Ids.Select(column => new HoleReading(column, 1.8, column == "B2" ? -14 : -2)), holes);
    }

    [Fact]
    public void Holes_in_metres_under_millimetres_are_refused()
    {
        Refuses("they may be metres", () => Holes(File("holes-in-metres.csv"), new HoleOptions { HoleM = 1.8 }));
        Refuses("they may be metres", () => ColumnLevels.ReadHoles(new MemoryStream(File("holes-in-metres.csv")), "holes", Site.Grid));
    }
}
