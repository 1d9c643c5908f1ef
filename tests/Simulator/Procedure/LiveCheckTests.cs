using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

public class LiveCheckTests
{
    [Fact]
    public void A_reading_that_nobody_has_taken_is_missing_and_one_that_is_old_goes_missing()
    {
        var lift = new Lift(Sites.ShortDepot);
        Assert.Equal((null, null, null), (lift.Screen.Wind, lift.Screen.Plumb, lift.Screen.Drift));

        lift.WorkTo(Phase.Preload).Simulation.CrewRole = CrewRole.Hands;
        lift.Do(new Command.EnterReading(Gauge.Wind, 4)).Wait(29 * 60);
        Assert.Equal((4, "operator"), (lift.Screen.Wind!.Value, lift.Screen.Wind.EnteredBy));
        lift.Wait(61);

        Assert.Null(lift.Screen.Wind);
        Assert.Contains(lift.Screen.Warnings, warning => warning.Kind == "no-wind");
    }

    [Fact]
    public void Live_eta_follows_the_slab_and_the_wind_and_meets_the_checked_figure_at_the_checked_wind()
    {
        var site = Sites.Depot with { Jacks = Sites.TwoStrokes.Jacks };
        var lift = new Lift(site).WorkToRise(300);
        lift.Simulation.CrewRole = CrewRole.Hands;
        double EtaAt(double windMS) => lift.Do(new Command.EnterReading(Gauge.Wind, windMS)).Wait(1).Screen.Eta!.Value;
        var (calm, windy) = (EtaAt(0), EtaAt(16.97));

        lift.RunUntil(() => lift.RiseMm.Min() >= 1395);

        // The independent calculation of the depot's first step gives 1.0405, at the top of its travel.
        Assert.True(calm < windy && windy < EtaAt(16.97));
        Assert.Equal(1.0405, lift.Screen.Eta!.Value, 0.0002);
    }

    [Fact]
    public void The_forces_that_measured_differences_cause_are_shown()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30).Do(new Command.Stop()).Wait(2).Do(new Command.Level()).RunUntilIdle();

        lift.Jog(Direction.Up, 12, "B2").Do(new Command.EndJog()).Wait(2);

        // By appendix 1, B2 of the depot takes 7.4 kN for each millimetre that it leads by.
        var columns = lift.Screen.Columns;
        var leadMm = columns[5].RiseMm - lift.Site.Grid.NeighboursOf(5).Average(other => columns[other].RiseMm);
        Assert.True(leadMm > 4);
        Assert.Equal(7.4, columns[5].DifferenceForceKn / leadMm, 0.5);
    }

    [Fact]
    public void A_difference_is_warned_of_before_it_trips()
    {
        var lift = new Lift(Sites.ShortDepot).WorkToRise(30).Do(new Command.Stop()).Wait(2);
        lift.Jog(Direction.Up, 60, "A1").Wait(3);
        Assert.DoesNotContain(lift.Screen.Warnings, warning => warning.Kind == "difference");

        // The warning is at 7 mm and the trip at 8.7. The level finds A1 further up than the jog meant it to go.
        var read = new Command.EnterLevels(new Dictionary<string, double> { ["A1"] = lift.Screen.Columns[1].RiseMm + 8.2 });
        lift.Refused(read);
        lift.Do(read with { ReadAgain = true }).Wait(1);

        Assert.Null(lift.Screen.Trip);
        Assert.Equal("A1", lift.Screen.Warnings.Single(warning => warning.Kind == "difference").Column);
    }
}
