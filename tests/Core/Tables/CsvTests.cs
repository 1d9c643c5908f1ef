using System.Text;
using LiftControl.Core.Input;
using LiftControl.Core.Tables;
using static LiftControl.Core.Tests.Tables.Surveys;

namespace LiftControl.Core.Tests.Tables;

public class CsvTests
{
    [Theory]
    [InlineData("column,rise_mm|A1,1800|A2,1801.5|B1,1799|B2,1802")]
    [InlineData("Column;Rise (mm)|b2;1802|a2;1801,5|b1;1799|a1;1800||")]
    [InlineData("RISE [MM]\tCOLUMN\r|1800\tA-1\r|1801,5\t2/A\r|1799\tB 1\r|1802\t2-B")]
    [InlineData("Level survey, roof; day 3||,,|column,rise_mm,remark|A1,1800,\"ok, " +
        "dry\"|,,|A2,\"1801,5\",|B1,1799,2 shims|B2,1802,|Signed,,")]
    [InlineData("柱号，提升高度（毫米）|Ａ１，１８００|Ａ２，１８０１．５|Ｂ１，１７９９|Ｂ２，１８０２")]
    [InlineData("序号,柱号 Column,标高/m|1,A1,1.800|2,A2,1.8015|3,B1,+1.799|4,B2,1.802")]
    [InlineData("sep=;|column;elevation in metres|A1;1,800|A2;1,8015|B1;1,799|B2;1,802")]
    [InlineData("屋面板测量,单位：mm|柱号,提升高度|A1,1800|A2,1801.5|柱号,提升高度|B1,1799|B2,1802|测量人：,")]
    [InlineData("column,rise|,(mm)|A1,1800|A2,1801.5|B1,1799|B2,1802")]
    [InlineData("column,rise|A1,1800 mm|A2,1.8015m|B1,179.9 cm|B2,1.802E3 mm")]
    [InlineData("column,rise_mm|A1,\"1,800\"|A2,\"1,801.5\"|B1,\"1,799\"|B2,1 802")]
    [InlineData("column;rise_mm|A1;1.800|A2;1.801,5|B1;1.799|B2;1.802")]
    public void A_survey_reads_alike_however_it_was_written(string text) => Assert.Equal(RisesMm, Read(Csv(text)));

    [Theory]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("GBK", "")]
    public void A_survey_reads_alike_in_any_encoding(string name, string mark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        Assert.Equal(RisesMm, Read(encoding.GetBytes($"{mark}柱号\t提升高度(mm)\r\nA1\t1800\r\nA2\t1801.5\r\nB1\t1799\r\nB2\t1802\r\n")));
    }

    [Fact]
    public void Three_digits_after_a_comma_are_decimals_in_metres() =>
        Assert.Equal([1800, 1801, 1799, 1802], Read(Csv("柱号;标高(m)|A1;1,800|A2;1,801|B1;1,799|B2;1,802")));

    [Theory]
    [InlineData("", "survey: the file is empty")]
    [InlineData("column,rise_mm", "row 1: this is the header, and there are no rows")]
    [InlineData("A1,1800|A2,1801", "row 1: found \"A1,1800\", and no row has a heading for the column")]
    [InlineData("Roof|column,rise_yd|A1,6", "row 2: found \"column,rise_yd\", and no row has a heading for the rise")]
    [InlineData("柱号,标高|A1,1800", "row 1: \"标高\" does not say whether it is in metres or millimetres")]
    [InlineData("column,rise_mm,level_m|A1,1800,1.8", "row 1: both \"rise_mm\" and \"level_m\" could be the rise")]
    [InlineData("column,rise_mm|A1,1800|A2,1801|B2,1802", "rows 2 to 4: no row is for column B1")]
    [InlineData("column,rise_mm|A1,1800||1/A,1801", "row 4: column A1 is repeated: it is in row 2")]
    [InlineData("column,rise_mm|A1,1800|C7,1801", "row 3: \"C7\" is not a column of this site")]
    [InlineData("column,rise_mm|A1,1800|,1801", "row 3: \"\" is not a column")]
    [InlineData("column,rise_mm|A1,", "row 2: there is nothing under \"rise_mm\"")]
    [InlineData("column,rise_mm|A1,NaN", "row 2: \"NaN\" under \"rise_mm\" is not a number")]
    [InlineData("column,rise_mm|A1,18O0", "is not a number")]
    [InlineData("column,rise_mm|A1,18 01", "is not a number")]
    [InlineData("column,rise_mm|A1,1e30", "is out of range")]
    [InlineData("column,rise_mm|A1,1.8 m", "row 2: \"1.8 m\" is in another unit than its heading")]
    [InlineData("column,rise_mm|A1,1801,5", "row 2: \"1801,5\" could be one number or two cells")]
    [InlineData("column,rise_mm,note|A1,1801,5,", "could be one number or two cells")]
    [InlineData("column;rise_mm|A1;1,800|A2;1,801", "row 2: \"1,800\" could be 1800 or 1.8")]
    [InlineData("column;rise_mm|A1;1.800|A2;1.801", "row 2: \"1.800\" could be 1.8 or 1800")]
    [InlineData("column;rise_m|A1;1,800|A2;1.8015", "row 2: \"1,800\" could be")]
    [InlineData("column,rise_mm|A1,1.8|A2,1.812|B1,1.799|B2,1.802", "they may be metres")]
    public void What_is_ambiguous_missing_repeated_or_unknown_is_refused_with_its_row(string text, string words) =>
        Refused(Csv(text), words);

    [Fact]
    public void Tables_past_the_limits_are_refused()
    {
        Refused(Csv("column,rise_mm" + new string(',', 999)), "more than 1,000 columns");
        Refused(Csv("column,rise_mm" + string.Concat(Enumerable.Repeat("|A1,1", 10_001))), "more than 10,000 rows");
        Refused(Csv("column,rise_mm|" + new string(',', 100_001)), "row 2: no row may exceed");
        Refused([0x89, (byte)'P', (byte)'N', (byte)'G', 0, 0, 0, 0], "not text");
    }

    [Fact]
    public void Holes_may_be_given_for_some_columns_only() => Assert.Equal(
        new Dictionary<string, double> { ["A2"] = -12, ["B1"] = -0.5 },
        ColumnLevels.ReadHoles(new MemoryStream(Csv("柱号,偏差(mm)|2/A,−12|B1,-.5")), "holes", Grid));

    [Fact]
    public void Any_table_can_be_read_by_its_own_headings()
    {
        var (weight, note) = (new Heading("weight_kg", "重量(kg)"), new Heading("note") { Optional = true });
        var table = Table.Read(new MemoryStream(Csv("Lot 7|no.;重量（KG）|1;12,5")), "lot", weight, note);
        var row = Assert.Single(table.Rows);

        Assert.Equal((3, 12.5, ""), (row.RowNumber, row.Number(weight, Allowed.Positive(50)), row.Text(note)));
    }
}
