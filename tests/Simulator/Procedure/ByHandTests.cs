using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

public class ByHandTests
{
    [Theory]
    [InlineData(Direction.Up)]
    [InlineData(Direction.Down)]
    public void A_jog_moves_the_chosen_columns_and_no_others(Direction direction)
    {
        var lift = Paused(Sites.ShortDepot);
        var beforeMm = Enumerable.Range(0, 12).Select(lift.Plant.ScrewMm).ToArray();

        lift.Jog(direction, 5, "A1", "B1").Do(new Command.EndJog()).Wait(1);

        Assert.All(lift.Site.Grid.Columns, column => Assert.Equal(
            column.Id is "A1" or "B1" ? (int)direction : 0, Math.Sign(lift.Plant.ScrewMm(column.Index) - beforeMm[column.Index])));
    }

    [Theory]
    [InlineData("depot", "B2", Direction.Up, 10)]
    [InlineData("depot", "A1", Direction.Down, 10)]
    [InlineData("library-bowl", "B3", Direction.Up, 5)]
    [InlineData("library-bowl", "B2", Direction.Down, 5)]
    public void A_jog_held_for_ever_stops_by_itself_inside_the_limits(string name, string column, Direction direction, double limitMm)
    {
        var lift = Paused(RandomSites.Shorten(Sites.Load(name), 100));

        lift.Jog(direction, 120, column);

        Assert.Equal(RunState.Stopped, lift.Activity.State);
        Assert.InRange(lift.Judge.WorstMm, 1, limitMm - 1.5);
        Assert.InRange(lift.Judge.WorstReverseBowlMm, 0, 0.05);
    }

    [Fact]
    public void Under_osha_at_most_fourteen_jacks_are_moved_by_hand()
    {
        var jacks = Sites.Library.Jacks with { CapacityKn = 900 };
        var lift = Paused(Sites.ShortLibrary with { Mode = LiftMode.Level, BowlDepthMm = [], Osha = true, Jacks = jacks });
        var ids = lift.Site.Grid.Columns.Select(column => column.Id).ToArray();

        Assert.Contains("At most 14", lift.Refused(new Command.Jog(ids[..15], Direction.Up)), StringComparison.Ordinal);
        lift.Do(new Command.Jog(ids[..14], Direction.Up));
    }

    [Fact]
    public void A_stopped_lift_stands_still_and_resumes_at_a_start()
    {
        var lift = Paused(Sites.ShortDepot);

        lift.AssertNoMotorRunsFor(60);

        Assert.Equal("stopped", lift.Activity.Name);
        lift.Do(new Command.Start()).AssertFinishes();
    }

    [Fact]
    public void A_lift_does_not_resume_with_other_heights_than_it_stopped_with_until_a_person_has_looked()
    {
        var lift = Paused(Sites.ShortDepot);

        // Slips too small to trip one by one.
        for (var slip = 0; slip < 4; slip++)
        {
            lift.Plant.Inject(lift.Fault("jack-slip", "A1", 0.3));
            lift.Wait(1);
        }

        Assert.Contains("A1 reads -1.", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        lift.Do(new Command.Confirm(Chore.PositionChecked)).Do(new Command.Start());
    }

    [Fact]
    public void A_slab_left_hanging_is_timed_and_after_a_quarter_of_an_hour_the_crew_is_advised()
    {
        var lift = Paused(Sites.ShortDepot).Wait(14 * 60);
        Assert.DoesNotContain(lift.Screen.Warnings, warning => warning.Kind == "hanging");

        lift.Wait(61);

        Assert.Equal(903, lift.Screen.HangingS!.Value, 1.0);
        Assert.Matches(@"prop it: \d+ towers", lift.Screen.Warnings.Single(warning => warning.Kind == "hanging").Remedy.En);
    }

    [Theory]
    [InlineData("depot")]
    [InlineData("library-bowl")]
    public void A_slab_is_lowered_back_on_to_its_bed_and_can_be_lifted_again(string name)
    {
        var lift = Paused(RandomSites.Shorten(Sites.Load(name), 100));

        lift.Do(new Command.LowerBack()).RunUntilIdle();

        Assert.All(lift.RiseMm, riseMm => Assert.Equal(0, riseMm, 0.01));
        Assert.All(lift.Site.Grid.Columns, column => Assert.Equal(0, lift.Plant.RodKn(column.Index)));
        lift.AssertFinishes();
    }

    [Fact]
    public void A_slab_is_lowered_to_its_last_pins_only_after_the_new_ones_are_out()
    {
        var lift = new Lift(Sites.TwoStrokes).WorkTo(Phase.Preload, step: 2);
        var parkedMm = lift.RiseMm;
        lift.WorkTo(Phase.SetDown, step: 2).Wait(2);

        Assert.Contains("pins are under the slab", lift.Refused(new Command.LowerBack()), StringComparison.Ordinal);
        lift.Do(new Command.Confirm(Chore.PinsOut)).Do(new Command.LowerBack()).RunUntilIdle();

        Assert.All(lift.RiseMm.Zip(parkedMm), column => Assert.Equal(column.Second, column.First, 0.01));
        lift.AssertFinishes();
    }

    [Fact]
    public void A_slab_beyond_its_limit_allows_only_moves_that_bring_it_back()
    {
        var lift = new Lift(Sites.ShortDepot, new PlantSettings { BounceHz = 0 }, "jack-slip:A2@40=18");
        Assert.Equal("support-lost", lift.AssertStops().Kind);
        var a2 = lift.Index("A2");
        double OutMm() => lift.RiseMm[lift.Index("A1")] - lift.RiseMm[a2];
        var (worstMm, outMm) = (lift.Judge.WorstMm, OutMm());
        Assert.True(outMm > 10);

        Assert.Contains("The cause has not gone", lift.Refused(new Command.Reset()), StringComparison.Ordinal);
        lift.Do(new Command.EnterRise("A2", lift.RiseMm[a2])).Wait(1).Do(new Command.Reset()).Wait(1);
        lift.Do(new Command.Confirm(Chore.WedgesOut));

        Assert.Contains("out of step", lift.Refused(new Command.Start()), StringComparison.Ordinal);
        Assert.Contains("only moves that reduce", lift.Refused(new Command.Jog(["A2"], Direction.Down)), StringComparison.Ordinal);
        Assert.Contains("only moves that reduce", lift.Refused(new Command.Jog(["A3"], Direction.Up)), StringComparison.Ordinal);
        lift.Jog(Direction.Up, 5, "A2").Do(new Command.EndJog()).Wait(2);
        Assert.InRange(OutMm(), 10, outMm - 1);

        lift.Do(new Command.Level()).RunUntilIdle();
        Assert.InRange(lift.RiseMm.Max() - lift.RiseMm.Min(), 0, 1);
        Assert.Equal(worstMm, lift.Judge.WorstMm, 0.05);
        lift.Do(new Command.Start());
    }

    private static Lift Paused(Site site) => new Lift(site).WorkToRise(40).Do(new Command.Stop()).Wait(2);
}
