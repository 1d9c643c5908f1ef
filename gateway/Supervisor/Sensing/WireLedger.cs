using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Core.Thresholds;

namespace LiftControl.Supervision;

/// <summary>
/// Counts each draw-wire against its screw over a whole stroke, to catch a slow slip. On taut rods, the wire less the screw plus the
/// rods' stretch stays the same; what it has changed by since its anchor is the mismatch.
/// </summary>
/// <param name="mismatchMm">By column. It is stored, so that no restart forgives a wire.</param>
internal sealed class WireLedger(Site site, SiteThresholds thresholds, double[] mismatchMm)
{
    /// <summary>The share by which a change in the rods' stretch may be misjudged.</summary>
    private const double StretchError = 0.25;

    /// <summary>Long enough to calm wind on the wire. A fault that is faster than this is the column's own to catch.</summary>
    private const double SmoothingMs = 500;

    /// <summary>Of the mismatch that trips: a wire this far out is the likeliest reason for any other trip near it.</summary>
    private const double SuspectShare = 0.75;

    private readonly Track[] tracks = new Track[mismatchMm.Length];
    private StrokeState? stroke;

    public double LimitMm => thresholds.MismatchMm;

    /// <summary>
    /// The mismatch, less as much of it as a neighbour shows too. Sun lengthens a row of rods alike; two wires do not slip alike.
    /// </summary>
    public double OwnMm(int column)
    {
        double sizeMm = Math.Abs(mismatchMm[column]);
        int sign = Math.Sign(mismatchMm[column]);
        double sharedMm = 0;
        foreach (int other in site.Grid.NeighboursOf(column))
            sharedMm = Math.Max(sharedMm, sign * mismatchMm[other]);
        return sign * Math.Max(0, sizeMm - Math.Min(sharedMm, thresholds.SharedMismatchMm));
    }

    public bool IsSuspect(int column) => Math.Abs(OwnMm(column)) > SuspectShare * LimitMm;

    public Breach Watch(int column) => Math.Abs(mismatchMm[column]) <= LimitMm || Math.Abs(OwnMm(column)) <= LimitMm
        ? default
        : new Breach(Cause.Mismatch, mismatchMm[column], LimitMm + Math.Abs(mismatchMm[column] - OwnMm(column)));

    /// <param name="mmPerKn">By column: how far the rods and their fittings stretch.</param>
    /// <param name="tautKn">Above this load a column's rods are surely taut.</param>
    /// <param name="resting">The slab may be on its supports. A count then begins only on taut rods.</param>
    /// <param name="beddingIn">The first preload is under way, in which joints close by amounts that nobody knows.</param>
    public void Follow(ColumnLinks links, StrokeState rigged, double[] mmPerKn, double tautKn, bool resting, bool beddingIn)
    {
        stroke = rigged;
        for (int column = 0; column < tracks.Length; column++)
        {
            ref readonly Report report = ref links[column];
            ref Track track = ref tracks[column];
            if (!links.Heard(column) || !track.Add(report, mmPerKn[column]))
                continue;

            // The smoothed load still looks taut for a second after a screw has begun to run slack.
            bool taut = Math.Min(track.LoadKn, report.LoadKn) > tautKn;
            if (rigged.Columns[column].Anchor is { } anchor && anchor.Boot == report.Boot)
                Count(column, track.GapMm - anchor.GapMm, StretchError * Math.Abs(track.LoadKn - anchor.LoadKn) * mmPerKn[column], taut);
            else if (!beddingIn && (taut || !resting))
                Anchor(column);
        }
    }

    /// <summary>The column has been measured, so nothing is held against its wire.</summary>
    /// <param name="wireMm">What the wire reads now. If it has just jumped, the smoothed reading is still on its way.</param>
    public void Forgive(int column, double wireMm)
    {
        mismatchMm[column] = 0;
        stroke?.Columns[column].CountFrom(anchor: null);
        tracks[column].Resettle(wireMm);
    }

    /// <summary>Counts on from the load that the slab was weighed with, less what the last of the bedding-in can explain.</summary>
    /// <param name="carriedMm">By column: what earlier strokes left, which no bedding-in explains.</param>
    public void CountFromWeighing(double beddingMm, ReadOnlySpan<double> carriedMm)
    {
        for (int column = 0; column < tracks.Length; column++)
        {
            if (tracks[column].LoadKn <= Rods.TautKn(site.Jacks.CapacityKn))
                continue;
            mismatchMm[column] -= Math.Clamp(mismatchMm[column] - carriedMm[column], -beddingMm, beddingMm);
            Anchor(column);
        }
    }

    private void Anchor(int column)
    {
        ref readonly Track track = ref tracks[column];
        stroke?.Columns[column].CountFrom(new WireAnchor(track.Boot, track.GapMm - mismatchMm[column], track.LoadKn));
    }

    /// <summary>
    /// The mismatch moves only as far as the doubt in the stretch forces it to. On slack rods the slab may be any height above them,
    /// though never below, so there it can only fall.
    /// </summary>
    private void Count(int column, double changeMm, double doubtMm, bool taut)
    {
        mismatchMm[column] = Math.Min(mismatchMm[column], changeMm + doubtMm);
        if (taut)
            mismatchMm[column] = Math.Max(mismatchMm[column], changeMm - doubtMm);
    }

    /// <summary>One column's signals, smoothed.</summary>
    private struct Track
    {
        public uint Boot;
        public double GapMm;
        public double LoadKn;
        private double lateScrewMm;
        private double lateLoadKn;
        private double wireLessScrewMm;
        private long stampMs;

        public void Resettle(double wireMm) => wireLessScrewMm = wireMm - lateScrewMm;

        /// <summary>False if the report is old, or lacks a reading.</summary>
        public bool Add(in Report report, double mmPerKn)
        {
            if (!double.IsFinite(report.HeightMm + report.LoadKn) || (report.Boot == Boot && report.StampMs <= stampMs))
                return false;
            double elapsedMs = report.Boot == Boot ? report.StampMs - stampMs : double.MaxValue;
            Boot = report.Boot;
            stampMs = report.StampMs;

            // Screw and load are first made as late as the reported height is.
            double weight = elapsedMs / (elapsedMs + Timing.HeightLagMs);
            lateScrewMm += weight * (report.ScrewMm - lateScrewMm);
            lateLoadKn += weight * (report.LoadKn - lateLoadKn);

            weight = elapsedMs / (elapsedMs + SmoothingMs);
            wireLessScrewMm += weight * (report.HeightMm - lateScrewMm - wireLessScrewMm);
            LoadKn += weight * (lateLoadKn - LoadKn);
            GapMm = wireLessScrewMm + (LoadKn * mmPerKn);
            return true;
        }
    }
}
