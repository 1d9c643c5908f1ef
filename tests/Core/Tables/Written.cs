using System.IO.Compression;
using System.Text;

namespace LiftControl.Core.Tests.Tables;

/// <summary>Files in each format, laid out from its description and not by the readers' code.</summary>
internal static class Written
{
    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static string FlatOds(string tables, string styles = "") => $"""
        <o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
        <o:automatic-styles>{styles}</o:automatic-styles><o:body><o:spreadsheet>{tables}</o:spreadsheet></o:body></o:document>
        """;

    public static string OdsRow(string attributes, params object[] cells) => $"<t:table-row {attributes}>"
        + string.Concat(cells.Select(cell => cell is string
            ? $"<t:table-cell><x:p>{cell}</x:p></t:table-cell>"
            : $"<t:table-cell o:value-type='float' o:value='{cell}'><x:p>{cell}</x:p></t:table-cell>")) + "</t:table-row>";

    public static string Xml2003(string sheets) => $"""
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        {sheets}</Workbook>
        """;

    public static string XmlRow(string attributes, params object[] cells) => $"<Row {attributes}>"
        + string.Concat(cells.Select(cell => $"<Cell><Data ss:Type='{(cell is string ? "String" : "Number")}'>{cell}</Data></Cell>"))
        + "</Row>";

    public static byte[] Zip(string part, string text)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            var entry = archive.CreateEntry(part);
            entry.LastWriteTime = new DateTimeOffset(2026, 1, 15, 0, 0, 0, TimeSpan.Zero);
            using var stream = entry.Open();
            stream.Write(Bytes(text));
        }

        return packed.ToArray();
    }

    /// <summary>A survey of the shed, with heights in tenths of a millimetre.</summary>
    public static byte[] Survey(string format, int[] tenths)
    {
        var points = Shed.Site.Grid.Columns.Select(column => (
            No: column.Index + 1, column.Id, North: 500 + column.YM, East: 200 + column.XM,
            Tenths: tenths[column.Index], M: tenths[column.Index] / 10_000m)).ToArray();
        static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\r\n"));
        static string Signed(int count, int width) => (count < 0 ? "-" : "+") + $"{Math.Abs(count)}".PadLeft(width, '0');
        string Ods() => FlatOds($"<t:table t:name='roof'>{OdsRow("", "column", "level_mm")}"
            + $"{Lines(points.Select(at => OdsRow("", at.Id, at.Tenths / 10m)))}</t:table>");

        return format == "ods" ? Zip("content.xml", Ods()) : Bytes(format switch
        {
            "gsi-8" => Lines(points.Select(at => $"11{at.No:0000}+{at.Id.PadLeft(8, '0')} 83..06{Signed(at.Tenths, 8)} ")),
            "gsi-16" => Lines(points.Select(at => $"*11{at.No:0000}+{at.Id.PadLeft(16, '0')} 83..08{Signed(10 * at.Tenths, 16)} ")),
            "m5" => Lines(points.Select(at => $"For M5|Adr {at.No,5}|KD1 {at.Id,8}{1,19}|{"",22}|{"",22}|Z  {at.M,14:0.00000} m   | ")),
            "r5" => Lines(points.Select(at => $"For R5|Adr {at.No:0000}|KR    {at.Id,4}|{"",19}|{"",19}|Z  {at.M,11:0.0000} m   |")),
            "dl-100" => Lines(points.Select(at => $"k,27,+12000,+9000,{Signed(at.Tenths, 1)},1,0,{at.Id},1,0902,A,")
                .Prepend("b,28,SHED,BM1,+150000,2601150900,,,,A,")),
            "sdr33" => Lines(points.Select(at => $"08TP{at.Id,16}{at.North,-16:0.0000}{at.East,-16:0.0000}{at.M,-16:0.0000}{"",16}")
                .Prepend("00NMSDR33 V04-04.02     15-Jan-26 09:00 211111")),
            "cass" => Lines(points.Select(at => $"{at.Id},,{at.East:0.000},{at.North:0.000},{at.M:0.0000}")),
            "pnezd" => Lines(points.Select(at => $"{at.No},{at.North:0.000},{at.East:0.000},{at.M:0.0000},{at.Id}")),
            "html" => $"<table><tr><th>column</th><th>level_m</th></tr>"
                + $"{Lines(points.Select(at => $"<tr><td>{at.Id}</td><td>{at.M:0.0000}</td></tr>"))}</table>",
            "xml-2003" => Xml2003($"<Worksheet ss:Name='roof'><Table>{XmlRow("", "column", "level_mm")}"
                + $"{Lines(points.Select(at => XmlRow("", at.Id, at.Tenths / 10m)))}</Table></Worksheet>"),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        });
    }
}
