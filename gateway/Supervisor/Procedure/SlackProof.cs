using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// Says how far each screw must run on, in a landing, for its rods to be surely slack. A tared cell shows that by itself. One whose
/// zero is not known shows it only by not changing, while the screw runs on and the slab stays behind.
/// </summary>
internal sealed class SlackProof(LiftingUnit unit)
{
    /// <summary>How much further an unloaded screw goes, so that the rods are slack and not just nearly so.</summary>
    private const double SlackMm = 1;

    /// <summary>A slab that has come down this much further with its screw is still hanging from it.</summary>
    private const double FollowsMm = 0.4;

    private readonly Unloading?[] unloaded = new Unloading?[unit.Links.Count];

    /// <summary>Some column's rods read slack.</summary>
    public bool HasBegun => Array.Exists(unloaded, static each => each is not null);

    /// <summary>Where this screw is to stop; null while its rods carry.</summary>
    public double? ScrewEndMm(int column) => unloaded[column]?.ScrewEndMm;

    /// <summary>The stretch that a cell's unknown zero can hide, either way.</summary>
    public double HiddenMm(int column) => 2 * unit.UnknownZeroKn * unit.Stretch.MmPerKn[column];

    /// <summary>A light column can go slack because its neighbours carry it, and take load again as they come down.</summary>
    public void Follow(int column)
    {
        ref readonly Report report = ref unit.Links[column];
        if (unit.HasLandedAt(column) && (unloaded[column] is not { } since || (unit.Stroke.Untared && HasChanged(column, since))))
        {
            double screwEndMm = report.ScrewMm - SlackMm - unit.Motion.ArrivalMm - HiddenMm(column);
            unloaded[column] = new Unloading(screwEndMm, report.LoadKn, unit.Shape.RiseMm[column]);
        }
        else if (report.LoadKn > unit.TautKn)
        {
            unloaded[column] = null;
        }
    }

    private bool HasChanged(int column, Unloading since) =>
        Math.Abs(unit.Links[column].LoadKn - since.LoadKn) > Rods.SlackKn(unit.Site.Jacks.CapacityKn) / 2
        || unit.Shape.RiseMm[column] < since.RiseMm - FollowsMm;

    /// <summary>Where a screw is to stop, and what its cell and its wire read when its rods went slack.</summary>
    private readonly record struct Unloading(double ScrewEndMm, double LoadKn, double RiseMm);
}
