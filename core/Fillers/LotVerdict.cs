using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Fillers;

/// <summary>
/// The sampling verdicts on one lot (CECS 175 7.2, DBJ50/T-547 8.2.6 to 8.2.8). One that awaits more samples is "not made".
/// </summary>
public sealed class LotVerdict
{
    private readonly SamplingPlan plan;

    private LotVerdict(FillerLot lot, HollowForm form)
    {
        Lot = lot;
        plan = SamplingPlan.For(form, inflatable: Values(FillerItem.AirPressure).Length > 0);
        Findings = [.. new[] { Sizes(), Tests() }.Concat(Weight(form))
            .Select(finding =>
                finding with { Message = Phrase.Of($"Filler lot {lot.Name}: {finding.Message}") })];
    }

    public FillerLot Lot { get; }

    /// <summary>On its sizes, then on its tests, then a warning if it is heavier than the checks assumed.</summary>
    public ImmutableArray<Finding> Findings { get; }

    public static LotVerdict Of(Site site, FillerLot lot) =>
        FillerTable.FilledSlabs(site).FirstOrDefault(slab => slab.Name == lot.Slab) is { Form: HollowForm form }
            ? new(lot, form)
            : throw BadInputException.Of(Phrase.Of($"Filler lot {lot.Name} is for slab {lot.Slab}, which has no fillers in this site. "
                + $"Give the site that the lot was measured for."));

    private static Finding Awaiting(string clause, Phrase message, Phrase remedy) => new(clause, Severity.NotMade, message, remedy);

    private static Phrase List(IEnumerable<ItemLimit> items) => Phrase.List(items.Select(test => test.Item.Name));

    private double[] Values(FillerItem item) =>
        [.. Lot.Pieces.Where(piece => piece.Values.ContainsKey(item.Key)).Select(piece => piece.Values[item.Key])];

    private Finding Sizes()
    {
        FillerPiece[] measured = [.. Lot.Pieces.Where(piece => plan.Sizes.All(size => piece.Values.ContainsKey(size.Item.Key)))];
        Phrase everyPiece = Phrase.Of("Measure every piece, and discard those far out of tolerance.");
        if (measured.FirstOrDefault(piece => plan.Sizes.Any(size => size.IsFarOut(piece.Values[size.Item.Key]))) is { } farOut)
        {
            return new(plan.SizeClause, Severity.Fail,
                Phrase.Of($"piece {farOut.Name} is far out of tolerance."), everyPiece);
        }

        if (measured.Length < plan.Sample)
        {
            return Awaiting(plan.SizeClause, Phrase.Of($"{measured.Length} pieces are measured for size, of the {plan.Sample} needed."),
                Phrase.Of("Complete the sample."));
        }

        double first = Percent(measured[..plan.Sample]);
        bool second = first < plan.PassPercent && first >= plan.SecondChancePercent;
        int count = second && measured.Length >= 2 * plan.Sample ? 2 * plan.Sample : plan.Sample;
        double percent = Percent(measured[..count]);
        Phrase message = plan.ByPoint
            ? Phrase.Of($"{percent:0.#} % of the measurements on {count} pieces are within tolerance (needs {plan.PassPercent} %).")
            : Phrase.Of($"{percent:0.#} % of {count} pieces are within tolerance (needs {plan.PassPercent} %).");
        return second && count == plan.Sample
            ? Finding.AtLeast(plan.SizeClause, percent, plan.PassPercent, "%", message,
                Phrase.Of($"Measure a second sample of {plan.Sample}."), Severity.NotMade)
            : Finding.AtLeast(plan.SizeClause, percent, plan.PassPercent, "%", message, everyPiece);
    }

    private double Percent(FillerPiece[] pieces)
    {
        int[] good = [.. pieces.Select(piece => plan.Sizes.Count(size => size.Admits(piece.Values[size.Item.Key])))];
        return plan.ByPoint
            ? 100.0 * good.Sum() / (pieces.Length * plan.Sizes.Length)
            : 100.0 * good.Count(count => count == plan.Sizes.Length) / pieces.Length;
    }

    /// <summary>Each item stands alone: three pieces, and if one fails, a retest that all must pass.</summary>
    private Finding Tests()
    {
        Severity Verdict(ItemLimit test)
        {
            double[] values = Values(test.Item);
            bool firstPass = values.Take(SamplingPlan.FirstTests).All(test.Admits);
            int needed = SamplingPlan.FirstTests + (firstPass ? 0 : plan.Retests);
            return !values.Skip(SamplingPlan.FirstTests).All(test.Admits)
                ? Severity.Fail
                : values.Length < needed ? Severity.NotMade : Severity.Pass;
        }

        ILookup<Severity, ItemLimit> tests = plan.Tests.ToLookup(Verdict);
        IEnumerable<ItemLimit> failed = tests[Severity.Fail];
        IEnumerable<ItemLimit> open = tests[Severity.NotMade];
        if (failed.Any())
        {
            return new(plan.TestClause, Severity.Fail,
                Phrase.Of($"it fails the retest for {List(failed)}."),
                Phrase.Of("Reject the lot."));
        }

        return open.Any()
            ? Awaiting(plan.TestClause,
                Phrase.Of($"more tests are needed for {List(open)}."),
                Phrase.Of($"Test {SamplingPlan.FirstTests} pieces for each, and {plan.Retests} more if one of them fails."))
            : new(plan.TestClause, Severity.Pass,
                Phrase.Of($"it passes the tests for {List(plan.Tests)}."));
    }

    /// <summary>CECS 175 leaves a box's weight to its maker; the lift depends on it all the same.</summary>
    private IEnumerable<Finding> Weight(HollowForm form)
    {
        double[] tubesKgPerM = form.Filler.Round ? Values(FillerItem.TubeWeight) : [];
        double[] densities = [.. Values(FillerItem.Density), .. tubesKgPerM.Select(kgPerM => 1e6 * kgPerM / form.Filler.SectionMm2)];
        if (densities.Length == 0)
            return [];
        double meanKgM3 = densities.Average();
        double assumedKgM3 = form.FillerDensityKgPerM3;
        return [Finding.AtMost("DBJ A.0.1", meanKgM3, assumedKgM3, "kg/m³",
            Phrase.Of($"its pieces weigh {meanKgM3:0} kg/m³; the slab's weight allows for {assumedKgM3:0} kg/m³."),
            Phrase.Of("Raise filler_kg_m3 and check the site again."), Severity.Warn)];
    }
}
