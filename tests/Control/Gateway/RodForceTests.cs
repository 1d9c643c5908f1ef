using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

public class RodForceTests
{
    /// <summary>Of 200 kN expected, less 3 kN of doubt.</summary>
    [Theory]
    [InlineData(false, 177, Cause.None)]
    [InlineData(false, 176.9, Cause.ForceMismatch)]
    [InlineData(true, 157, Cause.None)]
    [InlineData(true, 156.9, Cause.ForceMismatch)]
    [InlineData(false, double.NaN, Cause.ForceMismatch)]
    public void A_jack_may_carry_10_percent_too_little_or_20_by_hand(bool manual, double loadKn, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("C4", report => report with { LoadKn = loadKn });
        Array.Fill(guard.Forces.DoubtKn, 3);
        guard.Move = guard.Move with { Manual = manual };

        guard.Run(2000).Shows(cause, "C4");
    }

    [Fact]
    public void Forces_must_disagree_for_over_a_second_without_a_break()
    {
        var guard = HandGuard.Ready(Sites.Depot);
        guard.Set("B2", Light).Run(1000).Set("B2", report => report with { LoadKn = 200 }).Step();

        guard.Set("B2", Light).Run(1000).Shows(Cause.None);
        guard.Run(1).Shows(Cause.ForceMismatch, "B2");
    }

    [Theory]
    [InlineData(true, Direction.Down, Cause.ForceMismatch)]
    [InlineData(true, Direction.Hold, Cause.None)]
    [InlineData(false, Direction.Up, Cause.None)]
    public void Forces_are_judged_while_a_free_slab_moves(bool hangsFree, Direction moving, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("B2", Light);
        guard.Move = guard.Move with { HangsFree = hangsFree, Moving = moving };

        guard.Run(2000).Shows(cause, "B2");
    }

    [Theory]
    [InlineData("B3", 0.6, Cause.ForceMismatch, "B2")]
    [InlineData("B3", 0.61, Cause.SensorSuspect, "B3")]
    [InlineData("A2", -0.61, Cause.SensorSuspect, "A2")]
    [InlineData("B2", 0.61, Cause.SensorSuspect, "B2")]
    [InlineData("C3", 1.4, Cause.ForceMismatch, "B2")]
    public void A_wrong_force_is_blamed_on_a_doubtful_sensor_there_or_next_door(string liar, double offMm, Cause cause, string blamed)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("B2", Light).Set(liar, report => report with { MismatchMm = offMm });

        guard.Run(1050).Shows(cause, blamed);
    }

    [Theory]
    [InlineData(0, 0, Cause.Overload, "B2")]
    [InlineData(0.8, -0.9, Cause.SensorSuspect, "B1")]
    [InlineData(-0.9, 0.8, Cause.SensorSuspect, "B2")]
    [InlineData(0.8, 0.8, Cause.SensorSuspect, "B2")]
    public void An_overload_is_blamed_on_the_most_doubtful_sensor(double ownMm, double neighboursMm, Cause cause, string blamed)
    {
        var guard = HandGuard.Ready(Sites.Depot)
            .Set("B2", report => report with { Trip = new(Cause.Overload, 230, 220), MismatchMm = ownMm })
            .Set("B1", report => report with { MismatchMm = neighboursMm });

        guard.Step().Shows(cause, blamed);
        Assert.Equal(cause == Cause.Overload ? -1 : Sites.Depot.Index("B2"), guard.First.Other);
    }

    /// <summary>On a slab of 10 kN/mm, a wire that is 1 mm out hides 10 kN: a quarter of 40.</summary>
    [Theory]
    [InlineData(240, Cause.SensorSuspect)]
    [InlineData(240.1, Cause.Overload)]
    public void A_wire_is_not_blamed_for_a_load_that_its_error_is_too_small_to_cause(double loadKn, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot)
            .Set("B2", report => report with { Trip = new(Cause.Overload, loadKn, 220), LoadKn = loadKn, MismatchMm = -1 });
        Array.Fill(guard.Forces.OwnKnPerMm, 10);

        guard.Step().Shows(cause, "B2");
    }

    [Theory]
    [InlineData(200, false, 223)]
    [InlineData(200, true, 243)]
    [InlineData(580, false, 570)]
    public void Overload_is_110_percent_of_expected_or_120_by_hand_and_never_over_the_most(double expectedKn, bool manual, double tripKn)
    {
        var forces = new RodForces(Sites.Depot);
        (forces.ExpectedKn[0], forces.DoubtKn[0], forces.MostKn[0]) = (expectedKn, 3, 570);

        Assert.Equal(tripKn, forces.TripKn(0, manual), 1e-9);
    }

    [Theory]
    [InlineData(Direction.Down, Cause.None)]
    [InlineData(Direction.Up, Cause.ForceMismatch)]
    public void Rods_that_were_light_before_a_move_may_stay_so_only_going_down(Direction moving, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot).Set("B2", Light);
        guard.Move = guard.Move with { Moving = Direction.Hold };
        guard.Step();

        guard.Move = guard.Move with { Moving = moving };

        guard.Run(2000).Shows(cause, "B2");
    }

    private static Report Light(Report report) => report with { LoadKn = 100 };
}
