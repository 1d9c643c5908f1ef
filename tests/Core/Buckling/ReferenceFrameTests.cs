using LiftControl.Core.Buckling;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Tests.Standards;

namespace LiftControl.Core.Tests.Buckling;

/// <summary>
/// Against models that were made apart from this code, in CalculiX 2.20: every column as B32R beams, rods as trusses, and fixed slabs
/// as S8R shells that are rigid over a 1.2 m cap. The tolerance is 1.5 %, and 5 % once a slab is fixed.
/// </summary>
public class ReferenceFrameTests
{
    [Theory]
    [InlineData("depot", 2, 30.594)]
    [InlineData("depot", 9, 8.465)]
    [InlineData("depot", 14, 41.172)]
    [InlineData("warehouse-40", 14, 4.048)]
    [InlineData("school-l-shaped", 6, 10.355)]
    [InlineData("uneven", 7, 3.356)]
    [InlineData("big-overhang", 7, 2.819)]
    [InlineData("thin-l", 7, 4.070)]
    [InlineData("stocky", 18, 28.049)]
    [InlineData("stocky", 21, 43.334)]
    public void A_parked_frame_buckles_where_CalculiX_says(string name, int step, double factor)
    {
        var check = SiteCheck.Run(Samples.Load(name));

        Near(factor, check.Stability.Single(row => row.Step == step && row.State == LiftState.Parked).Frame!.Value.BucklingFactor,
            check, step);
    }

    [Theory]
    [InlineData("depot", 9, null, 8.435)]
    [InlineData("depot", 12, null, 15.104)]
    [InlineData("warehouse-40", 14, null, 4.023)]
    [InlineData("warehouse-40", 18, null, 6.532)]
    [InlineData("mended", 16, null, 2.494)]
    [InlineData("tied-stack", 22, 1.0, 1.255)]
    [InlineData("tied300", 8, 3.0, 6.298)]
    [InlineData("core-channel", 24, null, 4.369)]
    public void So_does_one_with_a_slab_hanging(string name, int step, double? atM, double factor) =>
        Hanging(Samples.Load(name) with { CoreSymmetric = true }, step, atM, factor);

    [Theory]
    [InlineData("core-channel", 24, 21, 2_570_021, 1.337)]
    [InlineData("core6", 23, 21, 7_482_689, 1.891)]
    [InlineData("core6", 23, 0, 7_482_689, 1.093)]
    public void A_unit_that_twists_about_its_core_fails_though_the_formula_passes(string name, int step,
        double xM, double knM2, double factor)
    {
        var check = Hanging(Samples.Load(name) with { CoreTwist = new CoreTwist(xM, 12, knM2) }, step, atM: null, factor);
        var row = check.Stability.First(each => each.Step == step);

        Assert.True(row.Governing.Within(3));
        Assert.False(row.Pass);
        Assert.Equal(BucklingMode.Twist, check.Frame!.Shape(row, check.Places).Mode);
        Assert.Contains(check.Findings, finding => finding is { Clause: "4.2.2", Severity: Severity.Fail } && finding.Step == step
            && finding.Message.En.Contains("turning in plan", StringComparison.Ordinal));
    }

    /// <summary>These two are by a beam-column solver that agreed with CalculiX on the rest.</summary>
    [Theory]
    [InlineData("warehouse-40", 14, null, 3.30)]
    [InlineData("mended", 17, 0.05, 2.04)]
    public void Footings_that_turn_lower_the_factor(string name, int step, double? atM, double factor) =>
        Hanging(Samples.Load(name) with { Footing = new Footing { RotationKnmPerRad = 83_000 } }, step, atM, factor);

    [Theory]
    [InlineData("uneven", 7, 1.648, 1.97)]
    [InlineData("big-overhang", 7, 2.111, 2.29)]
    [InlineData("depot", 14, 1.058, 1.04)]
    public void The_codes_eta_stays_and_the_worse_of_the_two_is_judged(string name, int step, double eta, double frameEta)
    {
        var row = SiteCheck.Run(Samples.Load(name)).Stability.Last(each => each.Step == step);

        Samples.Close(eta, row.Governing.Eta);
        Assert.Equal(frameEta, row.Frame!.Value.Eta, 0.015 * frameEta);
        Assert.Equal(Math.Max(row.Governing.Eta, row.Frame.Value.Eta), row.Eta, 1e-9);
    }

    private static SiteCheck Hanging(Site site, int step, double? atM, double factor)
    {
        var check = SiteCheck.Run(site);
        var lift = (LiftStep)site.Steps[step - 1];
        Near(factor, check.Frame!.Lifting(check.Places[step - 1], lift, atM ?? lift.ToM), check, step);
        return check;
    }

    private static void Near(double expected, double actual, SiteCheck check, int step)
    {
        Assert.Equal(expected, actual, expected * (check.Places[step].Slabs.Any(place => place.Fixed) ? 0.05 : 0.015));
    }
}
