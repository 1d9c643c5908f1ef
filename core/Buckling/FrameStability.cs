using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Buckling;

/// <summary>
/// The buckling factor of a site's whole frame, in any state. GBJ 130-90 4.2.2 takes the columns as one cantilever; this gives each
/// its own load, lets the slabs turn in plan, and sees where the core stands. Threads may share it.
/// </summary>
public sealed class FrameStability
{
    /// <summary>Past these, a programme's frames would take minutes.</summary>
    public const int MaxSlabs = 20;

    public const int MaxLifts = 500;

    /// <summary>A factor is found to well within this share of itself.</summary>
    internal const double Precision = 1e-4;

    private readonly Site site;
    private readonly ImmutableArray<ColumnSet> sets;
    private readonly ColumnSet weakest;
    private readonly CoreSupport? core;

    internal FrameStability(Site site, ImmutableArray<SlabResult> slabs)
    {
        this.site = site;
        Columns = FrameColumn.Of(site, slabs);
        sets = ColumnSet.Of(site.Grid, Columns);
        weakest = ColumnSet.Weakest(site.Grid, Columns);
        core = CoreSupport.Of(site);
    }

    /// <summary>By column index.</summary>
    internal ImmutableArray<FrameColumn> Columns { get; }

    /// <summary>With every slab at rest, and at least one on the columns.</summary>
    public double Parked(SlabPlaces places) => Frame(FrameState.Parked(site, places)).BucklingFactor();

    /// <summary>With a step's slabs hanging, the underside of the lowest at <paramref name="heightM"/>.</summary>
    /// <param name="before">The site before that step.</param>
    public double Lifting(SlabPlaces before, LiftStep lift, double heightM) =>
        Frame(FrameState.Lifting(site, before, lift, heightM)).BucklingFactor();

    /// <summary>How the frame buckles at a row's worst point.</summary>
    /// <param name="programme">As <see cref="SlabPlaces.Through"/> gives them.</param>
    public BuckledShape Shape(StabilityRow row, ImmutableArray<SlabPlaces> programme) =>
        Frame(StateOf(row, programme)).Shape(row.Frame!.Value.BucklingFactor);

    /// <summary>Null for a site that is past the limits.</summary>
    internal static FrameStability? Of(Site site, ImmutableArray<SlabResult> slabs) =>
        site.Slabs.Length <= MaxSlabs && site.Lifts().Count() <= MaxLifts ? new(site, slabs) : null;

    internal FrameState StateOf(StabilityRow row, ImmutableArray<SlabPlaces> programme) => row.Frame!.Value.SlabAtM is { } heightM
        ? FrameState.Lifting(site, programme[row.Step - 1], (LiftStep)site.Steps[row.Step - 1], heightM)
        : FrameState.Parked(site, programme[row.Step]);

    /// <summary>Whether the frame carries this multiple of its loads. If its weakest column does so alone, it surely does.</summary>
    internal bool Stands(FrameState state, double factor) => Alone(state).Stands(factor) || Frame(state).Stands(factor);

    private WholeFrame Frame(FrameState state) => state.SingleColumn ? Alone(state) : new(site, state, sets, core);

    private WholeFrame Alone(FrameState state) => new(site, state, [weakest], core: null);
}
