using LiftControl.Core.Input;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Tables;

namespace LiftControl.Core.Fillers;

/// <summary>
/// Reads lots of fillers from a table with one row for each piece. An item that was not measured on a piece is left empty.
/// </summary>
public static class FillerTable
{
    private static readonly Heading Piece = new("piece", "试件", "试件编号", "试样", "试样编号", "piece no", "specimen");
    private static readonly Heading Lot = new("lot", "批次", "批号", "检验批", "batch") { Optional = true };
    private static readonly Heading SlabName = new("slab", "板", "楼层") { Optional = true };

    /// <summary>The slabs that have fillers: the hollow ones, but for hollow-core planks.</summary>
    public static IEnumerable<Slab> FilledSlabs(Site site) =>
        site.Slabs.Where(slab => slab.Form is HollowForm { Kind: not HollowKind.HollowCore });

    public static ImmutableArray<FillerLot> Load(string path, Site site)
    {
        using FileStream stream = InputFile.Open(path);
        return Read(stream, path, site);
    }

    /// <param name="name">What messages call the file. It also names the lot, if the table does not.</param>
    /// <param name="slab">For rows that name no slab. It is not needed while all the site's fillers are alike.</param>
    public static ImmutableArray<FillerLot> Read(Stream stream, string name, Site site, string? slab = null) =>
        Read(stream, name, site, slab, out _);

    /// <param name="source">What was read, and which rows were passed over.</param>
    public static ImmutableArray<FillerLot> Read(Stream stream, string name, Site site, out TableSource source) =>
        Read(stream, name, site, slab: null, out source);

    /// <inheritdoc cref="Read(Stream, string, Site, string?)"/>
    /// <param name="source">What was read, and which rows were passed over.</param>
    public static ImmutableArray<FillerLot> Read(Stream stream, string name, Site site, string? slab, out TableSource source)
    {
        Slab[] filled = [.. FilledSlabs(site)];
        if (filled.Length == 0)
            throw BadInputException.Of(
                Phrase.Of($"{name}: no slab of {site.Name} has fillers. Give a site with tube, box or precast box slabs."));

        Table table = Table.Read(stream, name, [Piece, Lot, SlabName, .. FillerItem.All.Select(item => item.Heading)]);
        OrderedDictionary<string, (Slab Slab, OrderedDictionary<string, FillerPiece> Pieces)> lots = [];
        string lot = Path.GetFileNameWithoutExtension(name);
        string slabName = slab ?? "";
        foreach (TableRow row in table.Rows)
        {
            if (IsNoPiece(row))
            {
                row.PassOver(row.Caption);
                continue;
            }

            // A merged or empty cell continues the lot above.
            bool sameLot = Or(row.Text(Lot), lot) == lot;
            lot = Or(row.Text(Lot), lot);
            slabName = Or(row.Text(SlabName), sameLot ? slabName : slab ?? "");
            Slab meant = Meant(row, slabName, filled);
            lots.TryAdd(lot, (meant, []));
            if (FillerOf(lots[lot].Slab) != FillerOf(meant))
            {
                throw row.Error(Phrase.Of(
                    $"lot {Spelling.Quote(lot)} is for both {lots[lot].Slab.Name} and {meant.Name}, "
                        + $"whose fillers differ. A lot has one size."));
            }

            FillerPiece piece = new(row.Text(Piece), Values(row, (HollowForm)meant.Form));
            if (piece.Name.Length == 0 || !lots[lot].Pieces.TryAdd(piece.Name, piece))
            {
                throw row.Error(piece.Name.Length == 0
                    ? Phrase.Of("the piece has no number. Enter one.")
                    : Phrase.Of($"piece {Spelling.Quote(piece.Name)} of lot {Spelling.Quote(lot)} is repeated. Give each piece one row."));
            }
        }

        if (lots.Count == 0)
            throw table.Header.Error(Phrase.Of("there are no figures under these headings."));
        source = table.FinishToMillimetre();
        return [.. lots.Select(each => new FillerLot(each.Key, each.Value.Slab.Name, [.. each.Value.Pieces.Values]))];
    }

    /// <summary>A mean or a total, which must not count as a piece of the sample; or a note, which names no lot.</summary>
    private static bool IsNoPiece(TableRow row) => TableWords.IsSummary(row.Text(Piece)) || TableWords.IsSummary(row.Caption)
        || (!row.Text(Piece).Any(char.IsDigit) && FillerItem.All.Select(item => item.Heading).Concat([Lot, SlabName])
            .All(heading => row.Text(heading).Length == 0));

    private static string Or(string text, string otherwise) => text.Length > 0 ? text : otherwise;

    private static (bool Precast, Filler Filler) FillerOf(Slab slab) =>
        (((HollowForm)slab.Form).Precast, ((HollowForm)slab.Form).Filler with { Along = null });

    private static Slab Meant(TableRow row, string name, Slab[] filled)
    {
        Phrase choices = Spelling.Alternatives(filled.Select(slab => slab.Name));
        if (name.Length == 0)
        {
            return filled.DistinctBy(FillerOf).Count() == 1
                ? filled[0]
                : throw row.Error(Phrase.Of($"the site has fillers of several sizes. Under \"slab\", enter {choices}."));
        }

        return Array.Find(filled, slab => FullWidth.Same(slab.Name, name))
            ?? throw row.Error(Phrase.Of($"{Spelling.Quote(name)} is not a slab with fillers. Enter {choices}."));
    }

    private static Dictionary<string, double> Values(TableRow row, HollowForm form)
    {
        Dictionary<string, double> values = FillerItem.All.Where(item => row.Text(item.Heading).Length > 0)
            .ToDictionary(item => item.Key, item => Value(row, item));
        SamplingPlan plan = SamplingPlan.For(form, inflatable: false);
        string[] sizes = [.. plan.Sizes.Select(size => size.Item.Key)];
        if (values.Count == 0)
        {
            throw row.Error(Phrase.Of(
                $"nothing is measured here. "
                    + $"The headings for this filler are {string.Join(", ", [.. sizes, .. plan.Tests.Select(test => test.Item.Key)])}."));
        }

        if (sizes.Any(values.ContainsKey) && sizes.Except(values.Keys).FirstOrDefault() is { } missing)
            throw row.Error(Phrase.Of($"there is no {missing}. A piece that is measured for size needs {string.Join(", ", sizes)}."));
        foreach (ItemLimit size in plan.Sizes.Where(size => size.Design > 0))
        {
            if (values.TryGetValue(size.Item.Key, out double sizeMm) && sizeMm / size.Design is < 0.5 or > 2)
            {
                throw row.Error(Phrase.Of($"{size.Item.Key} is {sizeMm}, and the design size is {size.Design} mm. "
                    + $"Enter one piece's size, not a deviation or a total."));
            }
        }

        return values;
    }

    private static double Value(TableRow row, FillerItem item)
    {
        if (item.Words.IsEmpty)
            return row.Number(item.Heading, item.Range);
        string text = FullWidth.Fold(row.Text(item.Heading)).TrimEnd('级');
        return item.Words.Where(each => each.Word.Equals(text, StringComparison.OrdinalIgnoreCase))
            .Select(each => (double?)each.Value).FirstOrDefault()
            ?? throw row.Error(Phrase.Of(
                $"{item.Key} is {Spelling.Quote(text)}; it must be {Spelling.Alternatives(item.Words.Select(each => each.Word))}."));
    }
}
