using LiftControl.Core.Sites;

namespace LiftControl.Core.Standards;

/// <summary>GBJ 130-90 4.2.2 and 4.2.11 over a whole programme.</summary>
internal static class StabilityCheck
{
    /// <summary>ψ_w of formula 4.2.11.</summary>
    private const double Combination = 0.85;

    public static ImmutableArray<StabilityRow> Rows(Site site, ImmutableArray<SlabPlaces> places)
    {
        GroupStability group = new(site);
        double limit = site.Limits.Eta;
        StabilityRow Row(int step, LiftState state, Func<Axis, StabilityResult> solve)
        {
            StabilityResult inX = solve(Axis.X);
            StabilityResult inY = solve(Axis.Y);
            (double share, int columns) = inX.SingleColumn ? (1, 1) : (group.HeaviestShare, site.Grid.Count);
            double? Moment(StabilityResult result) => result.Eta > 0 ? result.Eta * result.BaseMomentKnm / columns : null;
            return new(step, state, inX, inY, inX.Within(limit) && inY.Within(limit))
            {
                ColumnAxialKn =
                    (share * (inX.SlabWeightKn + (Combination * inX.ConstructionKn))) + ((inX.ColumnWeightKn + inX.JacksKn) / columns),
                ColumnMomentXKnm = Moment(inX),
                ColumnMomentYKnm = Moment(inY),
            };
        }

        return [.. site.Lifts().SelectMany(step => new[]
        {
            Row(step.Number, LiftState.Lifting, axis => group.WorstOfTravel(places[step.Number - 1], step.Lift, axis)),
            Row(step.Number, LiftState.Parked, axis => group.Parked(places[step.Number], site.WindPressureKpa, axis)),
        })];
    }

    public static IEnumerable<Finding> Findings(Site site, ImmutableArray<StabilityRow> rows) => rows.IsEmpty
        ? []
        : [.. Finding.Governing(rows.Select(row => Verdict(row, site.Limits.Eta))), .. Assumptions(site, rows), SingleColumn(rows)];

    private static Finding Verdict(StabilityRow row, double limit)
    {
        StabilityResult result = row.Governing;
        string axis = result.Direction.Letter();
        Phrase state = row.State == LiftState.Lifting ? Phrase.Of("while lifting") : Phrase.Of("once parked");
        Phrase who = result.SingleColumn ? Phrase.Of("the most loaded column") : Phrase.Of("the column group");
        Phrase message = result.Eta > 0
            ? Phrase.Of($"η of {who} is {result.Eta:0.000} {state}, in {axis} (limit {limit}).")
            : Phrase.Of($"{who} buckles {state}, in {axis}: η is {result.Eta:0.000}, and must be above 0 and at most {limit}.");
        Phrase remedy = Phrase.Of(
            "Change the programme first: fix the lower slabs sooner, hang the jacks lower, or tie a slab to the core. " +
                "If that is not enough, enlarge the columns.");
        return (Finding.Judge("4.2.2", row.Pass, message, remedy) with { Value = result.Eta, Limit = limit }).AtStep(row.Step);
    }

    private static IEnumerable<Finding> Assumptions(Site site, ImmutableArray<StabilityRow> rows)
    {
        if (rows.FirstOrDefault(row => row.InX.SingleColumn) is { } single)
        {
            yield return new Finding("4.2.3", Severity.Warn,
                Phrase.Of("a slab rests on top-bearing pins without wedges, so the most loaded column is checked alone."),
                Phrase.Of("Set wedge = true on every lift to count the columns as a group.")).AtStep(single.Step);
        }

        if (site.Steps.OfType<TieStep>().Any() && !StabilityTables.CoreCounts(site))
        {
            yield return new("4.2.3", Severity.NotMade,
                Phrase.Of(
                    "The ties to the core are given no credit in η: appendix 5 needs a core at least 4.5 times as stiff as the columns."),
                Phrase.Of("Give core.stiffness_ratio, if it is 4.5 or more."));
        }

        yield return Finding.AtLeast("4.2.6", site.WindPressureKpa, Site.UsualWindKpa, "kPa",
            Phrase.Of($"The lift is checked for a wind of {site.WindPressureKpa} kPa ({site.Limits.WindMS:0.0} m/s), and stops above it; " +
                $"the code's usual figure is {Site.UsualWindKpa} kPa."),
            Phrase.Of("Raise wind.pressure_kpa: parked slabs must stand in the wind too."), Severity.Warn);
    }

    private static Finding SingleColumn(ImmutableArray<StabilityRow> rows)
    {
        static double MomentKnm(StabilityRow row) => Math.Max(row.ColumnMomentXKnm ?? 0, row.ColumnMomentYKnm ?? 0);
        StabilityRow pressed = rows.MaxBy(row => row.ColumnAxialKn)!;
        StabilityRow bent = rows.MaxBy(MomentKnm)!;
        return new("4.2.11", Severity.NotMade,
            Phrase.Of(
                $"One column's design forces reach N = {pressed.ColumnAxialKn:0} kN (step {pressed.Step}) and M = {MomentKnm(bent):0.0} " +
                $"kN·m (step {bent.Step}). Its resistance is not checked."),
            Phrase.Of("Check the section and its steel for each state's pair of forces, which the calculation sheet lists."));
    }
}
