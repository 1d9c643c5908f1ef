using LiftControl.Core.Plates;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Strips;

/// <summary>The plate's moments, added up across the same strips that equivalent beams have, on every mesh line.</summary>
internal sealed class PlateStrips : StripModel
{
    private readonly PlateModel plate;
    private readonly (PlateCut Whole, PlateCut ColumnStrip)[] cuts;
    private readonly Lazy<(SupportModel Supports, StripMoment[] WorstPerMm)> raised;

    public PlateStrips(Site site, int slab)
    {
        raised = new(RaiseEach);
        plate = new(site, slab);
        Stations = [.. BeamLine.Of(site.Grid).SelectMany(StripSection.Of)
            .SelectMany(section => Places(section).Select(atM => new StripStation(section, atM)))];
        PlateCut Cut(StripStation station, double bayShare)
        {
            (double fromM, double toM) = station.Section.Width(site.Grid, station.AlongM, bayShare);
            return plate.Cut(station.Section.Line.Along, station.AlongM, fromM, toM);
        }

        cuts = [.. Stations.Select(station => (Cut(station, 0.5), Cut(station, 0.25)))];
    }

    public override ImmutableArray<StripStation> Stations { get; }

    public override StripMoment[] WorstPerMm => raised.Value.WorstPerMm;

    public SupportModel Supports => raised.Value.Supports;

    /// <summary>GBJ 130-90 3.2.1 and 3.2.3, where 3.1.5 calls for finite elements.</summary>
    public ImmutableArray<SectionMoment> WhileLifting(Site site, int slab)
    {
        StripMoment[] load = Moments(PlateLoad.Lifting(site, slab));
        StripMoment[] curve = Moments(default, DesignLoads.CurveMm(site));
        StripMoment Difference(int station, int sign) =>
            DesignLoads.DifferenceFactor * (curve[station] + (sign * DesignLoads.DifferenceMm(site) * WorstPerMm[station]));
        StripMoment Design(int station) => load[station] + Difference(station, Stations[station].Section.Sign);

        SectionMoment Row(StripSection section, int station)
        {
            StripMoment design = Design(station);
            double reversedKnm = (load[station] + Difference(station, 1)).TotalKnm;
            double share = Math.Abs(design.TotalKnm) < 1e-6 ? 1 : design.ColumnStripKnm / design.TotalKnm;
            return new(section.Line.Along, section.Place, section.Kind, section.Span.WidthM,
                load[station].TotalKnm, design.TotalKnm - load[station].TotalKnm, share)
            { ReversedKnm = !section.InSpan && reversedKnm > 1e-6 ? reversedKnm : null };
        }

        return [.. Governing(Design).Select(governing => Row(governing.Section, governing.Station))];
    }

    public override StripMoment[] Moments(PlateLoad load, double[]? riseMm = null) => MomentsOf(plate.Bend(load, riseMm));

    private StripMoment[] MomentsOf(PlateShape shape) =>
        [.. cuts.Select(cut => new StripMoment(cut.Whole.MomentKnm(shape), cut.ColumnStrip.MomentKnm(shape)))];

    private (SupportModel, StripMoment[]) RaiseEach()
    {
        StripMoment[] worst = new StripMoment[Stations.Length];
        return (plate.Condense(shape => KeepWorst(worst, MomentsOf(shape))), worst);
    }

    private IEnumerable<double> Places(StripSection section) => section.InSpan
        ? plate.LinesM(section.Line.Along).Where(atM => atM > section.StartM + 1e-6 && atM < section.StartM + section.Span.LengthM - 1e-6)
        : [section.StartM];
}
