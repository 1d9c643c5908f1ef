using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Resistance;

/// <summary>One action on one cut of a column, against its resistance at that thrust.</summary>
public sealed record ColumnCheck(ColumnAction Action, CutAt At, double ResistanceKnm)
{
    /// <summary>M over M_u.</summary>
    public double Used => Action.MomentKnm / Math.Max(ResistanceKnm, 1e-6);
}

/// <summary>
/// The columns' sections against all that they must take (GBJ 130-90 4.1.2, 4.2.11, 4.3). η is the second-order effect already, so
/// nothing more is taken off for slenderness. Where the site gives no bars, the figures are for the least that would do.
/// </summary>
public sealed class ColumnResistance
{
    /// <summary>Of the section, for all its bars (GB 50010 8.5.1, 9.3.1).</summary>
    internal const double LeastShare = 0.0055;

    internal const double MostShare = 0.05;

    private const double UsualCoverMm = 40;

    private readonly ColumnDesign columns;

    internal ColumnResistance(Site site, ImmutableArray<SlabResult> slabs, ImmutableArray<SlabPlaces> places,
        ImmutableArray<StabilityRow> rows)
    {
        columns = site.Columns;
        ColumnActions actions = new(site, slabs);
        ColumnAction[][] byRow = [.. rows.Select(row => actions.In(row, places[row.Step]).ToArray())];
        ColumnAction[] handling = [.. actions.InHandling()];
        ColumnAction[] service = [.. actions.InService()];
        WhileLifting = [.. byRow.SelectMany(each => each)];
        Bars = columns.Kind == ColumnKind.Tool ? null : columns.Bars ?? Needed([.. WhileLifting, .. handling, .. service]);
        ByRow = [.. byRow.Select(Worst)];
        Handling = Worst(handling);
        Service = Worst(service);
    }

    /// <summary>The site's bars, or else the least four corner bars that would do. Null for tool columns, and if none would.</summary>
    public ColumnBars? Bars { get; }

    /// <summary>
    /// The worst case of each row of <see cref="SiteCheck.Stability"/>; null past buckling, and without <see cref="Bars"/>.
    /// </summary>
    public ImmutableArray<ColumnCheck?> ByRow { get; }

    public ColumnCheck? Handling { get; }

    public ColumnCheck? Service { get; }

    internal ImmutableArray<ColumnAction> WhileLifting { get; }

    private ColumnCheck? Worst(ColumnAction[] actions) =>
        Bars is null ? null : actions.SelectMany(action => Checks(action, Bars)).MaxBy(check => Math.Round(check.Used, 6));

    private IEnumerable<ColumnCheck> Checks(ColumnAction action, ColumnBars bars) =>
        from at in columns.HoleWidthMm is null ? [CutAt.WholeSection] : Enum.GetValues<CutAt>()
        let cut = new ColumnCut(
            columns.SizeMm(action.Along), columns.SizeMm(action.Along.Across()), columns.HoleWidthMm ?? 0, at, action.Concrete, bars)
        select new ColumnCheck(action, at, cut.ResistanceKnm(action.AxialKn));

    /// <summary>The steel grows by a hundredth at a time, for each action that it does not yet carry.</summary>
    private ColumnBars? Needed(ColumnAction[] actions)
    {
        double sectionMm2 = columns.SizeXMm * columns.SizeYMm;
        double coverMm = Math.Min(UsualCoverMm, Math.Min(columns.SizeXMm, columns.SizeYMm) / 4);
        ColumnBars bars = new(BarSteel.Usual, PerFace: 2, DiameterMm: Math.Sqrt(LeastShare * sectionMm2 / Math.PI), coverMm);
        foreach (ColumnAction action in actions)
        {
            while (Checks(action, bars).Any(check => check.Used > 1))
            {
                bars = bars with { DiameterMm = bars.DiameterMm * Math.Sqrt(1.01) };
                if (bars.TotalMm2 > MostShare * sectionMm2)
                    return null;
            }
        }

        return bars;
    }
}
