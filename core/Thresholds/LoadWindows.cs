using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Thresholds;

/// <summary>How far each jack's load may stray from its weighing in one lift, with nothing wrong. Arrays are by column.</summary>
public sealed class LoadWindows
{
    /// <summary>The share of its load that every jack is allowed in an automatic move.</summary>
    public const double Margin = 0.1;

    internal LoadWindows(Site site, LiftStep lift, SupportModel support)
    {
        Grid grid = site.Grid;
        double plateShare = LiftLoads.NeedsPlate(site, lift.Slabs[0]) ? 1 : Allowances.PlateOverBeams;
        OwnKnPerMm = [.. grid.Columns.Select(at => support.StiffnessKnPerMm[at.Index, at.Index])];
        double[] curveMm = DesignLoads.CurveMm(site);

        // A slab that is warmer on top would take the shape of a dome; its rods hold it flat.
        double curvaturePerMm = Allowances.ConcretePerK / site.Slabs[lift.Slabs[^1]].ThicknessMm;
        double[] heldUpMm = [.. grid.Columns.Select(at => curvaturePerMm / 2 * 1e6 * ((at.XM * at.XM) + (at.YM * at.YM)))];
        CurlKnPerK = [.. grid.Columns.Select(at => support.ExtraKn(at.Index, heldUpMm))];

        double StrayKn(int column) => Allowances.RubKn + Allowances.Together(
            Allowances.LoadWander * support.LoadKn[column],
            Allowances.CurlK * plateShare * CurlKnPerK[column],
            Allowances.Softening * plateShare * support.ExtraKn(column, curveMm));
        double WireKn(int column) => plateShare * OwnKnPerMm[column] * site.Control.SensorErrorMm;
        WindowKn = [.. grid.Columns.Select(at =>
            Allowances.Together(Margin * support.LoadKn[at.Index], StrayKn(at.Index), WireKn(at.Index)))];

        double noiseKn = Rods.SlackKn(site.Jacks.CapacityKn);
        HiddenSinkingMm = [.. grid.Columns.Select(at =>
        {
            double softestKnPerMm = (1 - Allowances.Softening) * plateShare * OwnKnPerMm[at.Index];
            double hiddenKn = WindowKn[at.Index] + noiseKn + StrayKn(at.Index);
            bool canShedThat = softestKnPerMm > 1e-6 && hiddenKn < support.LoadKn[at.Index] + support.ExtraKn(at.Index, curveMm);
            return canShedThat ? hiddenKn / softestKnPerMm : double.PositiveInfinity;
        })];
    }

    /// <summary>
    /// <see cref="Margin"/> of the load, together with the cell's wander, a collar's rub, curl, a bowl's easing and the wires' errors.
    /// </summary>
    public ImmutableArray<double> WindowKn { get; }

    /// <summary>The slab's stiffness against each column moving alone.</summary>
    public ImmutableArray<double> OwnKnPerMm { get; }

    /// <summary>What each jack gains for each kelvin by which the slab's top is warmer than its underside.</summary>
    public ImmutableArray<double> CurlKnPerK { get; }

    /// <summary>How far a column can sink, with its jack and its wire, before its load leaves the window.</summary>
    public ImmutableArray<double> HiddenSinkingMm { get; }
}
