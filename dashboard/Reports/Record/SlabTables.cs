using LiftControl.Core.Fillers;
using LiftControl.Core.Seating;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Words;
using LiftControl.Gateway.Journal;
using static LiftControl.Core.Standards.FigureTable;

namespace LiftControl.Dashboard.Reports.Record;

/// <summary>The slabs themselves: the moments that their measured seating leaves in them, and the lots of their fillers.</summary>
internal static class SlabTables
{
    public static IEnumerable<FigureTable> AsSeated(History history)
    {
        ImmutableArray<SlabPlaces> places = SlabPlaces.Through(history.Site);
        SeatedSlab[] seated = [.. history.LastLandings
            .Where(landing => landing.Stroke is { Seated: true, Accepted: true })
            .SelectMany(landing => landing.Lift.Slabs
                .Where(slab => Math.Abs(places[landing.Step][slab].HeightM - history.Site.Slabs[slab].SeatM) < SlabPlaces.SameM)
                .Select(slab => SeatedSlab.Measured(history.Site, slab, landing.Stroke.RiseMm)))];
        return seated.Select(slab => SeatedFigures.Moments(slab, slab.Slab.Name))
            .Prepend(Of(new("Method, and the largest moments", "计算方法与最大弯矩"), seated,
                Name<SeatedSlab>("slab", "板", slab => slab.Slab.Name),
                Words<SeatedSlab>("found", "结果", slab => slab.Summary)));
    }

    /// <summary>A lot entered again, as with its second sample, stands in place of the first entry.</summary>
    public static FigureTable FillerLots(History history) => Of(
        new("Filler lots (CECS 175 7.2, DBJ50/T-547 8.2)", "填充体检验批（CECS 175 7.2、DBJ50/T-547 8.2）"),
        history.Noted<Note.FillerLot>()
            .GroupBy(found => found.Note.Lot.Name)
            .SelectMany(entries => FindingsOn(history.Site, entries.Last().Note.Lot)
                .Select(finding => new LotFinding(entries.Last().Note.Lot, entries.Last().By, entries.Count(), finding))),
        Name<LotFinding>("lot", "检验批", row => row.Lot.Name),
        Name<LotFinding>("clause", "条文", row => row.Finding.Clause),
        Words<LotFinding>("found", "检验结果", row => row.Finding.WithRemedy()),
        Number<LotFinding>("times entered", "录入次数", 0, row => row.Entries),
        Name<LotFinding>("by", "录入人", row => row.By),
        Words<LotFinding>("result", "结论", row => row.Finding.Severity.Words()));

    /// <summary>A later site file may have renamed the lot's slab, or made it solid.</summary>
    private static ImmutableArray<Finding> FindingsOn(Site site, FillerLot lot) =>
        FillerTable.FilledSlabs(site).Any(slab => slab.Name == lot.Slab)
            ? LotVerdict.Of(site, lot).Findings
            : [new(Figures.Unknown, Severity.NotMade,
                new($"The site no longer has fillers in a slab named {lot.Slab}.", $"现行工程文件中已没有带填充体的板 {lot.Slab}。"))];

    private sealed record LotFinding(FillerLot Lot, string By, int Entries, Finding Finding);
}
