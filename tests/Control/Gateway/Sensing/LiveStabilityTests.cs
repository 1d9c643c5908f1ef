using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>η itself is held to the code's worked examples elsewhere. These test which state and which wind it is worked out for.</summary>
public class LiveStabilityTests
{
    private static readonly Site Wedging = Sites.Depot with { Steps = [new LiftStep([2], 1.8, 3.6, Wedge: true)] };

    private static readonly GroupStability Group = new(Wedging);

    [Theory]
    [InlineData(double.NaN, 1)]
    [InlineData(0.5, 0.25)]
    public void A_hanging_slab_is_taken_at_its_height_in_the_wind_that_blows(double speedShare, double pressureShare)
    {
        var hand = new HandUnit(Wedging).Set(A1, report => report with { WindMS = speedShare * Wedging.Limits.WindMS }).Step(500);

        var expected = Group.Lifting(hand.Unit.Check.Places[0], hand.Unit.Model.Step, 0.9, pressureShare * Wedging.WindPressureKpa);

        Assert.Equal(expected.Eta, hand.Unit.Stability.Eta!.Value, 1e-12);
    }

    [Fact]
    public void It_is_worked_out_twice_a_second()
    {
        var hand = new HandUnit(Wedging).Set(A1, report => report with { WindMS = 0 });
        var before = hand.Unit.Stability.Eta;

        Assert.Equal(before, hand.Step(499).Unit.Stability.Eta);
        Assert.True(hand.Step(1).Unit.Stability.Eta < before);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_slab_on_its_pins_is_parked_and_its_wedges_count_once_they_are_confirmed(bool confirmed)
    {
        var hand = new HandUnit(Wedging, state =>
        {
            state.BeginStep(0, Phase.Release);
            state.Confirm(new(confirmed ? Chore.Wedged : Chore.Clearance, null, "operator"));
        });
        var asDone = SiteCheck.Run(Wedging with { Steps = [new LiftStep([2], 1.8, 3.6, confirmed)] }).Places[1];

        Assert.Equal<SlabPlace>(asDone.Slabs, hand.Unit.Stability.Places.Slabs);
        Assert.Equal(Group.Parked(asDone, Wedging.WindPressureKpa).Eta, hand.Unit.Stability.Eta);
    }

    [Fact]
    public void Bare_columns_have_none() => Assert.Null(new HandUnit(change: state => state.Unrig(0)).Unit.Stability.Eta);
}
