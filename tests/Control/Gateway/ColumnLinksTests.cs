using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

public class ColumnLinksTests
{
    private const uint Gateway = 3;

    private static readonly Report First = new() { Boot = 7, Serial = 10, Gateway = Gateway, EchoMs = 1000, HeightMm = 1 };

    [Theory]
    [InlineData(7, 11, Gateway, 1000, Intake.Accepted)]
    [InlineData(7, 10, Gateway, 1000, Intake.Old)]
    [InlineData(7, 9, Gateway, 1050, Intake.Old)]
    [InlineData(7, 11, Gateway + 1, 1050, Intake.Unproven)]
    [InlineData(7, 11, 0, 0, Intake.Unproven)]
    [InlineData(7, 11, Gateway, 1100, Intake.Accepted)]
    [InlineData(7, 11, Gateway, 1101, Intake.Unproven)]
    [InlineData(8, 1, Gateway, 1001, Intake.Urgent)]
    [InlineData(8, 99, Gateway, 1000, Intake.Old)]
    public void Only_a_newer_report_that_echoes_this_gateway_is_believed(uint boot, long serial, uint gateway, long echoMs, Intake intake)
    {
        var links = Heard();
        var report = new Report { Boot = boot, Serial = serial, Gateway = gateway, EchoMs = echoMs, HeightMm = 2 };

        Assert.Equal(intake, links.Receive(0, report, 1100));
        Assert.Equal(intake is Intake.Accepted or Intake.Urgent ? 2 : 1, links[0].HeightMm);
    }

    [Fact]
    public void A_new_trip_is_urgent_once()
    {
        var links = Heard();

        Assert.Equal(Intake.Urgent, links.Receive(0, First with { Serial = 11, Trip = new(Cause.Stalled) }, 1100));
        Assert.Equal(Intake.Accepted, links.Receive(0, First with { Serial = 12, Trip = new(Cause.Stalled) }, 1150));
    }

    [Fact]
    public void A_report_is_as_old_as_the_permit_that_it_echoes_however_lately_it_came()
    {
        var links = Heard();
        links.Receive(0, First with { Serial = 11, EchoMs = 1050 }, 6000);

        Assert.Equal(4950, links.AgeMs(0, 6000));
    }

    [Theory]
    [InlineData(400, 1)]
    [InlineData(401, 2)]
    public void A_column_is_stale_after_the_expiry_and_two_cycles_or_if_never_heard(int ageMs, int stale) =>
        Assert.Equal(stale, Heard().CountStale(First.EchoMs + ageMs));

    [Fact]
    public void A_new_doubt_is_urgent_once_and_so_is_one_that_comes_with_a_restart()
    {
        var links = Heard();
        var doubting = First with { Serial = 11, Standing = Cause.HeightJump };

        Assert.Equal(Intake.Urgent, links.Receive(0, doubting, 1100));
        Assert.Equal(Intake.Accepted, links.Receive(0, doubting with { Serial = 12 }, 1150));
        Assert.Equal(Intake.Urgent, Heard().Receive(0, doubting with { Boot = 8, EchoMs = 1050 }, 1100));
    }

    [Fact]
    public void A_columns_furthest_epoch_with_another_gateway_is_kept_until_it_has_met_this_one()
    {
        var links = Heard();
        foreach (var column in new[] { 0, 1 })
        {
            links.Receive(column, new() { Boot = 7, Gateway = 9, Epoch = 20 }, 1100);
            links.Receive(column, new() { Boot = 7, Gateway = 8, Epoch = 20 }, 1100);
            links.Receive(column, new() { Boot = 7, Gateway = 8, Epoch = 5 }, 1100);
            links.Receive(column, new() { Boot = 7, Gateway = Gateway, Epoch = 40, EchoMs = 9999 }, 1100);
        }

        Assert.Equal((null, new GatewayMark(9, 20)), (links.EarlierGateway(0), links.EarlierGateway(1)));
    }

    private static ColumnLinks Heard()
    {
        var links = new ColumnLinks(2, Gateway, 300);
        Assert.Equal(Intake.Accepted, links.Receive(0, First, 1020));
        return links;
    }
}
