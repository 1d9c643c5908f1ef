using LiftControl.Core.Plates;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Strips;

/// <summary>Equivalent beams, shared between the strips by GBJ 130-90 3.2.4 or 3.2.5.</summary>
internal sealed class BeamStrips : StripModel
{
    private const int PartsOfSpan = 20;

    private readonly Grid grid;
    private readonly EquivalentBeams beams;
    private readonly double[] columnShares;

    public BeamStrips(Site site, int slab)
    {
        grid = site.Grid;
        beams = new(site, slab);
        Stations = [.. beams.Beams.SelectMany(each => StripSection.Of(each.Line)).SelectMany(section => section.InSpan
            ? Enumerable.Range(1, PartsOfSpan - 1)
                .Select(part => new StripStation(section, section.StartM + (section.Span.LengthM * part / PartsOfSpan)))
            : [new StripStation(section, section.StartM)])];
        columnShares =
            [.. Stations.Select(station => StripShares.OnColumnLine(site.Slabs[slab], station.Section.Kind, station.Section.Span))];
    }

    public override ImmutableArray<StripStation> Stations { get; }

    public override StripMoment[] WorstPerMm => field ??= RaiseEach();

    public override StripMoment[] Moments(PlateLoad load, double[]? riseMm = null)
    {
        double loadKpa = load.Kpa(beams.Section.WeightKpa);
        StripMoment[] moments = new StripMoment[Stations.Length];
        int station = 0;
        foreach ((BeamLine line, ContinuousBeam beam) in beams.Beams)
        {
            double[] bent = beam.MomentsFromRises([.. line.Columns.Select(column => riseMm?[column.Index] ?? 0)]);
            double[] supportsKnm = [.. beams.UnitLoad(line, beam).Zip(bent, (perKpa, fromRises) => (loadKpa * perKpa) + fromRises)];
            for (int part = 0; part <= PartsOfSpan * line.Spans.Length; part++, station++)
            {
                int span = Math.Min(part / PartsOfSpan, line.Spans.Length - 1);
                double share = ((double)part / PartsOfSpan) - span;
                double freeKnm = loadKpa * line.Spans[span].WidthM * Math.Pow(line.Spans[span].LengthM, 2) * share * (1 - share) / 2;
                moments[station] =
                    StripMoment.Shared(double.Lerp(supportsKnm[span], supportsKnm[span + 1], share) + freeKnm, columnShares[station]);
            }
        }

        return moments;
    }

    private StripMoment[] RaiseEach()
    {
        StripMoment[] worst = new StripMoment[Stations.Length];
        for (int column = 0; column < grid.Count; column++)
            KeepWorst(worst, Moments(default, grid.OneRaisedMm(column)));
        return worst;
    }
}
