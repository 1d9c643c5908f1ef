using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Planning;

/// <summary>What the planner came to.</summary>
public abstract record PlanOutcome;

/// <summary>A programme, and the check that it has passed.</summary>
/// <param name="Bowl">Null in level mode.</param>
public sealed record Plan(SiteCheck Check, BowlProposal? Bowl) : PlanOutcome
{
    public Site Site => Check.Site;

    public int Lifts => Site.Lifts().Count();

    public int RodChanges => LiftTime.RodChanges(Site);

    public double PeakEta => Check.Stability.Max(row => row.Eta);

    public ImmutableArray<double> HolesM => ProportionRules.HolesM(Site);

    public LiftTime Time => LiftTime.Of(Site);
}

/// <summary>What the curve does for the greatest design moment at a support while lifting, per metre of width.</summary>
public sealed record BowlProposal(double DepthMm, double FlatKnmPerM, double DishedKnmPerM);

/// <summary>No programme was found.</summary>
/// <param name="Binds">The failures that stand in the way.</param>
/// <param name="SmallestColumn">Null if larger columns would not help.</param>
public sealed record NoPlan(ImmutableArray<Finding> Binds, ColumnDesign? SmallestColumn = null) : PlanOutcome;
