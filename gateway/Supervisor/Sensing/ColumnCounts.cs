using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>
/// Tells each column what to count its own mismatch from. A column knows nothing of sun, lead or bedding, so it is let off a little
/// at a time, and is left to catch what comes fast. The <see cref="WireLedger"/> keeps the whole sum.
/// </summary>
internal sealed class ColumnCounts(Site site)
{
    private const int LetOffEveryMs = 10_000;
    private const double LetOffMm = 0.25;

    private readonly uint[] references = [.. site.Grid.Columns.Select(_ => 1u)];
    private readonly double[] fromMm = new double[site.Grid.Count];
    private readonly double[] countedMm = new double[site.Grid.Count];

    /// <summary>A column does not know its cell's zero, so under this load it cannot tell taut rods from slack.</summary>
    private readonly double unsureKn = Rods.MostZeroKn(site.Jacks.CapacityKn) + Rods.TautKn(site.Jacks.CapacityKn);

    private long letOffMs;

    /// <summary>Changes whenever this column is to count afresh, from <see cref="FromMm"/>.</summary>
    public uint ReferenceOf(int column) => references[column];

    public double FromMm(int column) => fromMm[column];

    /// <summary>The column's own count, as last heard.</summary>
    public double CountedMm(int column) => countedMm[column];

    /// <summary>The column has heard what it is now to count from.</summary>
    public bool IsCurrent(int column, ColumnLinks links) => links[column].Reference == references[column];

    public void Restart(int column, double mismatchMm = 0)
    {
        references[column]++;
        fromMm[column] = mismatchMm;
        countedMm[column] = mismatchMm;
    }

    /// <summary>The column's rigging settled while its wire stayed still. That is nothing to hold against the wire.</summary>
    public void Excuse(int column) => Restart(column, fromMm[column]);

    /// <param name="moving">Screws may be turning.</param>
    /// <param name="beddingIn">The first preload is under way. The slab rests, and a screw says nothing of its height.</param>
    public void Follow(ColumnLinks links, bool moving, bool beddingIn, long nowMs)
    {
        bool due = nowMs - letOffMs >= LetOffEveryMs;
        if (due)
            letOffMs = nowMs;
        for (int column = 0; column < references.Length; column++)
        {
            ref readonly Report report = ref links[column];
            bool sound = !report.Trip.Found && report.Standing == Cause.None;
            if (sound && moving && (beddingIn || report.LoadKn < unsureKn))
            {
                Restart(column, beddingIn ? countedMm[column] : 0);
                continue;
            }

            if (report.Reference != references[column])
                continue;
            countedMm[column] = report.MismatchMm;
            if (sound && due && !beddingIn)
                Restart(column, countedMm[column] - Math.Clamp(countedMm[column], -LetOffMm, LetOffMm));
        }
    }
}
