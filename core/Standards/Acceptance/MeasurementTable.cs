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
        ImmutableArray<Tolerance> tolerances = Tolerance.Table(site);
        Table table = Table.Read(stream, name, Item, Place, Deviation);
        if (table.Rows.Length > MaxRows)
            throw table.Rows[MaxRows].Error(Phrase.Of($"one file holds at most {MaxRows} measurements. Split it."));
        Dictionary<(string, string), int> firstRows = [];
        List<(string Item, string Place, double DeviationMm)> measured = [];
        foreach (TableRow row in table.Rows)
        {
            if (IsNoMeasurement(row))
            {
                row.PassOver(row.Caption);
                continue;
            }

            string item = KeyOf(row, tolerances);
            string place = row.Text(Place);
            if (place.Length is 0 or > MaxPlaceLength)
                throw row.Error(
                    Phrase.Of($"the place is {Spelling.Quote(place)}. Name the slab or column in 1 to {MaxPlaceLength} characters."));
            if (!firstRows.TryAdd((item, place), row.RowNumber))
                throw row.Error(Phrase.Of(
                    $"{item} at {Spelling.Quote(place)} is in row {firstRows[(item, place)]} too. Give each point a name of its own."));
            measured.Add((item, place, row.Number(Deviation, Allowed.Between(-10_000, 10_000))));
        }

        if (measured.Count == 0)
            throw table.Header.Error(Phrase.Of("there are no figures under these headings."));
        source = table.FinishToMillimetre();
        return [.. measured];
    }

    /// <summary>A mean or a total of no one item; or a note or a signature. An item's "max" is a measurement, and may fail.</summary>
    private static bool IsNoMeasurement(TableRow row) => TableWords.IsSummary(row.Text(Item).Length > 0 ? row.Text(Item) : row.Caption)
        || (row.Text(Place).Length == 0 && row.Text(Deviation).Length == 0);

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
