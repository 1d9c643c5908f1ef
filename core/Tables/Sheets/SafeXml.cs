using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace LiftControl.Core.Tables;

/// <summary>XML from a user's file: no entities, nothing fetched, and no nesting deep enough to cost time or stack.</summary>
internal static class SafeXml
{
    /// <summary>A spreadsheet's elements nest about ten deep.</summary>
    private const int MaxDepth = 64;

    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };

    public static XmlReader Open(Stream stream) => XmlReader.Create(stream, Settings);

    public static XElement Parse(string text)
    {
        using (XmlReader scan = XmlReader.Create(new StringReader(text), Settings))
        {
            while (scan.Read())
            {
                if (scan.Depth > MaxDepth)
                    throw new XmlException("The elements are nested too deeply.");
            }
        }

        using XmlReader reader = XmlReader.Create(new StringReader(text), Settings);
        return XElement.Load(reader);
    }

    public static bool IsTrue(string? flag) => flag is "1" or "true";

    /// <summary>An attribute that counts rows or cells; null if it is absent.</summary>
    public static int? Count(string? attribute) => attribute is null
        ? null
        : int.TryParse(attribute, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : throw new XmlException("A count is not a whole number.");

    /// <summary>A cell that the file says holds a number.</summary>
    public static Cell NumberCell(string? value, string? shown) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? Cell.Of(number, shown)
            : throw new XmlException("A cell's value is not a number.");
}
