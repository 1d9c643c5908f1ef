using LiftControl.Core;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

public class CampaignTests
{
    [Fact]
    public void A_short_campaign_is_clean_and_any_of_its_runs_can_be_repeated_alone()
    {
        var result = new Campaign(30, Seed: 11).Run();

        Assert.Empty(result.Runs.Where(run => run.Failed || run.RightColumn == false));
        Assert.Equal(result.Runs[16], new Campaign(1, Seed: 11, First: 17).Run().Runs[0]);
    }

    [Theory]
    [InlineData(Sabotage.CrossCheck, FaultKind.SensorDrift)]
    [InlineData(Sabotage.Expiry, FaultKind.BrokerRestart)]
    [InlineData(Sabotage.Ceiling, null)]
    public void With_a_safeguard_defeated_runs_fail_that_pass_with_it(Sabotage sabotage, FaultKind? kind)
    {
        RunResult Play(int run, Sabotage defeated) => new Campaign(1, Site: Sites.Library, First: run, Sabotage: defeated).Run().Runs[0];

        var failing = Enumerable.Range(1, 1000)
            .Where(run => Scenario.Draw(1, run, Sites.Library).Fault?.Fault.Kind == kind)
            .First(run => Play(run, sabotage).Failed);

        Assert.False(Play(failing, Sabotage.None).Failed);
    }

    /// <summary>A slack column in set-down, a slab weighed while snagged, and a trip in the middle of a nudge.</summary>
    [Theory]
    [InlineData(2113)]
    [InlineData(4214)]
    [InlineData(4295)]
    public void The_hardest_recoveries_finish(int run) => Assert.Null(new Campaign(1, First: run).Run().Runs[0].Violation);

    [Theory]
    [InlineData(4755, "a snag under a fast jack on short rods stops within the jack's capacity")]
    [InlineData(7815, "so does one whose load cell reads low")]
    [InlineData(8777, "a bowl that is freed from a snag jumps by less than its limit")]
    [InlineData(9803, "a slab that was weighed bent by a lying sensor is weighed again")]
    [InlineData(9818, "a column that the bowl leaves no load still takes up its slack")]
    [InlineData(3307, "a wire that was stuck before its datum is measured when the reset asks")]
    [InlineData(4428, "one link too slow for any permit is named")]
    public void Rare_draws_end_well(int run, string what)
    {
        var result = new Campaign(1, Seed: 2, First: run).Run().Runs[0];

        Assert.False(result.Failed || result.RightColumn == false, $"Not so that {what}: {result.Violation ?? result.Cause?.Message.En}");
    }

    [Fact]
    public void One_run_in_five_has_no_fault_and_every_kind_comes_up()
    {
        var kinds = Enumerable.Range(1, 2000).Select(run => Scenario.Draw(1, run, Sites.Depot).Fault?.Fault.Kind).ToArray();

        Assert.InRange(kinds.Count(kind => kind is null), 340, 460);
        Assert.Equal(FaultType.All.Length, kinds.OfType<FaultKind>().Distinct().Count());
    }

    [Theory]
    [InlineData("sensor-drift:B2@300=1.5", FaultKind.SensorDrift, 5, 1.5, 300, null)]
    [InlineData("sensor-jump:a1@12.5=-8", FaultKind.SensorJump, 0, -8, 12.5, null)]
    [InlineData("link-loss@0", FaultKind.LinkLoss, null, 0.3, 0, null)]
    [InlineData("jack-stall@set-down+4", FaultKind.JackStall, 5, 0, 4, Phase.SetDown)]
    public void A_fault_is_read_as_it_is_typed_and_written_back(string text, FaultKind kind, int? column, double value, double after,
        Phase? phase)
    {
        var planned = PlannedFault.Parse(text, Sites.Depot.Grid);

        Assert.Equal(new PlannedFault(new(kind, column, value), after, phase), planned);
        Assert.Equal(planned, PlannedFault.Parse(planned.ToText(Sites.Depot.Grid), Sites.Depot.Grid));
    }

    [Theory]
    [InlineData("jack-stal:B2@30", "no fault 'jack-stal'")]
    [InlineData("jack-stall:Z9@30", "no column 'Z9'")]
    [InlineData("jack-stall:B2", "not a fault")]
    [InlineData("jack-stall:B2@30=2", "takes no value")]
    [InlineData("link-loss@30=2", "takes 0 to 1")]
    [InlineData("estop@landing+2", "no phase 'landing'")]
    public void A_mistyped_fault_is_refused_with_what_is_allowed(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<BadInputException>(() => PlannedFault.Parse(text, Sites.Depot.Grid)).Message,
            StringComparison.Ordinal);
}
