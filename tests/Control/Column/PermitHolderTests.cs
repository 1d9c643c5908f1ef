using LiftControl.Core.Protocol;

namespace LiftControl.Control.Tests.Column;

public class PermitHolderTests
{
    [Theory]
    [InlineData(true, 0, true)]
    [InlineData(true, 1, false)]
    [InlineData(false, 0, false)]
    public void A_permit_that_tells_a_running_motor_to_stay_is_acted_on_at_once(bool running, double speedShare, bool atOnce)
    {
        var column = running ? HandColumn.Running() : HandColumn.Ready().PowerUp();

        Assert.Equal(atOnce, column.Controller.Receive(column.Answer() with { SpeedShare = speedShare }, column.NowMs));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(300)]
    [InlineData(1000)]
    public void A_permit_lasts_its_expiry_from_the_report_that_it_answers(int expiryMs)
    {
        var column = HandColumn.Ready().Start(Direction.Up, permit => permit with { ExpiryMs = expiryMs });
        column.Connected = false;

        Assert.Equal((Direction.Up, true), (column.Run(expiryMs - 50).Outputs.Motor, column.Outputs.Main));
        Assert.Equal((Direction.Hold, false), (column.Run(1).Outputs.Motor, column.Outputs.Main));
        column.Shows(Cause.None);
    }

    [Theory]
    [InlineData(300, true)]
    [InlineData(301, false)]
    [InlineData(0, true)]
    [InlineData(-1, false)]
    public void A_permit_is_taken_only_within_its_expiry_and_never_from_the_future(int ageMs, bool taken)
    {
        var column = HandColumn.Running();
        var stop = column.Answer() with { Power = false };

        Assert.Equal(taken, column.Controller.Receive(stop, stop.EchoMs + ageMs));
    }

    [Fact]
    public void Permits_for_another_boot_move_nothing()
    {
        var column = HandColumn.Ready();
        column.Terms = column.Terms with { Boot = HandColumn.Boot + 1 };

        column.Start(Direction.Up).Run(1000);

        Assert.Equal((0, false), (column.Inputs.ScrewMm, column.Outputs.Main));
    }

    [Theory]
    [InlineData(-1, 1, HandColumn.Gateway, false)]
    [InlineData(0, -1, HandColumn.Gateway, false)]
    [InlineData(0, 0, HandColumn.Gateway, false)]
    [InlineData(0, 1, HandColumn.Gateway, true)]
    [InlineData(0, 1, HandColumn.Gateway + 1, false)]
    [InlineData(1, -5, HandColumn.Gateway + 1, true)]
    public void Only_a_newer_permit_replaces_the_one_held(int laterEchoMs, int laterSerial, uint gateway, bool taken)
    {
        var column = HandColumn.Running();
        var held = column.Answer();
        column.Controller.Receive(held, column.NowMs);

        var stop = held with { Power = false, EchoMs = held.EchoMs + laterEchoMs, Serial = held.Serial + laterSerial, Gateway = gateway };

        Assert.Equal(taken, column.Controller.Receive(stop, column.NowMs + 10));
    }

    [Fact]
    public void A_permit_that_a_stop_overtook_does_not_start_the_motor_again()
    {
        var column = HandColumn.Running();
        var run = column.Answer();
        column.Controller.Receive(column.Answer() with { Power = false }, column.NowMs);
        column.Connected = false;

        column.Controller.Receive(run, column.NowMs);

        Assert.Equal((Direction.Hold, false), (column.Step().Outputs.Motor, column.Outputs.Main));
    }

    [Theory]
    [InlineData(Direction.Up, 1, 0)]
    [InlineData(Direction.Down, 1, 0)]
    [InlineData(Direction.Down, 0, 1)]
    public void A_new_epoch_or_a_new_gateway_begins_after_400_ms_at_rest(Direction next, uint epochs, uint gateways)
    {
        var column = HandColumn.Running();
        var farMm = (int)next * HandColumn.Far;
        column.Terms = column.Terms with
        {
            Epoch = column.Terms.Epoch + epochs,
            Gateway = HandColumn.Gateway + gateways,
            Direction = next,
            HeightBoundMm = farMm,
            ScrewBoundMm = farMm,
            LoadBoundKn = farMm,
        };

        Assert.Equal((Direction.Hold, false), (column.Run(399).Outputs.Motor, column.Report.Still));
        Assert.Equal((Direction.Hold, true), (column.Run(1).Outputs.Motor, column.Report.Still));
        Assert.Equal(column.Terms.Epoch, column.Report.Epoch);
        Assert.Equal((next, false), (column.Step().Outputs.Motor, column.Report.Still));
    }

    [Fact]
    public void An_epoch_has_one_direction_even_after_a_rest()
    {
        var column = HandColumn.Running();
        var up = column.Terms;
        column.Terms = up with { Direction = Direction.Hold };
        column.Run(1000).Terms = up with { Direction = Direction.Down };
        Assert.Equal(Direction.Hold, column.Step().Outputs.Motor);

        column.Terms = column.Terms with { HeightBoundMm = -100, ScrewBoundMm = -100, LoadBoundKn = 0 };
        Assert.Equal(Direction.Hold, column.Run(1000).Outputs.Motor);

        column.Terms = up;
        Assert.Equal(Direction.Up, column.Step().Outputs.Motor);
    }

    [Fact]
    public void A_column_echoes_a_gateway_that_cannot_address_it_yet_but_adopts_nothing()
    {
        var column = HandColumn.Ready();
        column.Connected = false;
        column.Run(400);

        Assert.Equal((9u, 20, 0u), Hear(column, gateway: 9, stampMs: 20));
        Assert.Equal((9u, 70, 0u), Hear(column, gateway: 9, stampMs: 70));
        Assert.Equal((9u, 70, 0u), Hear(column, gateway: 9, stampMs: 69));
        Assert.Equal(0u, column.Report.Reference);
    }

    [Fact]
    public void A_stray_frame_does_not_change_the_echo_while_a_permit_is_live()
    {
        var column = HandColumn.Running();
        column.Connected = false;

        Assert.Equal((HandColumn.Gateway, column.Report.EchoMs, column.Terms.Epoch), Hear(column, gateway: 9, stampMs: 1_000_000));
    }

    private static (uint Gateway, long EchoMs, uint Epoch) Hear(HandColumn column, uint gateway, long stampMs)
    {
        column.Controller.Receive(new() { Gateway = gateway, StampMs = stampMs, Epoch = 1, ExpiryMs = 300 }, column.NowMs);
        return (column.Step().Report.Gateway, column.Report.EchoMs, column.Report.Epoch);
    }
}
