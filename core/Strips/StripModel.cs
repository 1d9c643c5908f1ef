using LiftControl.Core.Plates;

namespace LiftControl.Core.Strips;

/// <summary>A place where moments are worked out: a support, or one of several along a span.</summary>
internal sealed record StripStation(StripSection Section, double AlongM);

/// <summary>The strip moments of a slab that rests freely on its columns: by equivalent beams where they apply, else the plate.</summary>
internal abstract class StripModel
{
    public abstract ImmutableArray<StripStation> Stations { get; }

    /// <summary>At each station, the most sagging that any one support causes by being 1 mm out. The other way hogs as much.</summary>
    public abstract StripMoment[] WorstPerMm { get; }

    /// <summary>By station.</summary>
    /// <param name="riseMm">By column; null for level supports.</param>
    public abstract StripMoment[] Moments(PlateLoad load, double[]? riseMm = null);

    /// <summary>For each section, the station where a moment hogs most at a support, or sags most in a span.</summary>
    public IEnumerable<(StripSection Section, int Station)> Governing(Func<int, StripMoment> moment) => Enumerable.Range(0, Stations.Length)
        .GroupBy(station => Stations[station].Section)
        .Select(section => (section.Key, section.MaxBy(station => section.Key.Sign * moment(station).TotalKnm)));

    /// <summary>Takes one support's moments into the envelope of <see cref="WorstPerMm"/>.</summary>
    protected static void KeepWorst(StripMoment[] worst, StripMoment[] moments)
    {
        for (int station = 0; station < worst.Length; station++)
        {
            if (Math.Abs(moments[station].TotalKnm) > worst[station].TotalKnm)
                worst[station] = Math.Sign(moments[station].TotalKnm) * moments[station];
        }
    }
}
