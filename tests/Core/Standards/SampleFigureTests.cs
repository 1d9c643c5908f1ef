using LiftControl.Core.Standards;

namespace LiftControl.Core.Tests.Standards;

public class SampleFigureTests
{
    [Theory]
    [InlineData("depot")]
    [InlineData("library-bowl")]
    [InlineData("warehouse-40")]
    [InlineData("warehouse-unstable")]
    public void Every_stability_figure_is_within_a_thousandth(string name)
    {
        var expected = Samples.Figures($"{name}.stability");
        var rows = SiteCheck.Run(Samples.Load(name)).Stability;

        Assert.Equal(expected.Length, rows.Length);
        foreach (var (figures, row) in expected.Zip(rows))
        {
            Assert.Equal(figures.GetProperty("step").GetInt32(), row.Step);
            Assert.Equal(figures.GetProperty("state").GetString(), row.State.ToString(), ignoreCase: true);
            Assert.Equal(figures.GetProperty("direction").GetString(), row.Governing.Direction.ToString(), ignoreCase: true);
            Assert.Equal(figures.GetProperty("pass").GetBoolean(), row.Governing.Within(3));
            Samples.Close(figures.GetProperty("eta").GetDouble(), row.Governing.Eta);
            Samples.Close(figures.GetProperty("effective_length_m").GetDouble(), row.Governing.EffectiveLengthM);
            Samples.Close(figures.GetProperty("reduced_load_kn").GetDouble(), row.Governing.ReducedLoadKn);
            Samples.Close(figures.GetProperty("base_moment_knm").GetDouble(), row.Governing.BaseMomentKnm);
            Samples.Close(figures.GetProperty("alpha_a").GetDouble(), row.Governing.AlphaA);
        }
    }

    [Theory]
    [InlineData("depot")]
    [InlineData("library-bowl")]
    [InlineData("warehouse-40")]
    public void The_stable_samples_pass_as_they_stand(string name)
    {
        var check = SiteCheck.Run(Samples.Load(name));

        Assert.DoesNotContain(check.Findings, finding => finding.Severity == Severity.Fail);
        Assert.True(check.Pass);
    }

    /// <summary>The formula passes step 19 with η near 3, by its 10 for π². The frame does not.</summary>
    [Fact]
    public void The_unstable_warehouse_fails_at_its_last_two_lifts_and_nowhere_else()
    {
        var check = SiteCheck.Run(Samples.Load("warehouse-unstable"));

        Assert.False(check.Pass);
        Assert.Equal([("4.2.2", 19), ("4.2.2", 19), ("4.2.2", 20), ("4.2.2", 20)],
            check.Findings.Where(f => f.Severity == Severity.Fail).Select(f => (f.Clause, f.Step ?? 0)));
    }
}
