using System.Text.RegularExpressions;
using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>The row of a sheet that names its columns. Whatever stands above it is a title.</summary>
internal sealed partial record TableHeader(Sheet Sheet, SheetLine Line, int Found)
{
    public const int SearchedRows = 50;

    /// <summary>The one sheet whose header has every heading that is needed.</summary>
    public static TableHeader Find(IEnumerable<Sheet> sheets, Heading[] headings, string name)
    {
        int Count(SheetLine line) => headings.Count(heading => !heading.Optional && Places(line, heading).Any());

        int needed = headings.Count(heading => !heading.Optional);
        TableHeader[] best = [.. sheets
            .Select(sheet =>
                sheet.Lines.Take(SearchedRows).Select(line => new TableHeader(sheet, line, Count(line))).MaxBy(header => header.Found))
            .OfType<TableHeader>()
            .OrderByDescending(header => header.Found)
            .ThenByDescending(header => header.Line.Cells.Length)];
        if (best.Length == 0)
            throw BadInputException.Of(
                Phrase.Of($"{name}: the file is empty. It needs a header such as {Example(headings)}, and rows below it."));
        if (best[0].Found < needed)
            throw best[0].Lacks(headings);
        if (best is [_, { Sheet.Delimiter: null } second, ..] && second.Found == needed)
            throw second.Error(
                Phrase.Of($"this header is on another sheet too ({best[0].Sheet.Name}). Keep one sheet, or hide the others."));
        return best[0];
    }

    /// <summary>Where a heading stands, and the unit written with it; null for an optional one that is absent.</summary>
    public (int Index, double? UnitMm)? Place(Heading heading) => Places(Line, heading).ToArray() switch
    {
        [] => null,
        [{ } only] => only,
        [{ } first, { } second, ..] => throw Error(Phrase.Of(
            $"both {Spelling.Quote(Line[first.Index].Text)} and {Spelling.Quote(Line[second.Index].Text)} could be the {heading}. " +
                $"Remove or rename one.")),
    };

    /// <summary>A unit for the whole table, as Chinese forms give it above the header: 单位：mm.</summary>
    public double? TitleUnitMm()
    {
        double[] units = [.. Sheet.Lines.TakeWhile(line => line.Number <= Line.Number)
            .SelectMany(line => line.Cells)
            .SelectMany(cell => UnitNote().Matches(cell.Text))
            .Select(note => Heading.UnitMm(note.Groups[1].Value))
            .OfType<double>()
            .Distinct()];
        return units.Length == 1 ? units[0] : null;
    }

    public BadInputException Error(Phrase sentence) => BadInputException.Of(Phrase.Of($"{Sheet.Name}, row {Line.Number}: {sentence}"));

    private static IEnumerable<(int Index, double? UnitMm)> Places(SheetLine line, Heading heading)
    {
        for (int index = 0; index < line.Cells.Length; index++)
        {
            if (line[index].Text.Length > 0 && heading.Matches(line[index].Text, out double? unitMm))
                yield return (index, unitMm);
        }
    }

    private static string Example(Heading[] headings) =>
        Spelling.Quote(
            string.Join(',', headings.Where(heading => !heading.Optional).Select(heading => heading + (heading.IsLength ? "_mm" : ""))));

    [GeneratedRegex(@"(?:单位|\bunits?) ?: ?(\w{1,12})", RegexOptions.IgnoreCase)]
    private static partial Regex UnitNote();

    private BadInputException Lacks(Heading[] headings)
    {
        Heading missing = headings.First(heading => !heading.Optional && !Places(Line, heading).Any());
        string found = Spelling.Quote(string.Join(Sheet.Delimiter ?? ',', Line.Cells.Select(cell => cell.Text)));
        Phrase names = Spelling.Alternatives(missing.Names.Take(4));
        Phrase lacks = Phrase.Of($"found {found}, and no row has a heading for the {missing}.");
        return Error(lacks.Then(missing.IsLength
            ? Phrase.Of($"Head it {names}, with mm or m after it, as in {Example(headings)}.")
            : Phrase.Of($"Head it {names}, as in {Example(headings)}.")));
    }
}
