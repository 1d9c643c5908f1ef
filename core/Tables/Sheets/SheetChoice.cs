using System.Text.RegularExpressions;
using LiftControl.Core.Input;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>Which of a workbook's visible sheets may hold the table: the one asked for, or any not named after another slab.</summary>
/// <param name="OfOtherSlabs">Those that were passed over for their names.</param>
internal sealed record SheetChoice(ImmutableArray<Sheet> Candidates, ImmutableArray<Sheet> OfOtherSlabs)
{
    public static SheetChoice Of(IReadOnlyList<Sheet> sheets, string name, TableOptions options, Site? site)
    {
        if (!string.IsNullOrWhiteSpace(options.Sheet))
            return new SheetChoice([Named(sheets, name, options.Sheet)], OfOtherSlabs: []);

        string[] slabs = site is null || options.Slab is null ? [] : [.. site.Slabs.Select(slab => slab.Name)];
        ILookup<bool, Sheet> byOther = sheets.ToLookup(sheet => sheet.Format != TableFormat.Html
            && SlabsIn(sheet.Title ?? "", slabs) is { Length: > 0 } named
            && !named.Any(slab => FullWidth.Same(slab, options.Slab!)));
        return new SheetChoice([.. byOther[false]], [.. byOther[true]]);
    }

    public static BadInputException NoSheets(string name) =>
        BadInputException.Of(Phrase.Of($"{name}: a sheet was named, but this file has no sheets. Name none."));

    private static Sheet Named(IReadOnlyList<Sheet> sheets, string name, string title)
    {
        string[] titles = [.. sheets.Select(sheet => sheet.Title).OfType<string>().Take(12).Select(Spelling.Quote)];
        return titles.Length == 0 ? throw NoSheets(name)
            : sheets.FirstOrDefault(sheet => FullWidth.Same(sheet.Title!, title)) ?? throw BadInputException.Of(
                Phrase.Of($"{name}: no visible sheet is called {Spelling.Quote(title)}. Give {Spelling.Alternatives(titles)}."));
    }

    /// <summary>As whole words: "L2 day 3" names L2, "L21" does not, and "roof annex" names that slab rather than "roof".</summary>
    private static string[] SlabsIn(string title, string[] slabs)
    {
        string[] found = [.. slabs.Where(slab => Regex.IsMatch(FullWidth.Fold(title),
            $"(?<![A-Z0-9]){Regex.Escape(FullWidth.Fold(slab))}(?![A-Z0-9])", RegexOptions.IgnoreCase))];
        return [.. found.Where(slab =>
            !found.Any(longer => longer.Length > slab.Length && longer.Contains(slab, StringComparison.OrdinalIgnoreCase)))];
    }
}
