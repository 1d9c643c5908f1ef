using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;
using LiftControl.Core.Tests.Standards;

namespace LiftControl.Core.Tests.Plates;

/// <summary>
/// Against thin S8R shells in CalculiX 2.20, modelled apart from this code, on a mesh of 0.75 m. The tolerances are 0.5 % on weights,
/// 1.5 % on reactions from differences, 2 % on a whole strip's moment and 5 % on a column strip's.
/// </summary>
public class ReferenceSlabTests
{
    private static readonly Dictionary<string, SiteCheck> Checks =
        new[] { "depot", "school-l-shaped" }.ToDictionary(name => name, name => SiteCheck.Run(Samples.Load(name)));

    [Theory]
    [InlineData("depot", 2, "A1 A2 B1 B2", new[] { 83.9, 129.1, 142.9, 218.7 })]
    [InlineData("school-l-shaped", 1, "A1 A2 B2 B4 C3 D3", new[] { 77.2, 135.7, 238.4, 253.2, 165.1, 131.0 })]
    [InlineData("school-l-shaped", 0, "A2 B2 B3 B4 C3", new[] { 138.6, 215.7, 191.1, 256.4, 145.9 })]
    public void The_plate_shares_out_its_weight(string name, int slab, string ids, double[] expectedKn) =>
        Assert.All(ids.Split(' ').Zip(expectedKn), each => Within(
            0.005, each.Second, Checks[name].Slabs[slab].Forces[^1].Supports.LoadKn[Checks[name].Site.Grid.Find(each.First)!.Index]));

    [Theory]
    [InlineData("depot", 2, "B2", "B2", 130.2, -138.7, -134.6)]
    [InlineData("depot", 2, "A2", "A2", 63.1, -82.4, -37.4)]
    [InlineData("depot", 2, "A1", "A1", 23.7, null, null)]
    [InlineData("depot", 2, "chequer", "B2", 182.6, -148.3, -140.9)]
    [InlineData("depot", 2, "chequer", "A2", -101.0, 93.5, 63.7)]
    [InlineData("depot", 2, "chequer", "A1", 48.3, null, null)]
    [InlineData("school-l-shaped", 1, "B4", "B4", 171.1, -182.9, -177.1)]
    [InlineData("school-l-shaped", 1, "C3", "C3", 173.9, null, null)]
    [InlineData("school-l-shaped", 1, "chequer", "B2", 256.0, -195.1, -195.1)]
    [InlineData("school-l-shaped", 0, "B2", "B2", 165.6, -168.3, -169.2)]
    [InlineData("school-l-shaped", 0, "chequer", "B4", 226.4, -185.5, -173.7)]
    public void A_survey_gives_the_plates_forces(string name, int slab, string raised, string at, double kn, double? xKnm, double? yKnm)
    {
        var site = Checks[name].Site;
        double[] riseMm = [.. site.Grid.Columns.Select(column =>
            column.Id == raised || (raised == "chequer" && (column.Row + column.Line) % 2 == 0) ? 10.0 : 0)];
        var forces = new Survey(site, slab, SurveyStage.Lifting, riseMm).Columns[site.Grid.Find(at)!.Index].PlateForces;

        Within(0.015, kn, forces.ReactionKn);
        Within(0.02, xKnm ?? forces.MomentXKnm, forces.MomentXKnm);
        Within(0.02, yKnm ?? forces.MomentYKnm, forces.MomentYKnm);
    }

    /// <summary>The chequer is one pattern that the limit allows. The worst is a little worse, since the far columns can help it.</summary>
    [Fact]
    public void The_depots_design_values_cover_the_chequer()
    {
        var check = SiteCheck.Run(Samples.Load("depot-caps"));
        SectionMoment InY(string place) => check.Slabs[2].Moments.Single(moment => moment.Along == Axis.Y && moment.Place == place);

        Assert.InRange(check.Jacks[0].Worst.DemandKn, 524, 1.015 * 524);
        Assert.InRange(check.Collars[2].ShearKn, 653, 1.015 * 653);
        Within(0.02, -408, InY("B2").DesignKnm);
        Within(0.05, -315, InY("B2").ColumnStripKnm);
        Assert.True(InY("A2").DesignKnm < -117 && InY("A2").ByPlate);
    }

    [Theory]
    [InlineData("jack-450")]
    [InlineData("jack-450-pinhole")]
    public void A_small_hole_does_not_decide_whether_a_jack_passes(string name) =>
        Assert.Single(Samples.Load(name).Of("9.1.1", Severity.Fail));

    /// <summary>
    /// Nine columns at 3 m carry 36 m², or 281 kN. Bending that slab by 10 mm would take more than that, at the middle alone.
    /// </summary>
    [Fact]
    public void Differences_cannot_put_more_on_a_jack_than_the_slab_weighs()
    {
        var check = SiteCheck.Run(Samples.Depot with { Grid = new([3, 3], [3, 3], 0) });
        var plate = check.Slabs[2].Forces[^1];
        double differenceKn = check.Slabs[2].DifferencesKn(check.Site, plate, Differences.Unfactored(check.Site))[4];

        Assert.True(10 * new WorstPattern(check.Site.Grid).Force(plate.Supports.InfluenceKnPerMm(4)) > 1.2 * 6.5 * 36);
        Within(0.001, 1.2 * 6.5 * 36, (1.2 * 6.5 * plate.CarriedAreaM2(4)) + differenceKn);
    }

    [Fact]
    public void No_pattern_of_whole_steps_is_worse_than_the_one_found()
    {
        var random = new Random(17);
        foreach (var grid in new Grid[] { new([6, 6, 6], [6, 6], 0), new([6, 6], [6, 6], 0, ["B2"]),
            new([6, 6, 6], [6, 6], 0, ["C4", "C3"]) })
        {
            int[][] allowed = [.. Patterns(grid, [0])];
            for (int trial = 0; trial < 30; trial++)
            {
                double[] drawn = [.. grid.Columns.Select(_ => Math.Pow(random.NextDouble() - 0.5, 3))];
                double[] perMm = [.. drawn.Select(each => each - drawn.Average())];
                double Force(int[] riseMm) => riseMm.Zip(perMm, (mm, each) => mm * each).Sum();
                int[] found = new WorstPattern(grid).RisesMm(perMm);

                Assert.All(grid.Pairs, pair => Assert.InRange(found[pair.First] - found[pair.Second], -1, 1));
                Within(0.001, allowed.Max(Force), Force(found));
            }
        }
    }

    /// <summary>Every way to go on from these first columns' rises.</summary>
    private static IEnumerable<int[]> Patterns(Grid grid, int[] first) => first.Length == grid.Count ? [first] : Enumerable.Range(-6, 13)
        .Where(riseMm => grid.NeighboursOf(first.Length).All(other => other >= first.Length || Math.Abs(first[other] - riseMm) <= 1))
        .SelectMany(riseMm => Patterns(grid, [.. first, riseMm]));

    private static void Within(double share, double expected, double actual) => Assert.Equal(expected, actual, share * Math.Abs(expected));
}
