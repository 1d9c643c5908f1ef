using LiftControl.Core.Protocol;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>B2 alone is raised, so that the reaction at each column is its stiffness against B2 times that.</summary>
public class LoadWitnessTests
{
    [Theory]
    [InlineData(true, 40, -0.1, true)]
    [InlineData(true, 40, 0.1, false)]
    [InlineData(false, 80, -0.1, true)]
    [InlineData(false, 80, 0.1, false)]
    public void A_load_must_show_40_percent_of_its_reaction_less_its_doubt(bool weighed, double raisedMm, double spareKn, bool denies)
    {
        var hand = new HandUnit(change: weighed ? null : Unweighed);
        var doubtKn = hand.Unit.Model.Loads.WindowKn[B3] + (weighed ? 0 : 0.35 * hand.Reports[B3].LoadKn);
        var leastKn = Math.Min(0.4 * raisedMm * -hand.KnPerMm(B3, B2), 0.8 * hand.Reports[B3].LoadKn);

        hand.Shift(B3, loadKn: -(leastKn - doubtKn + spareKn)).Step();

        Assert.Equal(denies, Denies(hand, B3, raisedMm));
    }

    [Fact]
    public void A_gain_has_no_such_end_as_slack_rods_put_to_a_loss()
    {
        var hand = new HandUnit().Shift(B3, loadKn: 200).Step();

        Assert.True(Denies(hand, B3, raisedMm: -200));
        Assert.False(Denies(hand.Shift(B3, loadKn: -400).Step(), B3, raisedMm: 200));
    }

    [Fact]
    public void A_reaction_within_the_window_is_never_denied_whatever_the_load() =>
        Assert.False(Denies(new HandUnit().Shift(B3, loadKn: 150).Step(), B3, raisedMm: 5));

    /// <summary>At a corner the terms of the next two columns nearly cancel, and a real plate's could differ in sign.</summary>
    [Fact]
    public void A_reaction_whose_terms_nearly_cancel_is_never_denied()
    {
        var hand = new HandUnit();
        double[] riseMm = [.. hand.Unit.Shape.RiseMm];

        riseMm[A1] += 300;

        Assert.False(hand.Unit.LoadWitness.Contradicts(hand.Unit.Model, hand.Stroke, riseMm, A1));
    }

    [Fact]
    public void The_wires_are_contradicted_by_two_columns_that_the_level_has_not_vouched_for()
    {
        var hand = new HandUnit().Shift(B2, heightMm: 60).Step();
        var denying = Enumerable.Range(0, 12).Where(column => Denies(hand, column, raisedMm: 0)).ToArray();

        foreach (var column in denying[2..])
            hand.Stroke.Columns[column].Witness(RiseSource.Level);
        Assert.True(hand.Step().Unit.LoadWitness.ContradictsTheWires);

        hand.Stroke.Columns[denying[0]].Witness(RiseSource.Level);
        Assert.False(hand.Step().Unit.LoadWitness.ContradictsTheWires);
    }

    [Theory]
    [InlineData(Direction.Up, true, 1000, Cause.None)]
    [InlineData(Direction.Up, true, 1050, Cause.Contradiction)]
    [InlineData(Direction.Down, true, 5000, Cause.None)]
    [InlineData(Direction.Up, false, 5000, Cause.None)]
    public void A_contradiction_stops_a_free_slab_rising_after_a_second(Direction moving, bool hangsFree, int forMs, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot).Put("B2", 5);

        guard.Move = guard.Move with { Contradicted = true, Moving = moving, HangsFree = hangsFree };

        guard.Run(forMs).Shows(cause, "B2");
    }

    /// <summary>B2 is 10 mm deep on the curve. Counted from flat it is 5 mm short of being denied, and from the curve 5 mm over.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_bowls_reactions_count_from_its_curve_once_it_has_been_weighed_on_that(bool weighed)
    {
        ImmutableArray<double> depthsMm = [.. Enumerable.Range(0, 12).Select(column => column == B2 ? 10.0 : 0)];
        var hand = new HandUnit(Sites.Depot with { Mode = Sites.Library.Mode, BowlDepthMm = depthsMm }, weighed ? null : Unweighed);
        var doubtKn = hand.Unit.Model.Loads.WindowKn[B3] + (weighed ? 0 : 0.35 * hand.Reports[B3].LoadKn);

        Assert.Equal(weighed, Denies(hand, B3, raisedMm: 10 + (doubtKn / (0.4 * -hand.KnPerMm(B3, B2))) - 5));
    }

    [Fact]
    public void A_load_is_held_against_its_weighing_and_not_its_design() => Assert.False(Denies(
        new HandUnit(change: state => state.Stroke!.AcceptWeighing([.. state.StoodKn.Select(loadKn => loadKn + 100)])), B3, raisedMm: 40));

    private static bool Denies(HandUnit hand, int column, double raisedMm)
    {
        double[] riseMm = [.. hand.Unit.Shape.RiseMm];
        riseMm[B2] += raisedMm;
        return hand.Unit.LoadWitness.Contradicts(hand.Unit.Model, hand.Stroke, riseMm, column);
    }
}
