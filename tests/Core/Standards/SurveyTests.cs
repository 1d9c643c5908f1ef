using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Tables;

namespace LiftControl.Core.Tests.Standards;

public class SurveyTests
{
    /// <summary>A slab on its curve, but for one column.</summary>
    private static Survey Off(Site site, SurveyStage stage, string id, double byMm) =>
        new(site, 0, stage, [.. site.Grid.Columns.Select(column => 1800.1 - site.DepthMm(column.Index) + (column.Id == id ? byMm : 0))]);

    [Fact]
    public void The_sample_surveys_forces_are_within_a_thousandth()
    {
        using var file = File.OpenRead(Repository.PathOf("examples/depot-survey.csv"));
        var survey = new Survey(Samples.Depot, 2, SurveyStage.Lifting, ColumnLevels.ReadRises(file, "survey", Samples.Depot.Grid));
        var expected = Samples.Figures("depot-survey.forces");

        Assert.Equal(expected.Select(figures => figures.GetProperty("id").GetString()), survey.Columns.Select(column => column.Column.Id));
        foreach (var (figures, column) in expected.Zip(survey.Columns))
        {
            Samples.Close(figures.GetProperty("moment_x_knm").GetDouble(), column.Forces.MomentXKnm);
            Samples.Close(figures.GetProperty("moment_y_knm").GetDouble(), column.Forces.MomentYKnm);
            Samples.Close(figures.GetProperty("reaction_kn").GetDouble(), column.Forces.ReactionKn);
        }

        Assert.Equal(6.5, survey.WorstDifferenceMm);
    }

    [Theory]
    [InlineData(false, SurveyStage.Lifting, 10, "9.4.4")]
    [InlineData(false, SurveyStage.Parked, 5, "9.4.4")]
    [InlineData(false, SurveyStage.Seated, 5, "9.6.1")]
    [InlineData(true, SurveyStage.Lifting, 5, "9.4.4")]
    [InlineData(true, SurveyStage.Parked, 3, "9.4.4")]
    [InlineData(true, SurveyStage.Seated, 3, "9.6.1")]
    public void Each_stage_passes_at_its_limit_and_fails_past_it(bool bowl, SurveyStage stage, double limitMm, string clause)
    {
        var site = bowl ? Samples.Library : Samples.Depot;

        Assert.True(Off(site, stage, "A1", limitMm).Pass);
        Assert.True(Off(site, stage, "A1", -limitMm).Pass);
        Assert.False(Off(site, stage, "A1", -limitMm - 0.1).Pass);
        Assert.Equal((clause, Severity.Fail),
            Off(site, stage, "A1", limitMm + 0.1).Findings.Select(found => (found.Clause, found.Severity)).First());
    }

    [Fact]
    public void A_reverse_bowl_fails_even_within_the_limit()
    {
        var survey = Off(Samples.Library, SurveyStage.Lifting, "B3", 2.5);

        Assert.True(Off(Samples.Library, SurveyStage.Lifting, "B3", 2).Pass);
        Assert.Equal((false, 2.5), (survey.Pass, survey.WorstDifferenceMm));
        Assert.Contains(survey.Findings, finding => finding.Message.En == "Reverse bowl: interior column B3 is 0.5 mm above B2.");
    }

    [Fact]
    public void A_bowl_can_be_reversed_beside_an_omitted_column()
    {
        Grid grid = new([6, 6, 6], [6, 6], 1.5, ["B2"]);
        var site = Samples.Depot with
        {
            Grid = grid,
            Mode = LiftMode.Bowl,
            BowlDepthMm = [.. grid.Columns.Select(column => column.Id == "B3" ? 2.0 : 0)],
        };

        Assert.True(Off(site, SurveyStage.Lifting, "B3", 2).Pass);
        Assert.False(Off(site, SurveyStage.Lifting, "B3", 2.5).Pass);
    }

    [Fact]
    public void Only_the_osha_rules_limit_a_tilt()
    {
        double[] tilted = [.. Samples.Depot.Grid.Columns.Select(column => 4.3 * column.Line)];

        Assert.True(new Survey(Samples.Depot, 0, SurveyStage.Lifting, tilted).Pass);
        Assert.False(new Survey(Samples.Depot with { Osha = true }, 0, SurveyStage.Lifting, tilted).Pass);
    }
}
