using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator.Tests;

public class RandomCommandTests
{
    /// <summary>A lapsed jog's lease, the permit's way to the column, and the contactor.</summary>
    private const int StoppingMs = 500;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 16)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Whatever_is_pressed_and_when_nothing_moves_unasked_no_limit_is_passed_and_no_loaded_rod_is_released(int seed)
    {
        var dice = new Dice(seed);
        var lift = new Lift(RandomSites.Make(dice, 60), new SimulationOptions { Plant = new() { Seed = seed } }).WorkTo(Phase.Rig);
        var askedUntilMs = lift.Simulation.NowMs;

        // Follows the commands that were taken, the crew's among them, and not what the supervisor says of itself.
        lift.Simulation.Happened += happening =>
        {
            if (happening is not LiftEvent.Commanded { Reply.Accepted: true, Command: var command })
                return;
            var nowMs = lift.Simulation.NowMs;
            askedUntilMs = command switch
            {
                Command.Start or Command.Level or Command.LowerBack or Command.LiftClear or Command.Nudge => long.MaxValue,
                Command.Jog => nowMs + StoppingMs,
                Command.Stop => Math.Min(askedUntilMs, nowMs + 150),
                _ => askedUntilMs,
            };
            if (command is Command.Confirm { Chore: Chore.RodsReleased })
                Assert.All(lift.Site.Grid.Columns,
                    column => Assert.InRange(lift.Plant.RodKn(column.Index), 0, 0.01 * lift.Site.Jacks.CapacityKn));
        };

        for (var turn = 0; turn < 400 && lift.Activity.Phase != Phase.Done; turn++)
        {
            lift.Simulation.CrewRole = dice.Chance(0.3) ? CrewRole.Chores : CrewRole.Readings;
            var command = Draw(dice, lift.Site);
            if (lift.Simulation.Execute(command, "operator")!.Accepted && command is Command.HoldJog)
                askedUntilMs = lift.Simulation.NowMs + StoppingMs;
            for (var beats = dice.Chance(0.7) ? dice.Below(10) : dice.Below(150); beats > 0; beats--)
            {
                lift.Wait(0.1);
                if (command is Command.Jog && lift.Simulation.Execute(new Command.HoldJog(), "operator")!.Accepted)
                    askedUntilMs = lift.Simulation.NowMs + StoppingMs;
                Assert.True(lift.Plant.PoweredMs <= askedUntilMs,
                    $"After {command}, a motor ran {lift.Plant.PoweredMs - askedUntilMs} ms unasked.");

                // When a move has ended, whatever asked for it is spent.
                if (lift.Activity.State is not (RunState.Running or RunState.Manual))
                    askedUntilMs = Math.Min(askedUntilMs, lift.Simulation.NowMs + 150);
            }
        }

        Assert.Null(lift.Judge.Violation());
        Assert.Contains(lift.Events, happening => happening is LiftEvent.PhaseBegan { Phase: Phase.Lift });
        Assert.Empty(lift.Events.OfType<LiftEvent.Tripped>().Select(trip => trip.Alarm.Message));
        lift.Wait(2).Simulation.Execute(new Command.Start(), "operator");
        lift.AssertFinishes();
    }

    private static Command Draw(Dice dice, Site site)
    {
        string Column() => dice.Chance(0.03) ? "Z9" : dice.Pick(site.Grid.Columns).Id;
        return dice.Below(20) switch
        {
            < 6 => new Command.Start(),
            < 9 => new Command.Stop(),
            < 13 => new Command.Jog([.. Enumerable.Range(0, dice.Below(4)).Select(_ => Column())], (Direction)(dice.Below(3) - 1)),
            13 => new Command.Level(),
            14 => dice.Chance(0.3) ? dice.Pick<Command>([new Command.LowerBack(), new Command.LiftClear()]) : new Command.EndJog(),
            15 => dice.Pick<Command>([new Command.Reset(), new Command.Acknowledge(), new Command.HoldJog(), new Command.Nudge(Column())]),
            16 => new Command.EnterRise(Column(), dice.Between(0, 80)),
            17 => new Command.Confirm(Chore.RodsReleased),
            _ => new Command.Confirm(dice.Pick(Enum.GetValues<Chore>()), dice.Chance(0.5) ? Column() : null, dice.Between(0, 50)),
        };
    }
}
