using LiftControl.Core.Fillers;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Strips;
using LiftControl.Core.Thresholds;

namespace LiftControl.Core.Standards;

/// <summary>Every check that is made before a lift, with the figures behind the findings.</summary>
public sealed class SiteCheck
{
    private SiteCheck(Site site, IEnumerable<FillerLot> lots)
    {
        Site = site;
        Places = SlabPlaces.Through(site);
        Stability = StabilityCheck.Rows(site, Places);
        StripModels models = new(site);
        Slabs = SlabResult.Of(site, models);
        Jacks = JackDemand.Of(site, Slabs, Places);
        Collars = Punching.Of(site, Slabs);
        Budget = new(site);
        Thresholds = new(site, Slabs, Places);
        PartFindings = [.. ThresholdRules.Findings(site, Thresholds, Places)];
        SlabChecks = new(site, models, Places, lots);
        Findings = [.. Gather().OrderBy(finding => finding.Severity)];
    }

    public Site Site { get; }

    /// <summary>As <see cref="SlabPlaces.Through"/> gives them.</summary>
    public ImmutableArray<SlabPlaces> Places { get; }

    /// <summary>Two rows for each lift: the worst point of its travel, then its parked state.</summary>
    public ImmutableArray<StabilityRow> Stability { get; }

    public ImmutableArray<SlabResult> Slabs { get; }

    public ImmutableArray<JackDemand> Jacks { get; }

    public ImmutableArray<Punching> Collars { get; }

    public StoppingBudget Budget { get; }

    public SiteThresholds Thresholds { get; }

    /// <summary>Those of <see cref="Findings"/> that judge the declared parts against the limits.</summary>
    public ImmutableArray<Finding> PartFindings { get; }

    public SlabChecks SlabChecks { get; }

    /// <summary>The worst first.</summary>
    public ImmutableArray<Finding> Findings { get; }

    /// <summary>Whether nothing failed. Warnings, and checks that were not made, do not forbid the lift.</summary>
    public bool Pass => Count(Severity.Fail) == 0;

    public static SiteCheck Run(Site site) => new(site, []);

    /// <summary>With the verdicts on these lots of fillers among the findings.</summary>
    public static SiteCheck Run(Site site, IEnumerable<FillerLot> lots) => new(site, lots);

    public int Count(Severity severity) => Findings.Count(finding => finding.Severity == severity);

    private IEnumerable<Finding> Gather() =>
    [
        .. TravelRules.Findings(Site, Places),
        .. FixingRules.Findings(Site, Places),
        .. StabilityCheck.Findings(Site, Stability),
        .. BracingRules.Findings(Site, Places),
        .. WallRules.Findings(Site, Places),
        .. Jacks.SelectMany(demand => demand.Findings(Site).Concat(demand.TripFindings(Site, Places))),
        BudgetFinding(),
        .. PartFindings,
        .. BowlRules.Findings(Site),
        .. SlabResult.MomentFindings(Slabs),
        .. Punching.Findings(Site, Collars),
        .. StrengthRules.Findings(Site),
        .. ProportionRules.Findings(Site),
        .. SlabChecks.Findings(),
        .. OshaRules.Findings(Site, Jacks),
    ];

    private Finding BudgetFinding() => Finding.Judge("9.4.4", Budget.Fits,
        Phrase.Of($"The stopping budget is {Budget.TotalMm:0.00} mm (limit {Budget.LimitMm} mm between neighbours)."),
        Phrase.Of("Slow the jacks, or shorten control.expiry_ms.")) with
    { Value = Budget.TotalMm, Limit = Budget.LimitMm, Unit = "mm" };
}
