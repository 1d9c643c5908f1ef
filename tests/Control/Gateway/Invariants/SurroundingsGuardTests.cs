using LiftControl.Core.Protocol;

namespace LiftControl.Control.Tests.Gateway;

public class SurroundingsGuardTests
{
    [Fact]
    public void Wind_that_has_been_answered_no_longer_trips_however_it_grows_and_still_counts_as_an_excess()
    {
        var guard = HeadingForRest(report => report with { WindMS = 20 });

        guard.Set("A1", report => report with { WindMS = 40 }).Step().Shows(Cause.None);

        Assert.Equal(Cause.Wind, guard.Guard.Surroundings.Excess!.Value.Cause);
        Assert.Null(guard.Set("A1", report => report with { WindMS = 3 }).Step().Guard.Surroundings.Excess);
    }

    [Theory]
    [InlineData(45, 0, Cause.None)]
    [InlineData(45.1, 0, Cause.Plumb)]
    [InlineData(0, 45, Cause.None)]
    [InlineData(0, 45.1, Cause.Drift)]
    public void A_lean_or_a_drift_of_40_mm_trips_again_once_it_has_grown_by_5(double plumbMm, double driftMm, Cause cause) =>
        HeadingForRest(report => report with { PlumbMm = 40, DriftMm = 40 })
            .Set("A1", report => report with { PlumbMm = plumbMm, DriftMm = driftMm }).Step().Shows(cause, "A1");

    [Fact]
    public void What_was_within_its_limit_then_is_not_tolerated() =>
        HeadingForRest(report => report with { PlumbMm = 40 }).Set("A1", report => report with { WindMS = 20 }).Step().Shows(Cause.Wind);

    [Fact]
    public void Nothing_is_tolerated_once_the_slab_is_to_be_lifted_again()
    {
        var guard = HeadingForRest(report => report with { WindMS = 20 });

        guard.Move = guard.Move with { HeadsForRest = false };

        guard.Step().Shows(Cause.Wind);
    }

    [Fact]
    public void Of_several_excesses_the_wind_is_named()
    {
        var surroundings =
            HandGuard.Ready(Sites.Depot).Set("A1", report => report with { WindMS = 20, DriftMm = 40 }).Step().Guard.Surroundings;

        Assert.Equal((Cause.Wind, Cause.Wind), (surroundings.Excess!.Value.Cause, surroundings.Forbidding!.Value.Cause));
    }

    private static HandGuard HeadingForRest(Func<Report, Report> excess)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("A1", excess).Step();
        guard.Move = guard.Move with { HeadsForRest = true };
        guard.Guard.Surroundings.TolerateAsTheyAre();
        return guard.Reset();
    }
}
