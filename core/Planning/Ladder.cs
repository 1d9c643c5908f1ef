using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Planning;

/// <summary>
/// Heights at which the columns may have pin holes. Any of them can be used together: they keep the spacing of GBJ 130-90 7.1.2.
/// </summary>
internal sealed class Ladder
{
    /// <summary>Assumed where the site gives none.</summary>
    private const double UsualHoleM = 0.2;

    /// <summary>Room over the top slab for the rods' couplers, where the columns are tall enough.</summary>
    private const double HeadroomM = 0.25;

    /// <summary>Holes are fitted to the slabs in many orders, and this many of the results are searched.</summary>
    private const int FitsKept = 3;

    private const double SameM = SlabPlaces.SameM;

    private readonly Site site;
    private readonly double overtravelM;

    private Ladder(Site site, IEnumerable<double> holesM)
    {
        this.site = site;
        overtravelM = TravelRules.OvertravelMm(site) / 1000;
        HolesM = [.. holesM.Order()];
    }

    public ImmutableArray<double> HolesM { get; }

    /// <summary>The ladders worth searching, those with the fewest holes first.</summary>
    public static IEnumerable<Ladder> Candidates(Site site)
    {
        int[] upwards = [.. Enumerable.Range(0, site.Slabs.Length)];
        IEnumerable<int>[] orders =
            [.. upwards.Select(first => upwards[first..].Concat(upwards[..first])).SelectMany(order => new[] { order.Reverse(), order })];
        SortedSet<double>[] sparse =
            [Even(site), .. orders.Select(order => Fitted(site, order))
                .OrderBy(fit => (fit.Lifts, fit.HolesM.Count)).Select(fit => fit.HolesM).Take(FitsKept)];
        return sparse.Concat(sparse.Select(holesM => WithPerches(site, holesM))).Append(Close(site))
            .Select(holesM => new Ladder(site, WithTop(site, holesM)))
            .DistinctBy(ladder => string.Join(' ', ladder.HolesM));
    }

    /// <summary>The height of a hole, which is also the room that a pin takes under a slab.</summary>
    public static double HoleM(Site site) =>
        (site.Columns.HoleHeightMm / 1000) ?? Math.Clamp((site.Jacks.StrokeMm / 2000) - 0.3, 0, UsualHoleM);

    public static double PitchM(Site site) => (ProportionRules.ClearBetweenHolesMm / 1000) + HoleM(site);

    /// <summary>The least height for the jacks once the roof is at its seat.</summary>
    public static double TopHoleM(Site site) => Millimetres(site.Slabs[^1].SeatM
        + Math.Max(PitchM(site), (site.Slabs[^1].ThicknessMm + Math.Ceiling(TravelRules.OvertravelMm(site))) / 1000));

    /// <summary>The lowest hole for the jacks while the roof's underside is at this height.</summary>
    public double? JacksFor(double roofM)
    {
        double leastM = roofM + (site.Slabs[^1].ThicknessMm / 1000) + overtravelM - SameM;
        foreach (double holeM in HolesM)
        {
            if (holeM >= leastM + HeadroomM)
                return holeM;
        }

        return HolesM[^1] >= leastM ? HolesM[^1] : null;
    }

    private static double Millimetres(double heightM) => Math.Round(heightM, 3);

    private static SortedSet<double> Seats(Site site) => [.. site.Slabs.Select(slab => slab.SeatM)];

    private static bool Fits(Site site, SortedSet<double> holesM, double atM) =>
        atM <= site.Columns.HeightM + SameM && holesM.GetViewBetween(atM - PitchM(site) + SameM, atM + PitchM(site) - SameM).Count == 0;

    private static SortedSet<double> Adding(Site site, SortedSet<double> holesM, IEnumerable<double> wantedM)
    {
        SortedSet<double> all = [.. holesM];
        foreach (double atM in wantedM.Select(Millimetres).Where(atM => Fits(site, all, atM)))
            all.Add(atM);
        return all;
    }

    /// <summary>From the seat to the next, divided into equal strokes.</summary>
    private static SortedSet<double> Even(Site site) =>
        Divided(site, storeyM => Math.Ceiling((1000 * storeyM / site.Jacks.StrokeMm) - SameM));

    /// <summary>As many holes as the spacing allows, for slabs that must keep close together.</summary>
    private static SortedSet<double> Close(Site site) => Divided(site, storeyM => Math.Floor((storeyM / (PitchM(site) + 0.001)) + SameM));

    private static SortedSet<double> Divided(Site site, Func<double, double> partsOf) => Adding(site, Seats(site),
        from storey in Seats(site).Prepend(0).Zip(Seats(site))
        let parts = (int)Math.Max(1, partsOf(storey.Second - storey.First))
        from part in Enumerable.Range(1, parts - 1)
        select double.Lerp(storey.First, storey.Second, (double)part / parts));

    /// <summary>One more hole just above each slab that rests in one of these, for the jacks or the slab above.</summary>
    private static SortedSet<double> WithPerches(Site site, SortedSet<double> holesM) =>
        Adding(site, holesM, holesM.Where(holeM => holeM < site.Slabs[^1].SeatM).Select(holeM => holeM + PerchM(site)));

    private static double PerchM(Site site) => Math.Max(PitchM(site),
        Math.Ceiling((site.Slabs.Max(slab => slab.ThicknessMm) + TravelRules.OvertravelMm(site) + (1000 * HeadroomM)) / 50) / 20);

    private static SortedSet<double> WithTop(Site site, SortedSet<double> holesM) =>
        Adding(site, holesM,
            [Math.Max(TopHoleM(site), Math.Min(site.Slabs[^1].SeatM + PerchM(site), Math.Floor(1000 * site.Columns.HeightM) / 1000))]);

    /// <summary>Each slab in turn takes its fewest strokes, through as few new holes as it can.</summary>
    private static (SortedSet<double> HolesM, int Lifts) Fitted(Site site, IEnumerable<int> order)
    {
        SortedSet<double> holesM = Seats(site);
        int lifts = 0;
        foreach (int slab in order)
        {
            double[] stopsM = [.. Stops(site, holesM, slab)];
            holesM = Adding(site, holesM, stopsM);
            lifts += stopsM.Length > 0 ? stopsM.Length : Moves.Never;
        }

        return (holesM, lifts);
    }

    /// <summary>
    /// A shortest path over the holes there are, and new ones on a 50 mm grid or whole strokes from
    /// the start or the seat. Empty if there is none.
    /// </summary>
    private static IEnumerable<double> Stops(Site site, SortedSet<double> holesM, int slab)
    {
        double fromM = site.CastHeightM(slab);
        double toM = site.Slabs[slab].SeatM;
        double strokeM = site.Jacks.StrokeMm / 1000;
        IEnumerable<double> Every(double stepM, double startM) =>
            Enumerable.Range(0, (int)(toM / Math.Abs(stepM)) + 1).Select(count => Millimetres(startM + (count * stepM)));
        double[] placesM = [fromM, .. Every(0.05, 0).Concat(Every(strokeM, fromM)).Concat(Every(-strokeM, toM))
            .Where(atM => Fits(site, holesM, atM)).Union(holesM).Where(atM => atM >= fromM + HoleM(site) && atM < toM).Order(), toM];

        (int Lifts, int NewHoles, int From)[] best = [.. placesM.Select((_, at) => (at == 0 ? 0 : int.MaxValue, 0, -1))];
        for (int to = 1; to < placesM.Length; to++)
        {
            for (int from = to - 1; from >= 0 && placesM[to] - placesM[from] <= strokeM + (SameM / 1000); from--)
            {
                if (best[from].Lifts == int.MaxValue || (from > 0 && placesM[to] - placesM[from] < PitchM(site) - SameM))
                    continue;
                (int Lifts, int NewHoles, int From) way =
                    (best[from].Lifts + 1, best[from].NewHoles + (holesM.Contains(placesM[to]) ? 0 : 1), from);
                best[to] = way.CompareTo(best[to]) < 0 ? way : best[to];
            }
        }

        for (int at = best[^1].From < 0 ? 0 : placesM.Length - 1; at > 0; at = best[at].From)
            yield return placesM[at];
    }
}
