using CsCheck;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Tests.Standards;

public class EquivalentBeamTests
{
    /// <summary>Unequal spans and any overhang; whole, L-shaped, or with an inner column left out; at random heights.</summary>
    private static IEnumerable<(Site Site, double[] RiseMm)> Plans()
    {
        string[][] omits = [[], ["A1"], ["B2"]];
        var spans = Gen.Double[3, 9].Array[2, 7];
        var plans = Gen.Select(spans, spans, Gen.Double[0, 2.5], Gen.Int[0, 2], Gen.Double[-10, 10].Array[64]);
        var seed = new PCG(1, 130);
        for (int run = 0; run < 200; run++)
        {
            var (x, y, overhangM, omit, riseMm) = plans.Generate(seed, null, out _);
            yield return (Samples.Depot with { Grid = new(x, y, overhangM, omits[omit]) }, riseMm);
        }
    }

    [Fact]
    public void Reactions_from_differences_balance_in_force_and_in_moment() => Assert.All(Plans(), plan =>
    {
        var forces = new EquivalentBeams(plan.Site, 0).Forces(plan.RiseMm);
        double Sum(Func<GridColumn, double> lever) => plan.Site.Grid.Columns.Sum(column => lever(column) * forces[column.Index].ReactionKn);

        Assert.Contains(forces, force => Math.Abs(force.ReactionKn) > 1e-6);
        Assert.Equal(0, Sum(_ => 1), 1e-6);
        Assert.Equal(0, Sum(column => column.XM), 1e-6);
        Assert.Equal(0, Sum(column => column.YM), 1e-6);
    });

    [Fact]
    public void A_rigid_tilt_causes_no_force() => Assert.All(Plans(), plan =>
    {
        double[] tilted = [.. plan.Site.Grid.Columns.Select(column => 1800 + (plan.RiseMm[0] * column.XM) + (plan.RiseMm[1] * column.YM))];

        Assert.All(new EquivalentBeams(plan.Site, 0).Forces(tilted), force =>
            Assert.Equal(0, Math.Abs(force.MomentXKnm) + Math.Abs(force.MomentYKnm) + Math.Abs(force.ReactionKn), 1e-6));
    });

    [Fact]
    public void The_columns_carry_the_whole_slab_and_its_stiffness_is_symmetric() => Assert.All(Plans(), plan =>
    {
        var supports = new EquivalentBeams(plan.Site, 0).Supports();

        Assert.Equal(5 * plan.Site.Grid.SlabAreaM2, supports.LoadKn.Sum(), 1e-6);
        foreach (var (first, second) in plan.Site.Grid.Pairs)
            Assert.Equal(supports.StiffnessKnPerMm[first, second], supports.StiffnessKnPerMm[second, first], 1e-9);
    });

    [Fact]
    public void A_rectangular_slab_hangs_under_its_centre() => Assert.All(Plans().Where(plan => plan.Site.Grid.Omit.IsEmpty), plan =>
    {
        var (grid, loadKn) = (plan.Site.Grid, LiftLoads.Of(plan.Site, 0).LoadKn);

        Assert.Equal(grid.XAxesM[^1] / 2, grid.Columns.Sum(column => column.XM * loadKn[column.Index]) / loadKn.Sum(), 1e-9);
        Assert.Equal(grid.YAxesM[^1] / 2, grid.Columns.Sum(column => column.YM * loadKn[column.Index]) / loadKn.Sum(), 1e-9);
    });

    [Fact]
    public void A_stack_is_as_heavy_and_as_stiff_as_its_slabs_together()
    {
        var stack = LiftLoads.Of(Samples.Depot, 1).Plus(LiftLoads.Of(Samples.Depot, 2));

        // B2 takes 6.375 m of the three-span beam's load and 6.9375 m of the two-span beam's; EI is 102,000 kN·m² both ways.
        Samples.Close(2 * 5 * ((6 * 6.375) + (6 * 6.9375) - 36), stack.LoadKn[5]);
        Samples.Close(2 * ((48.0 / 5) + 6) * 102_000 / 216 / 1000, stack.StiffnessKnPerMm[5, 5]);
    }

    [Fact]
    public void A_beam_spans_an_omitted_column_and_narrows_at_a_notch()
    {
        BeamLine RowB(string omit) =>
            BeamLine.Of(new([6, 6, 6], [6, 6], 1.5, [omit])).Single(line => line is { Along: Axis.X, Columns: [{ Id: "B1" }, ..] });

        Assert.Equal([(12, 6), (6, 6)], RowB("B2").Spans.Select(span => (span.LengthM, span.WidthM)));
        Assert.Equal([6, 6, 4.5], RowB("C4").Spans.Select(span => span.WidthM));
    }
}
