using LiftControl.Core.Props;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Tests.Standards;
using static LiftControl.Core.Tests.Slabs.Variants;

namespace LiftControl.Core.Tests.Props;

public class PropPlanTests
{
    /// <summary>Held level, so that each column has just its quarter.</summary>
    private static readonly Site OnePanel = Plan([8], [8], overhangM: 1) with { Tightened = new() { LiftingMm = 1e-12 } };

    [Theory]
    [InlineData(1.0, 1.0, 0.3, 6, 1.5)]
    [InlineData(1.5, 1.0, 0.3, 12, 1.05 * 1.05 * 1.5)]
    [InlineData(0.5, 0.5, 0.65, 18, (1.1 * 1.5 * 0.5) + (2 * 0.6 * 0.65))]
    public void The_effective_length_is_the_longer_of_B_2_8(
        double liftM, double topLiftM, double headM, double heightM, double expectedM) =>
        Assert.Equal(expectedM, new TowerLeg(new() { LiftM = liftM, TopLiftM = topLiftM, HeadM = headM }, heightM).EffectiveLengthM, 1e-9);

    [Fact]
    public void A_standard_leg_buckles_below_its_Euler_load()
    {
        TowerLeg leg = new(new(), heightM: 3);

        // 48.3 × 3.2 tube: 453 mm², and I = 115,860 mm⁴. Curve b gives 0.46 at a normalised slenderness of 1.24.
        Assert.Equal(0.8 * 0.46 * 453 * 0.3, leg.BucklingKn, 0.5);
        Assert.True(leg.BucklingKn < 0.8 * Math.PI * Math.PI * 206 * 115_860 / 1500 / 1500);
    }

    [Fact]
    public void Each_column_gets_the_fewest_towers_that_carry_it()
    {
        PropPlan plan = For(OnePanel, slab: 2, hangingAtM: 3.4);

        // 25 m² a column at 1.3 × 1.2 × 5 + 1.5 × 1.5 kPa is 251 kN: more than four legs of 50 kN, and less than eight.
        Assert.Equal([2, 2, 2, 2], plan.TowersAtColumn.ToArray());
        Assert.Equal(3, plan.HeightM, 1e-9);
        Assert.Equal(1.1 * ((25 * 10.05 / 2) + (1.3 * 0.6 * 3)) / 4, plan.LegKn, 1e-6);
        Assert.Equal("B.2.8", plan.Governing.Clause);
        Assert.Equal(4, For(OnePanel with { Props = new() { Heavy = true } }, 2, 3.4).Towers);
    }

    /// <summary>With the beams' loads, the towers under these columns had legs of 56.7 and 77.9 kN, against 50.3.</summary>
    [Theory]
    [InlineData("omit-b2")]
    [InlineData("omit-mid")]
    public void The_towers_carry_the_plates_own_loads_and_its_differences(string name)
    {
        var check = SiteCheck.Run(Samples.Load(name));
        var plan = check.SlabChecks.Props[0];
        var plate = Core.Plates.PlateModel.Condense(check.Site, 0);
        double perKn = plan.LoadKpa / check.Slabs[0].Section.WeightKpa;

        Assert.All(check.Site.Grid.Columns.Select(column => column.Index), column => Assert.InRange(
            1.1 * ((perKn * plate.LoadKn[column]) + (10 * plate.StiffnessKnPerMm[column, column])) / 4 / plan.TowersAtColumn[column],
            0, plan.Governing.Kn));
    }

    [Fact]
    public void Soft_ground_calls_for_more_towers()
    {
        PropPlan plan = For(OnePanel with { Props = new() { GroundKpa = 100 } }, slab: 0, hangingAtM: 1);

        // 137.5 kN unfactored at a column, on pads that take 9 kN each.
        Assert.Equal(("B.2.10", 16), (plan.Governing.Clause, plan.Towers));
    }

    [Fact]
    public void A_pad_on_a_hollow_slab_may_punch_through_its_skin()
    {
        LegLimit limit = For(OnePanel.Made(Boxes) with { Props = new() { PadMm = 150 } }, 1, 3).Governing;

        Assert.Equal("B.2.11", limit.Clause);
        Assert.Equal(0.7 * 1.43 * 4 * 175 * 25 / 1000, limit.Kn, 1e-9);
    }

    [Fact]
    public void Narrow_towers_warn_of_overturning_and_never_fail_the_lift()
    {
        Site site = Samples.Load("school-l-shaped") with { Props = new() { WidthM = 0.6 } };
        SiteCheck check = SiteCheck.Run(site);

        Assert.Contains(check.Findings, finding => finding is { Clause: "DBJ B.2.14", Severity: Severity.Warn });
        Assert.True(check.Pass);
    }

    [Fact]
    public void A_tower_that_the_appendix_does_not_describe_is_bad_input()
    {
        string text = File.ReadAllText(Repository.PathOf("examples/depot.toml")) + "[props]\nlift_m = 2.0\n";

        Assert.Contains("props.lift_m is 2",
            Assert.Throws<BadInputException>(() => SiteFile.Parse(text, "site.toml")).Message, StringComparison.Ordinal);
    }

    private static PropPlan For(Site site, int slab, double hangingAtM) =>
        PropPlan.For(site, SlabPlaces.AsCast(site), new([slab], 3.6, 5.4), hangingAtM);
}
