using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>
/// No screw travels without end on slack rods. What it makes beyond the slab's own travel is added up, across stops and restarts,
/// until its rods are taut again.
/// </summary>
internal sealed class SlackGuard(Site site, ColumnLinks links)
{
    /// <summary>The slack that rods may be hung with, and their joints bedding in.</summary>
    public const double MostMm = 18;

    private readonly Motion motion = new(site.Jacks.Drive, site.Jacks.SpeedMmS);
    private readonly (uint Boot, double GapMm)[] last = new (uint, double)[links.Count];
    private readonly bool[] taut = new bool[links.Count];

    /// <param name="tautKn">Above this load a column's rods are surely taut.</param>
    public void Follow(StrokeState stroke, double tautKn)
    {
        for (int column = 0; column < last.Length; column++)
        {
            ref readonly Report report = ref links[column];
            double gapMm = report.ScrewMm - report.HeightMm;
            if (!links.Heard(column) || !double.IsFinite(gapMm + report.LoadKn))
                continue;
            RiggedColumn rigged = stroke.Columns[column];
            taut[column] = report.LoadKn > tautKn;
            if (taut[column])
                rigged.CountUnloadedTravel(0);
            else if (last[column].Boot == report.Boot)
                rigged.CountUnloadedTravel(rigged.UnloadedTravelMm + gapMm - last[column].GapMm);
            last[column] = (report.Boot, gapMm);
        }
    }

    /// <summary>The wires have been anchored afresh.</summary>
    public void Forget() => Array.Clear(last);

    /// <summary>How much further this screw may turn that way; without end while its rods are taut.</summary>
    public double RoomMm(StrokeState stroke, int column, Direction direction) =>
        taut[column] ? double.PositiveInfinity : MostMm - ((int)direction * stroke.Columns[column].UnloadedTravelMm);

    /// <summary>A screw that has taken up all the slack that there can be, and carries nothing.</summary>
    public bool HasRunOut(StrokeState stroke, int column) => RoomMm(stroke, column, Direction.Up) <= motion.ArrivalMm;
}
