using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Seating;

/// <summary>How the moments from finishes and live load are found.</summary>
public enum ServiceMethod
{
    EmpiricalCoefficients,
    DirectDesign,
    EquivalentFrame,
}

/// <summary>One condition of a method, worded with the site's own figure.</summary>
public sealed record MethodCondition(Phrase Text, bool Met);

/// <summary>
/// The method for one slab, and why: its standard's coefficients if all their conditions are met, else the equivalent frame.
/// </summary>
public sealed record MethodChoice(ServiceMethod Method, string Clause, string ConditionsClause, ImmutableArray<MethodCondition> Conditions)
{
    public Phrase Name => Method switch
    {
        ServiceMethod.EmpiricalCoefficients => Phrase.Of("empirical coefficients"),
        ServiceMethod.DirectDesign => Phrase.Of("the direct design method"),
        _ => Phrase.Of("the equivalent frame"),
    };

    public Phrase Reason
    {
        get
        {
            Phrase[] broken = [.. Conditions.Where(condition => !condition.Met).Select(condition => condition.Text)];
            Phrase between = Phrase.Of("; ", context: "between the clauses of a list");
            return broken.Length == 0
                ? Phrase.Of($"every condition of {ConditionsClause} is met")
                : Phrase.Of($"{ConditionsClause} is not met: {Phrase.Join(between, broken)}");
        }
    }

    internal static MethodChoice For(Site site, int slab)
    {
        Slab design = site.Slabs[slab];
        Grid grid = site.Grid;
        double liveRatio = (design.LiveLoadKpa ?? 0) / (SlabSection.Of(site, slab).WeightKpa + design.FinishesKpa);
        bool hollow = design.Form is HollowForm;
        ImmutableArray<MethodCondition> conditions =
        [
            .. design.Form is GridBeamForm ? [new(Phrase.Of("the slab has grid beams"), Met: false)] : Array.Empty<MethodCondition>(),
            LiftLoads.NeedsPlate(site, slab)
                ? new(Phrase.Of("the plan has openings or omitted columns"), Met: false)
                : new(Phrase.Of("the grid is full and has no openings"), Met: true),
            Spans(Math.Min(grid.XSpansM.Length, grid.YSpansM.Length)),
            AtMost(Phrase.Of("a panel's long side over its short side"), Aspect(grid), hollow ? 2 : 1.5),
            hollow
                ? AtMost(Phrase.Of("a span over its neighbour"),
                    EitherWay(grid, spans => spans.Zip(spans.Skip(1), Ratio).DefaultIfEmpty(1).Max()), 1.5)
                : AtMost(Phrase.Of("the longest span over the shortest in line"),
                    EitherWay(grid, spans => spans.Max() / spans.Min()), 1.2),
            AtMost(Phrase.Of("live load over dead load"), liveRatio, hollow ? 2 : 3),
        ];
        bool met = conditions.All(condition => condition.Met);
        return (hollow, met) switch
        {
            (true, true) => new(ServiceMethod.DirectDesign, "CECS 175 4.5", "CECS 175 4.5.1", conditions),
            (true, false) => new(ServiceMethod.EquivalentFrame, "CECS 175 4.6", "CECS 175 4.5.1", conditions),
            (false, true) => new(ServiceMethod.EmpiricalCoefficients, "3.3.4", "3.3.3", conditions),
            (false, false) => new(ServiceMethod.EquivalentFrame, "3.3.5", "3.3.3", conditions),
        };
    }

    internal static double Aspect(Grid grid) => grid.Panels().Max(panel => Ratio(panel.SizeM(Axis.X), panel.SizeM(Axis.Y)));

    private static double Ratio(double a, double b) => Math.Max(a / b, b / a);

    private static double EitherWay(Grid grid, Func<ImmutableArray<double>, double> figure) =>
        Math.Max(figure(grid.XSpansM), figure(grid.YSpansM));

    private static MethodCondition Spans(int count) =>
        new(Phrase.Of($"the shorter way has {count} spans (at least 3)"), count >= 3);

    private static MethodCondition AtMost(Phrase what, double value, double limit) =>
        new(Phrase.Of($"{what} is {value:0.##} (at most {limit})"), value <= limit + 1e-9);
}
