using System.Text;
using LiftControl.Core.Tables;
using static LiftControl.Core.Tests.Tables.Shed;

namespace LiftControl.Core.Tests.Tables;

public class InstrumentTests
{
    private static SurveyTable Survey(string text) =>
        SurveyTable.Read(new MemoryStream(Encoding.Latin1.GetBytes(text)), "levels", Site, new TableOptions());

    private static LevelTable Some(string text) => Rises(Encoding.UTF8.GetBytes(text));

    [Fact]
    public void A_smaller_staff_reading_is_a_higher_point()
    {
        var table = Survey(Text("leica-staff-only-gsi8.gsi"));

        Assert.Equal(RisesMm.Select(riseMm => riseMm - 3000), table.LevelsMm);
        Assert.Contains("cannot show whether the level was moved", table.Source.Words.En);
    }

    [Theory]
    [InlineData("leica-level-gsi8.gsi")]
    [InlineData("dini-m5.dat")]
    [InlineData("topcon-dl100.l")]
    [InlineData("sokkia-sdr33.sdr")]
    public void A_download_by_cable_reads_alike(string file) =>
        Assert.Equal(RisesMm, Survey($"\u0002\r{Text(file).ReplaceLineEndings("\r\r")}\u0003").LevelsMm);

    [Theory]
    [InlineData("*110001+0000000000000017 83..10+0000000000001815 71....+00000000000000B2 ", 1815)]
    [InlineData("110001+000000B2 51....+0000+000 83..11+00005000", 1524)]
    [InlineData("110001+000000B2 84..10+00001000 86..10+00000500\n110002+000000B2 83..10+00001815", 1815)]
    [InlineData("For M5|Adr 1|KD1 B2 1|Lz 1.2 m|E 9.0 m|Z 5.000 ft|", 1524)]
    [InlineData("For M5|Adr 1|KD1 B2 1|Rf 1.2 m||| \nFor M5|Adr 2|KD1 B2 1|||Z 1.815 m|\nFor M5|Adr 3|KD2 B2 1|Db 9.0 m||Z 1.8 m|", 1815)]
    [InlineData("For R5|Adr 0001|KR  B21101|X 21.735 m|Y 50.712 m|Z 1.815 m|\nEND", 1815)]
    public void Other_forms_of_a_height_are_read(string text, double heightMm) => Assert.Equal(heightMm, Some(text).ValuesMm["B2"]);

    [Theory]
    [InlineData("dini-m5.dat", "B2#####", "B2     ", "row 16: column B2 is repeated: it is in row 14")]
    [InlineData("dini-m5.dat", "1.81500 m   | ", "1.81500 m   |E", "row 16: the instrument marked")]
    [InlineData("dini-m5.dat", "1.81500 m ", "1.81500 in", "row 16: the unit")]
    [InlineData("dini-m5.dat", "      C4", "     TP1", "no row is for column C4")]
    [InlineData("leica-level-gsi8.gsi", "110026+000000C4", "110026+000000B2", "row 26: B2 was sighted here, but no height follows")]
    [InlineData("leica-level-gsi8.gsi", "+00018150", "+0001815", "row 15: \"110015")]
    [InlineData("leica-staff-only-gsi8.gsi", "110006", "110099+00000TP1 331.08+00120000 \n110006", "row 6: the level was moved")]
    [InlineData("topcon-dl100.l", "k,28,+118500", "k,24,+118500", "row 8: the unit")]
    [InlineData("sokkia-sdr33.sdr", "211111", "291111", "row 1: the unit")]
    [InlineData("sokkia-sdr33.sdr", "SDR33", "SDR20", "not read (SDR20)")]
    public void A_doubtful_line_is_refused(string file, string good, string bad, string cause) =>
        Refuses(cause, () => Survey(Text(file).Replace(good, bad, StringComparison.Ordinal)));

    [Theory]
    [InlineData("110001+000000A1 21.322+03496940 22.322+09364360 31..00+00030485 ")]
    [InlineData("JOB     SHED\nINST    NTS\nSTN     S1,1.500,\nSS      A1,1.600,\nSD      10.1020,89.3000,12.345")]
    [InlineData("\u0002_+A1_ ?+00012345m0893000+0101020d\u0003")]
    [InlineData("00NMSDR33 V04-04.02     15-Jan-26 09:00 211111\n09F1              S1              A112.34500000\n")]
    public void Angles_and_distances_are_recognised_and_coordinates_asked_for(string text) =>
        Refuses("Export the points' coordinates", () => Some(text));

    [Fact]
    public void Staff_readings_in_a_table_must_be_from_one_set_up() =>
        Refuses("row 3: the level was moved", () => Survey("column,reading_m\nA1,1.200\nTP1,1.400\nA2,1.201"));
}
