namespace LiftControl.Core.Tables;

/// <summary>A kind of file that figures are read from.</summary>
/// <param name="Key">For programs; it never changes.</param>
/// <param name="Name">For people, in any language.</param>
internal sealed record TableFormat(string Key, string Name)
{
    public static TableFormat Csv { get; } = new("csv", "CSV");

    public static TableFormat Xlsx { get; } = new("xlsx", "xlsx");

    public static TableFormat Xls { get; } = new("xls", "xls");

    public static TableFormat Ods { get; } = new("ods", "OpenDocument");

    public static TableFormat Xml2003 { get; } = new("xml-2003", "Excel XML 2003");

    public static TableFormat Html { get; } = new("html", "HTML");

    public static TableFormat Pnezd { get; } = new("pnezd", "PNEZD");

    public static TableFormat Cass { get; } = new("cass", "South CASS");

    public static TableFormat Gsi8 { get; } = new("gsi-8", "Leica GSI-8");

    public static TableFormat Gsi16 { get; } = new("gsi-16", "Leica GSI-16");

    public static TableFormat M5 { get; } = new("m5", "Trimble/Zeiss M5");

    public static TableFormat R5 { get; } = new("r5", "Zeiss R5");

    public static TableFormat Dl100 { get; } = new("dl-100", "Topcon DL-100");

    public static TableFormat Sdr33 { get; } = new("sdr33", "Sokkia SDR33");
}
