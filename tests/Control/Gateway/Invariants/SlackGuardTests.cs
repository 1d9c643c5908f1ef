using LiftControl.Core.Protocol;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>Rods are taut above 6 kN.</summary>
public class SlackGuardTests
{
    [Theory]
    [InlineData(6, 0, 8)]
    [InlineData(6, 4, 12)]
    [InlineData(6.01, 0, double.PositiveInfinity)]
    public void Ten_mm_of_screw_on_slack_rods_count_as_far_as_the_slab_did_not_follow(double loadKn, double slabMm, double roomMm)
    {
        var hand = new HandUnit().Set(B2, report => report with { LoadKn = loadKn });

        hand.Shift(B2, slabMm / 2, screwMm: 5).Step().Shift(B2, slabMm / 2, screwMm: 5).Step();

        Assert.Equal(roomMm, RoomMm(hand));
    }

    [Fact]
    public void Taut_rods_start_the_count_afresh()
    {
        var hand = TenMmSlack().Shift(B2, loadKn: 50).Step();

        Assert.Equal(18, RoomMm(hand.Shift(B2, loadKn: -50).Step()));
    }

    [Fact]
    public void A_restart_of_the_column_or_the_gateway_forgives_nothing_and_adds_nothing()
    {
        var hand = TenMmSlack().Set(B2, report => report with { Boot = 101, ScrewMm = 0 }).Step();
        Assert.Equal(8, RoomMm(hand));

        var stored = Checkpoints.Parse(Checkpoints.Write(hand.Unit.State)).Stroke!;
        Assert.Equal(10, stored.Columns[B2].UnloadedTravelMm);
    }

    [Fact]
    public void A_missing_reading_changes_nothing_and_its_travel_is_counted_afterwards()
    {
        var hand = TenMmSlack().Set(B2, report => report with { LoadKn = double.NaN }).Shift(B2, screwMm: 3).Step();
        Assert.Equal(8, RoomMm(hand));

        Assert.Equal(5, RoomMm(hand.Set(B2, report => report with { LoadKn = 0 }).Step()));
    }

    [Fact]
    public void Wires_that_are_anchored_afresh_are_no_travel()
    {
        var hand = TenMmSlack().Shift(B2, heightMm: -300).Step(0);
        hand.Unit.EndStroke(screwsOutMm: 0);
        hand.Step().Unit.BeginStroke(HandGuard.NewStroke(Sites.Depot, formed: 1));

        Assert.Equal(18, RoomMm(hand));
    }

    [Fact]
    public void A_cell_whose_zero_is_unknown_must_read_that_much_more_to_prove_its_rods_taut()
    {
        var hand = new HandUnit(change: state => state.Stroke!.TakeOver(state.Stroke.OriginMm, 0));

        Assert.Equal(18, RoomMm(hand.Set(B2, report => report with { LoadKn = 16 }).Step()));
        Assert.Equal(double.PositiveInfinity, RoomMm(hand.Set(B2, report => report with { LoadKn = 17 }).Step()));
    }

    private static HandUnit TenMmSlack() => new HandUnit().Set(B2, report => report with { LoadKn = 0, ScrewMm = 10 }).Step();

    private static double RoomMm(HandUnit hand) => hand.Unit.Slack.RoomMm(hand.Stroke, B2, Direction.Up);
}
