using LiftControl.Core.Protocol;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

public class UnitStateTests
{
    private static readonly Trip Stall = new(new(Cause.Stalled), 5);

    private readonly UnitState state = Checkpoints.Parse(MidStroke.Checkpoint(Sites.Depot, null));

    [Theory]
    [InlineData(Phase.Preload, true, false, false)]
    [InlineData(Phase.Level, true, false, false)]
    [InlineData(Phase.Weigh, false, true, true)]
    [InlineData(Phase.Lift, true, true, true)]
    [InlineData(Phase.Pin, true, false, true)]
    [InlineData(Phase.Lower, true, true, true)]
    [InlineData(Phase.Flatten, true, true, true)]
    [InlineData(Phase.Lower, false, true, false)]
    [InlineData(Phase.SetDown, true, false, true)]
    [InlineData(Phase.SetDown, true, true, false)]
    [InlineData(Phase.SetDown, false, false, false)]
    public void Loads_can_be_predicted_only_where_the_whole_slab_is_known_to_hang(Phase phase, bool weighed, bool begun, bool hangsFree)
    {
        state.BeginStep(0, phase);
        if (!weighed)
            state.Stroke!.LandBack();
        if (begun)
            state.BeginMove();

        Assert.Equal(hangsFree, state.HangsFree);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Only_a_slab_that_was_weighed_is_weighed_again_and_its_loads_then_vouch_for_no_column(bool weighed)
    {
        if (!weighed)
            state.Stroke!.LandBack();

        state.Stroke!.DistrustWeighing();
        state.Enter(Phase.Level);

        Assert.Equal((weighed, weighed, false), (state.HangsFree, state.Stroke.LoadsInDoubt, state.Begun));
        state.Stroke.DistrustWeighing();
        state.Stroke.AcceptWeighing([]);
        Assert.Equal((false, weighed), (state.Stroke.Reweighing, state.Stroke.LoadsInDoubt));
    }

    [Fact]
    public void A_trip_keeps_its_first_acknowledger_and_its_evidence_until_the_lift_resumes()
    {
        state.BeginTrip(Stall);
        state.AmendTrip(Stall, [new(new(Cause.Difference))]);
        state.AcknowledgeTrip("day");
        state.AcknowledgeTrip("night");
        state.Confirm(new(Chore.Inspected, null, "day"));
        state.Confirm(new(Chore.Secured, null, "day"));
        Assert.Equal((Stall, "day", 1), (state.LatchedTrip!.First, state.Trip!.AcknowledgedBy, state.Trip.Consequences.Length));

        state.ResetTrip();
        state.NoteRelief();
        Assert.Equal((null, true, true), (state.LatchedTrip, state.Trip.Relieved, state.Recovering));

        state.BeginMove();
        Assert.Equal((null, false, 0), (state.Trip, state.Recovering, state.Confirmed.Count));
    }

    [Fact]
    public void An_inspection_does_not_count_for_the_next_trip_and_a_restart_is_not_taken_up_again()
    {
        state.Confirm(new(Chore.Inspected, null, "day"));

        state.BeginTrip(new(new(Cause.GatewayRestarted)));

        Assert.Equal((null, null), (state.WhoDid(Chore.Inspected), state.LatchedTrip));
    }

    [Fact]
    public void With_no_trip_there_is_nothing_to_amend()
    {
        state.AmendTrip(Stall, []);
        state.NoteRelief();
        state.ResetTrip();

        Assert.Null(state.Trip);
    }

    [Fact]
    public void Confirmations_are_kept_by_chore_and_column_for_one_step()
    {
        state.Confirm(new(Chore.Pin, "A1", "day"));
        state.Confirm(new(Chore.Pin, "A2", "night"));
        state.Confirm(new(Chore.Nudged, "A2", "dawn"));
        Assert.Equal(("night", "dawn"), (state.WhoDid(Chore.Pin, "A2"), state.WhoDid(Chore.Nudged, "A2")));

        state.Withdraw(Chore.Pin, "A2");
        Assert.Equal(["day", "dawn"], state.Confirmed.Select(done => done.By));
        state.Withdraw(Chore.Pin);
        Assert.Equal(["dawn"], state.Confirmed.Select(done => done.By));
        state.BeginStep(1, Phase.RunBack);
        Assert.Empty(state.Confirmed);
    }

    [Fact]
    public void A_take_over_voids_the_stroke_and_stands_for_the_first_checklist()
    {
        var fresh = Checkpoints.Read(Sites.Depot, null);
        fresh.Rig(state.Stroke!);
        fresh.LoseTrack(JournalGap.LoadedRods);

        fresh.TakeOver(3, Phase.Level);

        Assert.Equal((3, Phase.Level, JournalGap.None, null, true),
            (fresh.StepIndex, fresh.Phase, fresh.Gap, fresh.Stroke, fresh.Commissioned));
    }

    [Fact]
    public void Doubted_names_add_up_until_a_trial_is_passed()
    {
        state.DoubtNames([1, 2]);
        state.DoubtNames([2, 3]);
        Assert.Equal<int>([1, 2, 3], state.Unproved);

        state.PassTrial();

        Assert.Equal((true, true), (state.Unproved.IsEmpty, state.Commissioned));
    }

    [Fact]
    public void A_slab_that_is_back_where_it_began_is_weighed_afresh()
    {
        var stroke = state.Stroke!;
        stroke.TakeOver([.. Enumerable.Repeat(110.0, 12)], originDoubtMm: 20);
        stroke.NoteWeighing(new(2000, 1575, 1819, 0, 0, 0, 0), tooHeavyAtMm: 500);
        stroke.DistrustWeighing();
        stroke.TurnBack();
        stroke.RestAt(Enumerable.Repeat(100.0, 12));
        Assert.Equal((true, true), (stroke.HeadsForRest, stroke.Preloaded));

        stroke.LandBack();

        Assert.Equal((null, null, null, false, false),
            (stroke.BaselineKn, stroke.FirstKn, stroke.TooHeavyAtMm, stroke.Reweighing, stroke.HeadsForRest));
        Assert.Equal((100, 0), (stroke.OriginMm[0], stroke.OriginDoubtMm));
        stroke.RestAt(Enumerable.Repeat(101.0, 12));
        stroke.LandBack();
        Assert.Equal(100, stroke.OriginMm[0]);
    }

    [Theory]
    [InlineData(120, 120, 0)]
    [InlineData(120.1, 110, 20)]
    public void A_slab_that_lands_over_10_mm_above_its_highest_possible_pins_has_not_found_them(double restMm, double originMm,
        double doubtMm)
    {
        var stroke = state.Stroke!;
        stroke.TakeOver([.. Enumerable.Repeat(110.0, 12)], originDoubtMm: 20);
        stroke.RestAt(stroke.OriginMm.SetItem(0, restMm));

        stroke.LandBack();

        Assert.Equal((originMm, doubtMm), (stroke.OriginMm[0], stroke.OriginDoubtMm));
        stroke.CallForLevels();
        Assert.All(stroke.Columns, column => Assert.True(column.LevelWanted));
    }

    [Fact]
    public void What_people_say_of_a_stroke_holds_until_they_undo_it()
    {
        var stroke = state.Stroke!;
        (bool, bool, bool, int) Said() => (stroke.HeadsForRest, stroke.Braced, stroke.PinsIn, stroke.Strikes.Count);
        stroke.MakeSafe();
        stroke.Brace();
        stroke.ExpectPins();
        stroke.Count(new(TripKind.Wire, 5));
        stroke.RestAt(Enumerable.Repeat(1400.0, 12));
        Assert.Equal((true, true, true, 1), Said());

        stroke.ResumeLifting();
        stroke.Unbrace();
        stroke.TakePinsOut();
        stroke.ForgetStrikes();

        Assert.Equal(((false, false, false, 0), 0), (Said(), stroke.RestMm[0]));
    }

    [Fact]
    public void A_level_vouches_for_a_column_until_the_slab_travels_and_a_tape_does_not_stand_for_it()
    {
        var column = state.Stroke!.Columns[0];
        column.CallForLevel();
        column.Witness(RiseSource.Tape);
        Assert.Equal((true, false), (column.LevelWanted, column.Levelled));

        column.Witness(RiseSource.Level);
        Assert.Equal((false, true), (column.LevelWanted, column.Levelled));

        state.Stroke.ForgetLevels();
        Assert.False(column.Levelled);
        column.Witness(RiseSource.Level);
        column.ClaimSinking(3);
        Assert.False(column.Levelled);
    }

    [Fact]
    public void A_stroke_that_the_first_release_stored_goes_on_untared_and_bound_by_its_weighing()
    {
        var stroke = Checkpoints.Read(
            Sites.Depot, File.ReadAllText(Repository.PathOf("tests/Simulator/Recovery/first-release-in-travel.json"))).Stroke!;

        Assert.Equal((12, true, true), (stroke.Columns.Length, stroke.Untared, stroke.Preloaded));
        Assert.Equal(stroke.BaselineKn, stroke.FirstKn);
    }
}
