using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>The visible worksheets of an xlsx or xls file. A formula gives the value that was saved with it.</summary>
internal static class Workbook
{
    /// <summary>Empty cells cost time too: a sheet may claim a million rows of a thousand columns in a few bytes.</summary>
    private const long MaxCells = 20_000_000;

    // ExcelDataReader asks for code page 1252 even to read xlsx.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>By its first bytes, whatever the file is called.</summary>
    public static bool Is(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Sheet> Sheets(byte[] bytes, string name)
    {
        try
        {
            if (IsZip(bytes))
                RequireSmallUnpacked(bytes, name);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<Sheet> sheets = [];
            long cells = 0;
            do
            {
                if (reader.VisibleState is "hidden" or "veryhidden")
                    continue;
                string sheet = reader.ResultsCount > 1 ? $"{name}, sheet {Spelling.Quote(reader.Name)}" : name;
                if (reader.FieldCount > Table.MaxColumns)
                    throw Table.TooWide(sheet, 1);
                if ((cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount)) > MaxCells)
                    throw Table.TooLong(sheet);
                sheets.Add(new(sheet, Delimiter: null, Lines(reader, sheet)));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not BadInputException)
        {
            // A damaged workbook fails inside the zip, XML or cell readers, each with exceptions of its own.
            throw BadInputException.Of(Phrase.Of(
                $"{name}: this cannot be read as a workbook; it may be damaged, or have a password. Save it again as xlsx or CSV."), error);
        }
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The zip reader stops each entry at its declared length, so the declared lengths can be trusted.</summary>
    private static void RequireSmallUnpacked(byte[] bytes, string name)
    {
        using ZipArchive archive = new(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > InputFile.MaxBytes)
            throw BadInputException.Of(Phrase.Of(
                $"{name}: the file is larger than the limit of 20 MB when unpacked. Check that it is the right file."));
    }

    private static List<SheetLine> Lines(IExcelDataReader reader, string sheet)
    {
        List<SheetLine> lines = [];
        Cell[] cells = new Cell[reader.FieldCount];
        for (int number = 1; reader.Read(); number++)
        {
            for (int index = 0; index < cells.Length; index++)
                cells[index] = reader.GetValue(index) switch
                {
                    null => Cell.Empty,
                    double value => new($"{value}", value),
                    DateTime date => new($"{date:yyyy-MM-dd}"),
                    object other => Cell.Of($"{other}"),
                };
            if (Array.FindLastIndex(cells, cell => cell.Text.Length > 0) is >= 0 and int last)
                lines.Add(new(number, cells[..(last + 1)]));
            if (lines.Count > Table.MaxRows + TableHeader.SearchedRows)
                throw Table.TooLong(sheet);
        }

        return lines;
    }
}
