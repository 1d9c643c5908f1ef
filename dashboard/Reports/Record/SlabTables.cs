using LiftControl.Core;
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
            .Prepend(Of(Phrase.Of("Method, and the largest moments"), seated,
                Name<SeatedSlab>(Phrase.Of("slab"), slab => slab.Slab.Name),
                Words<SeatedSlab>(Phrase.Of("found"), slab => slab.Summary)));
    }

    /// <summary>A lot entered again, as with its second sample, stands in place of the first entry.</summary>
    public static FigureTable FillerLots(History history) => Of(
        Phrase.Of("Filler lots (CECS 175 7.2, DBJ50/T-547 8.2)"),
        history.Noted<Note.FillerLot>()
            .GroupBy(found => found.Note.Lot.Name)
            .SelectMany(entries => FindingsOn(history.Site, entries.Last().Note.Lot)
                .Select(finding => new LotFinding(entries.Last().Note.Lot, entries.Last().By, entries.Count(), finding))),
        Name<LotFinding>(Phrase.Of("lot"), row => row.Lot.Name),
        Name<LotFinding>(Phrase.Of("clause"), row => row.Finding.Clause),
        Words<LotFinding>(Phrase.Of("found", context: "by a test"), row => row.Finding.WithRemedy()),
        Number<LotFinding>(Phrase.Of("times entered"), 0, row => row.Entries),
        Name<LotFinding>(Phrase.Of("by"), row => row.By),
        Words<LotFinding>(Phrase.Of("result"), row => row.Finding.Severity.Words()));

    /// <summary>A later site file may have renamed the lot's slab, or made it solid.</summary>
    private static ImmutableArray<Finding> FindingsOn(Site site, FillerLot lot) =>
        FillerTable.FilledSlabs(site).Any(slab => slab.Name == lot.Slab)
            ? LotVerdict.Of(site, lot).Findings
            : [new(Figures.Unknown, Severity.NotMade,
                Phrase.Of($"The site no longer has fillers in a slab named {lot.Slab}."))];

    private sealed record LotFinding(FillerLot Lot, string By, int Entries, Finding Finding);
}
