using LiftControl.Core.Seating;
using LiftControl.Core.Sites;
using LiftControl.Core.Strips;

namespace LiftControl.Core.Standards;

/// <summary>When a slab was surveyed, which sets its limit.</summary>
public enum SurveyStage
{
    Lifting,
    Parked,
    Seated,
}

/// <summary>One column of a survey.</summary>
/// <param name="DifferenceMm">Its height above the neighbour that it differs most from, beyond what the curve intends.</param>
/// <param name="Forces">By equivalent beams.</param>
public sealed record SurveyedColumn(GridColumn Column, double RiseMm, double DifferenceMm, GridColumn Neighbour, ColumnForces Forces)
{
    /// <summary>The same forces by the plate, which also twists.</summary>
    public ColumnForces PlateForces { get; init; }
}

/// <summary>A level survey of one slab, judged by GBJ 130-90 9.4.4 or 9.6.1, with the forces that its shape causes (3.2.3).</summary>
public sealed class Survey
{
    /// <param name="riseMm">By column index, from any one datum.</param>
    public Survey(Site site, int slab, SurveyStage stage, IReadOnlyList<double> riseMm)
    {
        Grid grid = site.Grid;
        LimitMm = stage switch
        {
            SurveyStage.Lifting => site.Limits.LiftingMm,
            SurveyStage.Parked => site.Limits.ParkedMm,
            _ => site.Limits.SeatedMm,
        };
        double AboveMm(int column, int other) => Math.Round(riseMm[column] + site.DepthMm(column) - riseMm[other] - site.DepthMm(other), 6);

        ColumnForces[] forces = new EquivalentBeams(site, slab).Forces(riseMm);
        ColumnForces[] byPlate = new PlateStrips(site, slab).ForcesFrom([.. riseMm.Select(eachMm => eachMm - riseMm[0])]);
        Columns = [.. grid.Columns.Select(column =>
        {
            int other = grid.NeighboursOf(column.Index).MaxBy(neighbour => Math.Abs(AboveMm(column.Index, neighbour)));
            return new SurveyedColumn(column, riseMm[column.Index], AboveMm(column.Index, other), grid.Columns[other],
                forces[column.Index])
            { PlateForces = byPlate[column.Index] };
        })];

        IEnumerable<Finding> differences = grid.Pairs
            .Select(pair => AboveMm(pair.First, pair.Second) >= 0
                ? (High: pair.First, Low: pair.Second)
                : (High: pair.Second, Low: pair.First))
            .Select(pair => Difference(site, stage, grid.Columns[pair.High].Id, grid.Columns[pair.Low].Id, AboveMm(pair.High, pair.Low)));
        Findings = [.. Finding.Governing(differences).OrderByDescending(finding => finding.Value), .. ReverseBowl(site, riseMm),
            .. Spread(site)];
        Seated = stage == SurveyStage.Seated ? SeatedSlab.Measured(site, slab, riseMm) : null;
    }

    public double LimitMm { get; }

    public ImmutableArray<SurveyedColumn> Columns { get; }

    public ImmutableArray<Finding> Findings { get; }

    /// <summary>The moments in service with these heights; null unless the survey is of the seated slab.</summary>
    public SeatedSlab? Seated { get; }

    public double WorstDifferenceMm => Columns.Max(column => column.DifferenceMm);

    /// <summary>The greatest reaction and moment that the shape causes, by the worse of beams and plate.</summary>
    public Phrase WorstForces
    {
        get
        {
            (string Id, ColumnForces Forces)[] all =
                [.. Columns.SelectMany(column => new[] { (column.Column.Id, column.Forces), (column.Column.Id, column.PlateForces) })];
            (string pressed, double kn) = all.Select(at => (at.Id, Kn: at.Forces.ReactionKn)).MaxBy(at => Math.Abs(at.Kn));
            (string bent, double knm) =
                all.SelectMany(at => new[] { (at.Id, Knm: at.Forces.MomentXKnm), (at.Id, Knm: at.Forces.MomentYKnm) })
                .MaxBy(at => Math.Abs(at.Knm));
            return Phrase.Of($"By the worse of beams and plate, this shape changes the load at {pressed} by {kn:+0.0;-0.0;0} kN, " +
                $"and the moment at {bent} by {knm:+0.0;-0.0;0} kN·m.");
        }
    }

    public bool Pass => Findings.All(finding => finding.Severity != Severity.Fail);

    private static IEnumerable<Finding> ReverseBowl(Site site, IReadOnlyList<double> riseMm) =>
        Finding.Governing(BowlRules.DesignedBelow(site).Select(pair =>
        {
            double aboveMm = Math.Round(riseMm[pair.Low.Index] - riseMm[pair.High.Index], 6);
            Phrase message = aboveMm > 0
                ? Phrase.Of($"Reverse bowl: interior column {pair.Low.Id} is {aboveMm:0.0#} mm above {pair.High.Id}.")
                : Phrase.Of("The bowl is nowhere reversed.");
            return Finding.AtMost("9.4.4", aboveMm, 0, "mm", message,
                Phrase.Of($"Raise {pair.High.Id} to the design curve."));
        }));

    private Finding Difference(Site site, SurveyStage stage, string high, string low, double differenceMm)
    {
        Phrase message = site.Mode == LiftMode.Bowl
            ? Phrase.Of($"{high} is {differenceMm:0.0#} mm above {low}, measured from the design curve (limit {LimitMm} mm).")
            : Phrase.Of($"{high} is {differenceMm:0.0#} mm above {low} (limit {LimitMm} mm).");
        return Finding.AtMost(stage == SurveyStage.Seated ? "9.6.1" : "9.4.4", differenceMm, LimitMm, "mm", message,
            stage == SurveyStage.Lifting
                ? Phrase.Of($"Stop, and bring {low} up before lifting on.")
                : Phrase.Of($"Take the slab on its jacks, and shim {low} up or {high} down."));
    }

    private IEnumerable<Finding> Spread(Site site)
    {
        if (!site.Osha)
            yield break;
        SurveyedColumn highest = Columns.MaxBy(column => column.RiseMm)!;
        SurveyedColumn lowest = Columns.MinBy(column => column.RiseMm)!;
        double spreadMm = highest.RiseMm - lowest.RiseMm;
        yield return Finding.AtMost(OshaRules.Level, spreadMm, site.Limits.SpreadMm, "mm",
            Phrase.Of($"The highest support, {highest.Column.Id}, is {spreadMm:0.0#} mm above the lowest, " +
                $"{lowest.Column.Id} (limit {site.Limits.SpreadMm} mm)."),
            Phrase.Of("Level the slab before going on."));
    }
}
