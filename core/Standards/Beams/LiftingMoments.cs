using LiftControl.Core.Sites;
using LiftControl.Core.Strips;

namespace LiftControl.Core.Standards;

/// <summary>The design moment at one section of an equivalent beam while the slab is lifted. Sagging is positive.</summary>
/// <param name="Place">A column, or the two at a span's ends.</param>
/// <param name="LoadKnm">From the factored weight and construction load.</param>
/// <param name="DifferenceKnm">From the bowl curve and the worst single support, factored.</param>
/// <param name="ColumnLineShare">Of the column strip, or in a grid-beam slab of the main beam.</param>
public sealed record SectionMoment(Axis Along, string Place, BeamSection Section, double WidthM, double LoadKnm, double DifferenceKnm,
    double ColumnLineShare)
{
    /// <summary>At a support, the sagging moment when that support lags instead; null if it never sags.</summary>
    public double? ReversedKnm { get; init; }

    public double DesignKnm => LoadKnm + DifferenceKnm;

    public double ColumnStripKnm => ColumnLineShare * DesignKnm;

    /// <summary>Of the middle strip, or of the secondary beams together.</summary>
    public double MiddleStripKnm => DesignKnm - ColumnStripKnm;
}

/// <summary>GBJ 130-90 3.2.1 to 3.2.5: the envelope of one beam, with each support in turn too high and too low.</summary>
internal static class LiftingMoments
{
    public static ImmutableArray<SectionMoment> Of(Site site, int slab)
    {
        EquivalentBeams beams = new(site, slab);
        return [.. beams.Beams.SelectMany(each => Envelope(site, slab, beams, each.Line, each.Beam))];
    }

    private static IEnumerable<SectionMoment> Envelope(Site site, int slab, EquivalentBeams beams, BeamLine line, ContinuousBeam beam)
    {
        double loadKpa = DesignLoads.FactoredKpa(beams.Section.WeightKpa, DesignLoads.LiftingKpa(site, slab));
        double[] load = [.. beams.UnitLoad(line, beam).Select(moment => loadKpa * moment)];
        double[][] cases = [.. DifferenceCases(site, line, beam)];
        foreach (StripSection section in StripSection.Of(line))
        {
            int at = section.At;
            BeamSpan span = section.Span;
            (double loadKnm, double differenceKnm) = section.InSpan
                ? cases
                    .Select(moments => Peak(span.LengthM, loadKpa * span.WidthM, (load[at], load[at + 1]), (moments[at], moments[at + 1])))
                    .MaxBy(peak => peak.LoadKnm + peak.DifferenceKnm)
                : (load[at], cases.Min(moments => moments[at]));
            double reversedKnm = load[at] + cases.Max(moments => moments[at]);
            yield return new(line.Along, section.Place, section.Kind, span.WidthM, loadKnm, differenceKnm,
                StripShares.OnColumnLine(site.Slabs[slab], section.Kind, span))
            { ReversedKnm = !section.InSpan && reversedKnm > 0 ? reversedKnm : null };
        }
    }

    private static IEnumerable<double[]> DifferenceCases(Site site, BeamLine line, ContinuousBeam beam)
    {
        double[] curve = beam.MomentsFromRises([.. line.Columns.Select(column => -site.DepthMm(column.Index))]);
        double offMm = DesignLoads.DifferenceMm(site);
        for (int support = 0; support < beam.Supports; support++)
        {
            double[] perMm = EquivalentBeams.OneSupportUp(beam, support);
            yield return [.. curve.Zip(perMm, (bowl, one) => DesignLoads.DifferenceFactor * (bowl + (offMm * one)))];
            yield return [.. curve.Zip(perMm, (bowl, one) => DesignLoads.DifferenceFactor * (bowl - (offMm * one)))];
        }
    }

    /// <summary>The two parts of the moment where their sum peaks in a span, which is where its shear is zero.</summary>
    private static (double LoadKnm, double DifferenceKnm) Peak(
        double lengthM, double loadKnM, (double Left, double Right) load, (double Left, double Right) difference)
    {
        double freeKnm = loadKnM * lengthM * lengthM;
        double share = Math.Clamp(0.5 + ((load.Right + difference.Right - load.Left - difference.Left) / freeKnm), 0, 1);
        return (double.Lerp(load.Left, load.Right, share) + (freeKnm * share * (1 - share) / 2),
            double.Lerp(difference.Left, difference.Right, share));
    }
}
