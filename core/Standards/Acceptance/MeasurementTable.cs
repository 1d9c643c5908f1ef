using LiftControl.Core.Input;
using LiftControl.Core.Sites;
using LiftControl.Core.Tables;

namespace LiftControl.Core.Standards;

/// <summary>Acceptance measurements as a surveyor tabulates them: the row of table 11.1.1, the place, and the deviation found.</summary>
public static class MeasurementTable
{
    private const int MaxRows = 1000;
    private const int MaxPlaceLength = 80;

    private static readonly Heading Item = new("item", "项目", "检查项目");
    private static readonly Heading Place = new("place", "部位", "location", "位置");
    private static readonly Heading Deviation = new("deviation", "偏差", "实测偏差") { IsLength = true };

    public static ImmutableArray<(string Item, string Place, double DeviationMm)> Read(Stream stream, string name, Site site) =>
        Read(stream, name, site, out _);

    /// <param name="source">What was read, and which rows were passed over.</param>
    public static ImmutableArray<(string Item, string Place, double DeviationMm)> Read(
        Stream stream, string name, Site site, out TableSource source)
    {
        source = new TableSource { Words = Phrase.Verbatim(name) };
        ImmutableArray<Tolerance> tolerances = Tolerance.Table(site);
        Table table = Table.Read(stream, name, Item, Place, Deviation);
        if (table.Rows.Length > MaxRows)
            throw table.Rows[MaxRows].Error(Phrase.Of($"one file holds at most {MaxRows} measurements. Split it."));
        Dictionary<(string, string), int> firstRows = [];
        return [.. table.Rows.Select(row =>
        {
            string item = KeyOf(row, tolerances);
            string place = row.Text(Place);
            if (place.Length is 0 or > MaxPlaceLength)
                throw row.Error(
                    Phrase.Of($"the place is {Spelling.Quote(place)}. Name the slab or column in 1 to {MaxPlaceLength} characters."));
            if (!firstRows.TryAdd((item, place), row.RowNumber))
                throw row.Error(Phrase.Of(
                    $"{item} at {Spelling.Quote(place)} is in row {firstRows[(item, place)]} too. Give each point a name of its own."));
            return (item, place, row.Number(Deviation, Allowed.Between(-10_000, 10_000)));
        })];
    }

    private static string KeyOf(TableRow row, ImmutableArray<Tolerance> tolerances)
    {
        static string Letters(string words) => string.Concat(words.Where(char.IsLetter)).ToUpperInvariant();

        string typed = row.Text(Item);
        bool Meant(Tolerance known) => Languages.All.Select(known.Name.In).Prepend(known.Key).Select(Letters).Contains(Letters(typed));
        string Nearest() => Spelling.Nearest(typed, tolerances.Select(known => known.Key));
        return tolerances.FirstOrDefault(Meant)?.Key
            ?? throw row.Error(Phrase.Of($"{Spelling.Quote(typed)} is no item of table 11.1.1. The nearest is {Nearest()}."));
    }
}
