using LiftControl.Core.Input;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>Finds the one sheet of a file whose header has every heading that is needed.</summary>
internal static class HeaderSearch
{
    private const long MaxSearchedCells = 500_000;

    /// <param name="headless">Makes a header for a sheet that has none, if its layout is a known one.</param>
    /// <param name="caveats">Gains the sheets that were passed over for their names.</param>
    public static TableHeader Find(
        TableFile file, Heading[] headings, TableOptions options, Site? site, Func<Sheet, TableHeader?>? headless, List<Phrase> caveats)
    {
        if (file.Instrument is { } instrument)
        {
            throw BadInputException.Of(Phrase.Of($"{file.Name}: this is an instrument's file of heights ({instrument.Format.Name}). " +
                $"What is wanted here is a table with a header such as {TableHeader.Example(headings)}."));
        }

        // Many sheets, each fifty rows of a thousand cells, could be written in a few bytes and take minutes to search.
        if (file.Sheets.Sum(sheet => sheet.Delimiter is null ? SearchedCells(sheet) : 0) > MaxSearchedCells)
            throw Table.TooLong(file.Name);

        SheetChoice choice = SheetChoice.Of(file.Sheets, file.Name, options, site);
        TableHeader[] headers = [.. choice.Candidates.Select(sheet => TableHeader.Best(sheet, headings)).OfType<TableHeader>()
            .OrderByDescending(header => header.Found(headings))
            .ThenByDescending(header => header.Line.Cells.Length)];
        TableHeader[] whole = [.. headers.Where(header => header.HasAll(headings))];
        if (whole.Length == 0 && headless is not null)
            whole = [.. Likeliest(choice.Candidates).Select(headless).OfType<TableHeader>()];
        Sheet[] others = [.. choice.OfOtherSlabs.Where(sheet => TableHeader.Best(sheet, headings)?.HasAll(headings) == true
            || headless?.Invoke(sheet) is not null)];

        if (whole is [TableHeader first, { Sheet.Delimiter: null } second, ..])
        {
            throw second.Error(Phrase.Of($"this header is on another sheet too ({first.Sheet.Name}). " +
                $"Keep one sheet, hide the others, or name the sheet to read (--sheet)."));
        }

        if (whole.Length > 0)
        {
            caveats.AddRange(others.Select(sheet =>
                Phrase.Of($"Sheet {Spelling.Quote(sheet.Title!)} is named after another slab, and was not read.")));
            return whole[0];
        }

        if (choice.OfOtherSlabs.Length > 0 && (others.Length > 0 || headers.Length == 0))
        {
            string title = Spelling.Quote((others.FirstOrDefault() ?? choice.OfOtherSlabs[0]).Title!);
            throw BadInputException.Of(Phrase.Of($"{file.Name}: sheet {title} is named after another slab than {options.Slab}, " +
                $"and no other sheet has the table. Check the file; if it is right, rename the sheet or ask for it (--sheet)."));
        }

        throw headers.Length > 0 ? headers[0].Lacks(headings) : BadInputException.Of(
            Phrase.Of($"{file.Name}: the file is empty. It needs a header such as {TableHeader.Example(headings)}, and rows below it."));
    }

    private static long SearchedCells(Sheet sheet) => sheet.Lines.Take(TableHeader.SearchedRows).Sum(line => (long)line.Cells.Length);

    /// <summary>Every worksheet, or one way to split a text. Commas are the last choice, as they may be decimal marks.</summary>
    private static ImmutableArray<Sheet> Likeliest(ImmutableArray<Sheet> sheets) => sheets is [{ Delimiter: not null }, ..]
        ? [sheets.LastOrDefault(sheet => sheet.Delimiter != ',' && IsSplit(sheet), sheets[0])]
        : sheets;

    private static bool IsSplit(Sheet sheet)
    {
        SheetLine[] lines = [.. sheet.Lines.Take(TableHeader.SearchedRows)];
        return 2 * lines.Count(line => line.Cells.Length >= 4) > lines.Length;
    }
}
