using LiftControl.Core.Sites;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>The depot's rods are slack up to 3 kN and taut above 6. A cell whose zero is unknown may read 10.3 kN more.</summary>
public class LiftingUnitTests
{
    [Theory]
    [InlineData(3, true, false)]
    [InlineData(3.1, false, false)]
    [InlineData(6, false, false)]
    [InlineData(6.1, false, true)]
    public void Rods_are_slack_taut_or_neither(double loadKn, bool slack, bool taut)
    {
        var unit = new HandUnit().SetAll(report => report with { LoadKn = 0 }).Shift(B2, loadKn: loadKn).Step().Unit;

        Assert.Equal((slack, slack, taut), (unit.IsSlack(B2), unit.HasLanded, unit.IsTaut(B2)));
    }

    [Fact]
    public void A_column_that_has_not_been_heard_has_not_landed() => Assert.False(new HandUnit(heard: false).Unit.HasLandedAt(B2));

    /// <summary>Rods are taut above 6 kN, and an untared cell may read 9 on slack ones.</summary>
    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void A_screw_that_runs_down_under_what_may_be_its_cells_zero_is_not_held_against_the_wire(bool untared, bool held)
    {
        var hand = new HandUnit().Set(B2, report => report with { LoadKn = 9 });
        if (untared)
            hand.Stroke.TakeOver(hand.Stroke.OriginMm, 0);
        hand.Settle().Unit.Wires.Forgive(B2, hand.Reports[B2].HeightMm);

        hand.Settle().Shift(B2, screwMm: -3).Settle();

        Assert.Equal(held, hand.Unit.Wires.Watch(B2).Found);
    }

    [Fact]
    public void Untared_cells_are_allowed_their_zeroes_and_are_tared_when_the_slab_has_landed()
    {
        var hand = new HandUnit(change: state =>
        {
            state.Stroke!.TakeOver(state.Stroke.OriginMm, 0);
            state.Stroke.Columns[B2].Tare(2);
        });
        var unit = hand.SetAll(report => report with { LoadKn = 13 }).Step().Unit;
        Assert.Equal((true, false), (unit.HasLanded, unit.IsSlack(B2)));

        unit.TareOnSlackRods();

        Assert.Equal((13, 0, 0), (unit.Links.ZeroKn(B2), unit.Links[B2].LoadKn, unit.UnknownZeroKn));
        unit.EndStroke(screwsOutMm: 500);
        Assert.Equal((0, 13, Phase.RunBack), (unit.Links.ZeroKn(B2), unit.Links[B2].LoadKn, unit.FirstPhase));
    }

    [Theory]
    [InlineData(0.49, 0, false, false)]
    [InlineData(0.51, 0, true, false)]
    [InlineData(1, 0.49, true, false)]
    [InlineData(1, 0.51, true, true)]
    public void A_column_carries_from_half_its_share_and_is_overloaded_from_half_way_to_its_trip(
        double share, double ofTheWay, bool carries, bool overloaded)
    {
        var hand = new HandUnit();
        var forces = hand.Unit.Forces;
        var loadKn = (share * forces.ExpectedKn[B2]) + (ofTheWay * (forces.TripKn(B2, manual: false) - forces.ExpectedKn[B2]));

        hand.Set(B2, report => report with { LoadKn = loadKn }).Step();

        Assert.Equal((carries, overloaded), (hand.Unit.Carries(B2), hand.Unit.IsOverloaded(B2)));
    }

    [Fact]
    public void A_bowl_travels_its_depth_higher_and_hangs_clear_when_its_deepest_column_does()
    {
        var unit = new HandUnit(Sites.Library).Unit;

        Assert.Equal((unit.Model.NominalRiseMm + 14 + 10, 14 + 3), (unit.TopLevelMm, unit.ClearLevelMm(new double[20])));
        Assert.Equal(0.55 * unit.Budget.WidestBandMm, unit.EndLiftMm);
    }

    [Fact]
    public void The_first_suspect_is_named_and_one_column_is_enough_to_want_levels()
    {
        var unit = new HandUnit().Unit;
        Assert.Equal((null, false), (unit.SuspectColumn, unit.WantsLevels));

        unit.Stroke.Columns[B3].SuspectOf(Suspect.Wire);
        unit.Stroke.Columns[B2].ClaimSinking(3);

        Assert.Equal((B2, true, "B2, B3"), (unit.SuspectColumn, unit.WantsLevels, unit.IdsOf([B2, B3])));
    }

    [Fact]
    public void A_stroke_begins_its_count_from_the_last_strokes_and_the_preloads_and_ends_it_with_the_rigging()
    {
        var hand = new HandUnit(change: state => state.Rig(HandGuard.NewStroke(Sites.Depot, formed: 1)));
        var unit = hand.Unit;
        unit.LowestSlab.Park(unit.Stroke.OriginMm, unit.Stroke.Columns.Select(column => column.Doubt), Enumerable.Repeat(0.5, 12));
        unit.Counts.Restart(B2, 0.25);
        Assert.Equal(0, hand.Shift(B2, heightMm: 3).Settle().Unit.State.MismatchMm[B2]);

        unit.BeginCountingWires();
        Assert.Equal(1.75, hand.Settle().Shift(B2, heightMm: 1).Settle().Unit.State.MismatchMm[B2], 1e-3);

        unit.EndStroke(screwsOutMm: 0);
        Assert.Equal((0, 0, Phase.Checklist), (unit.State.MismatchMm[B2], unit.Counts.CountedMm(B2), unit.FirstPhase));
    }

    [Theory]
    [InlineData(Phase.Preload, true)]
    [InlineData(Phase.Lift, false)]
    [InlineData(Phase.SetDown, true)]
    [InlineData(Phase.Survey, true)]
    [InlineData(Phase.Release, true)]
    public void A_slab_may_be_on_its_supports_at_either_end_of_its_stroke(Phase phase, bool mayRest) =>
        Assert.Equal(mayRest, new HandUnit(change: state => state.BeginStep(0, phase)).Unit.MayRest);

    [Fact]
    public void The_worst_figures_of_a_stroke_are_kept_but_not_while_the_slab_is_unknown()
    {
        var hand = new HandUnit().Shift(A1, heightMm: -3).Set(A1, report => report with { WindMS = 9 }).Step(500);
        var eta = hand.Unit.Stability.Eta;
        hand.Unit.NotePeaks();
        hand.Shift(A1, heightMm: 2).Set(A1, report => report with { WindMS = 2 }).Step(500).Unit.NotePeaks();

        hand.Unit.State.LoseTrack(JournalGap.Heights);
        hand.Shift(A1, heightMm: 60).Step().Unit.NotePeaks();

        Assert.Equal([3, 9, eta], [hand.Stroke.PeakDifferenceMm[0], hand.Stroke.PeakReadings[(int)Gauge.Wind], hand.Stroke.PeakEta]);
    }

    [Theory]
    [InlineData(0, "roof", Phase.Checklist, 1)]
    [InlineData(1, "L3", Phase.Tie, 2)]
    [InlineData(2, "L2", Phase.Fix, 3)]
    [InlineData(3, "", Phase.Done, 3)]
    public void Each_kind_of_step_has_its_slab_and_its_first_phase(int index, string slab, Phase first, int number)
    {
        var site = Sites.Depot with { Steps = [Sites.Depot.Steps[0], new TieStep(1), Sites.Depot.Steps.OfType<FixStep>().First()] };

        var unit = new HandUnit(site, state =>
        {
            state.Unrig(screwsOutMm: 0);
            state.BeginStep(index, first);
        }).Unit;

        Assert.Equal((slab, first, number), (unit.SlabNames, unit.FirstPhase, unit.StepNumber));
    }

    [Fact]
    public void A_new_stroke_forgets_what_was_held_against_the_last_ones_wires()
    {
        var unit = new HandUnit().Unit;
        unit.Counts.Restart(B2, 1);

        unit.BeginStroke(HandGuard.NewStroke(Sites.Depot, formed: 1));

        Assert.Equal(0, unit.Counts.CountedMm(B2));
    }

    [Fact]
    public void The_pins_are_in_when_each_has_been_confirmed()
    {
        var unit = new HandUnit().Unit;
        foreach (var column in Sites.Depot.Grid.Columns)
        {
            Assert.False(unit.AllPinsAreIn);
            unit.State.Confirm(new(Chore.Pin, column.Id, "day"));
        }

        Assert.True(unit.AllPinsAreIn);
    }
}
