using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Control.Tests.Column;

public class JackDriveTests
{
    /// <summary>The height sensor's.</summary>
    private const double NoiseMm = 0.03;

    public static TheoryData<DriveKind, double, Direction> Jacks => new()
    {
        { DriveKind.Contactor, 0.525, Direction.Up },
        { DriveKind.Contactor, 0.525, Direction.Down },
        { DriveKind.Contactor, 5, Direction.Up },
        { DriveKind.Variable, 1, Direction.Up },
        { DriveKind.Variable, 5, Direction.Down },
    };

    [Theory]
    [MemberData(nameof(Jacks))]
    public void A_jack_stops_itself_at_its_ceiling_or_floor_with_room_to_coast(DriveKind drive, double speedMmS, Direction direction)
    {
        var column = HandColumn.Ready(speedMmS, drive).Start(direction, permit => permit with { HeightBoundMm = (int)direction * 10 });

        StopsShortOf(10, column, drive, speedMmS);
    }

    [Theory]
    [MemberData(nameof(Jacks))]
    public void On_slack_rods_it_stops_at_its_bound_on_the_screw(DriveKind drive, double speedMmS, Direction direction)
    {
        var column = HandColumn.Ready(speedMmS, drive, loadKn: 0)
            .Start(direction, permit => permit with { ScrewBoundMm = (int)direction * 10 });

        StopsShortOf(10, column, drive, speedMmS);
    }

    [Theory]
    [InlineData(Direction.Up, 200.1, true)]
    [InlineData(Direction.Up, 200, false)]
    [InlineData(Direction.Down, 199.9, true)]
    [InlineData(Direction.Down, 200, false)]
    public void It_stops_at_its_bound_on_the_load(Direction direction, double boundKn, bool runs) =>
        Assert.Equal(runs, HandColumn.Ready().Start(direction, permit => permit with { LoadBoundKn = boundKn }).Outputs.SpeedShare > 0);

    [Theory]
    [InlineData(0.81, Direction.Up)]
    [InlineData(0.8, Direction.Hold)]
    public void A_stopped_motor_waits_for_the_room_that_the_permit_names(double roomMm, Direction motor)
    {
        var column = HandColumn.Ready().Start(Direction.Up, permit => permit with { HeightBoundMm = roomMm, RestartMm = 0.8 });

        Assert.Equal(motor, column.Outputs.Motor);
    }

    [Fact]
    public void A_variable_drive_keeps_to_the_permits_speed()
    {
        var column = HandColumn.Ready(drive: DriveKind.Variable).Start(Direction.Up, permit => permit with { SpeedShare = 0.4 });

        Assert.Equal(0.4, column.Run(30_000).Outputs.SpeedShare);
        Assert.Equal(1, column.Report.Pace, 1e-9);
    }

    [Fact]
    public void A_variable_drive_is_not_started_until_400_ms_after_its_main_contactor_has_closed()
    {
        var column = HandColumn.Running(drive: DriveKind.Variable);
        column.Connected = false;
        column.Run(400).Connected = true;
        while (!column.Inputs.MainClosed)
            column.Step();

        Assert.Equal(Direction.Hold, column.Run(350).Outputs.Motor);
        Assert.Equal(Direction.Up, column.Step().Outputs.Motor);
    }

    /// <summary>One that has only just woken under its slab has four in hand, and earns 264 in the hour.</summary>
    [Theory]
    [InlineData(600, 300)]
    [InlineData(0, 268)]
    public void A_contactor_is_not_started_more_than_its_300_times_in_an_hour_whatever_the_permits_ask(int restedS, int most)
    {
        var column = HandColumn.Ready().Run(1000 * restedS).Start(Direction.Up);
        var starts = 1;
        for (var seconds = 0; seconds < 3600; seconds++)
        {
            column.Terms = column.Terms with { SpeedShare = 0 };
            column.Run(500).Terms = column.Terms with { SpeedShare = 1 };
            starts += column.Run(500).Outputs.Motor == Direction.Up ? 1 : 0;
        }

        column.Shows(Cause.None);
        Assert.InRange(starts, most - 5, most);
    }

    [Fact]
    public void A_bound_that_is_no_number_moves_nothing()
    {
        Func<Permit, Permit>[] spoilers =
        [
            permit => permit with { HeightBoundMm = double.NaN },
            permit => permit with { ScrewBoundMm = double.NaN },
            permit => permit with { LoadBoundKn = double.NaN },
            permit => permit with { RestartMm = double.NaN },
        ];

        Assert.All(spoilers, spoil => Assert.Equal(0, HandColumn.Ready().Start(Direction.Up, spoil).Run(500).Inputs.ScrewMm));
    }

    [Fact]
    public void The_watchdog_pin_changes_with_every_step()
    {
        var column = HandColumn.Running();

        Assert.All(Enumerable.Range(0, 4), _ => Assert.NotEqual(column.Outputs.Watchdog, column.Step().Outputs.Watchdog));
    }

    /// <summary>A real jack runs on for 130 ms of contactor and coast. A variable drive arrives at a tenth of its speed.</summary>
    private static void StopsShortOf(double boundMm, HandColumn column, DriveKind drive, double speedMmS)
    {
        var arrivingMmS = drive == DriveKind.Variable ? speedMmS / 10 : speedMmS;

        column.Run(25_000).Shows(Cause.None);

        Assert.Equal(Direction.Hold, column.Outputs.Motor);
        Assert.InRange(boundMm - Math.Abs(column.Inputs.ScrewMm), (0.13 * arrivingMmS) - NoiseMm, (0.3 * arrivingMmS) + 0.05);
    }

    [Fact]
    public void A_running_motor_goes_on_into_room_that_a_stopped_one_would_wait_for()
    {
        var column = HandColumn.Running();

        column.Terms = column.Terms with { RestartMm = 2, ScrewBoundMm = 1 };

        Assert.Equal(Direction.Up, column.Step().Outputs.Motor);
    }

    [Fact]
    public void A_variable_drive_slows_to_close_its_room_in_half_a_second() => Assert.Equal(0.4,
        HandColumn.Ready(speedMmS: 2, DriveKind.Variable).Start(Direction.Up, permit => permit with { ScrewBoundMm = 0.4 })
            .Outputs.SpeedShare, 1e-9);

    [Fact]
    public void Each_report_has_the_next_serial()
    {
        var column = HandColumn.Ready();

        Assert.Equal(column.Report.Serial + 1, column.Step().Report.Serial);
    }
}
