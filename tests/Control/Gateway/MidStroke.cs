using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>A weighed slab that hangs on its curve with its design loads, part-way through the first stroke.</summary>
internal static class MidStroke
{
    public const double LevelMm = 500;

    public static double[] LoadsKn(Site site) => Core.Standards.LiftLoads.Of(site, site.Lifts().First().Lift.Slabs[0]).LoadKn;

    public static Report[] Reports(Site site) => [.. LoadsKn(site).Select((loadKn, column) => new Report
    {
        Boot = 100,
        Still = true,
        HeightMm = LevelMm - site.DepthMm(column),
        LoadKn = loadKn,
        Pace = 1,
        WindMS = double.NaN,
        PlumbMm = double.NaN,
        DriftMm = double.NaN,
    })];

    public static string Checkpoint(Site site, Action<UnitState>? change)
    {
        var state = Checkpoints.Read(site, null);
        state.BeginStep(0, Phase.Lift);
        state.BeginMove();
        state.PassTrial();
        state.Rig(HandGuard.NewStroke(site, formed: 1));
        state.Stroke!.FinishPreload();
        state.Stroke.AcceptWeighing([.. LoadsKn(site)]);
        foreach (var slab in state.Slabs)
            slab.Free();
        foreach (var (column, report) in Reports(site).Index())
            (state.StoodMm[column], state.StoodKn[column]) = (report.HeightMm, report.LoadKn);
        change?.Invoke(state);
        return Checkpoints.Write(state);
    }
}
