using System.IO.Compression;
using System.Xml;

namespace LiftControl.Core.Tables;

/// <summary>
/// The hidden rows and columns of one xlsx worksheet. ExcelDataReader knows Excel's hidden="1", but not LibreOffice's hidden="true".
/// </summary>
/// <param name="Rows">From 1.</param>
/// <param name="Columns">From 0.</param>
internal sealed record XlsxHidden(HashSet<int> Rows, List<(int First, int Count)> Columns)
{
    /// <summary>By the sheet's title.</summary>
    public static Dictionary<string, XlsxHidden> Read(ZipArchive archive)
    {
        Dictionary<string, string> parts = Elements(archive, "xl/_rels/workbook.xml.rels")
            .Where(element => element.LocalName == "Relationship")
            .ToDictionary(element => element["Id"]!, element => element["Target"]!);
        List<(string Title, string Part)> sheets = [.. Elements(archive, "xl/workbook.xml")
            .Where(element => element.LocalName == "sheet")
            .Select(element => (Title: element["name"]!, Part: parts.GetValueOrDefault(RelationshipOf(element), "")))
            .Where(sheet => sheet.Part.Length > 0)];

        // Sheets that shared a part would have it unpacked over and over.
        if (sheets.DistinctBy(sheet => sheet.Part).Count() < sheets.Count)
            throw new XmlException("Two sheets share one part.");
        return sheets.ToDictionary(
            sheet => sheet.Title, sheet => OfSheet(archive, sheet.Part.StartsWith('/') ? sheet.Part[1..] : $"xl/{sheet.Part}"));
    }

    /// <summary>Empty for a sheet of macros, which has no part.</summary>
    private static string RelationshipOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                return sheet.Value;
        }

        return "";
    }

    private static XlsxHidden OfSheet(ZipArchive archive, string part)
    {
        XlsxHidden hidden = new(Rows: [], Columns: []);
        int row = 0;
        foreach (XmlReader element in Elements(archive, part))
        {
            if (element.LocalName == "row")
            {
                row = SafeXml.Count(element["r"]) ?? row + 1;
                if (SafeXml.IsTrue(element["hidden"]) || element["ht"] == "0")
                    hidden.Rows.Add(row);
            }
            else if (element.LocalName == "col" && (SafeXml.IsTrue(element["hidden"]) || element["width"] == "0"))
            {
                int first = SafeXml.Count(element["min"]) ?? 1;
                hidden.Columns.Add((first - 1, (SafeXml.Count(element["max"]) ?? first) - first + 1));
            }
        }

        return hidden;
    }

    /// <summary>The one reader, standing at each element in turn.</summary>
    private static IEnumerable<XmlReader> Elements(ZipArchive archive, string part)
    {
        ZipArchiveEntry entry = archive.GetEntry(part)
            ?? archive.Entries.First(each => each.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));
        using Stream stream = entry.Open();
        using XmlReader reader = SafeXml.Open(stream);
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
                yield return reader;
        }
    }
}
