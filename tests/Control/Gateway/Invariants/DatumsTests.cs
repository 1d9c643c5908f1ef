using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>
/// The level is good to 0.5 mm, a hole to 1 and a tape to 2. Each wire's rise, at 500 mm, has the variance of a hole's: 1/3.
/// </summary>
public class DatumsTests
{
    private const double Third = 1.0 / 3;

    private readonly HandUnit hand = new(change: state =>
    {
        foreach (var column in state.Stroke!.Columns)
            column.Reassess(new RiseDoubt(AtMm: 500, Scale: 0, RiseVariance: Third, Covariance: 0, ScaleVariance: 0));
    });

    private Datums Datums => hand.Unit.Datums;

    private RiggedColumn Rigged => hand.Stroke.Columns[B2];

    private double RiseMm => hand.Step().Unit.Shape.RiseMm[B2];

    [Fact]
    public void An_uncertainty_is_three_standard_deviations_and_a_pairs_has_the_wind_on_both_wires()
    {
        Assert.Equal(Math.Sqrt(3), Datums.UncertaintyMm(B2), 1e-9);
        Assert.Equal(3 * Math.Sqrt((2 * Third) + 0.015), Datums.UncertaintyMm(B2, B3), 1e-9);
    }

    [Theory]
    [InlineData(true, 506, Suspect.None, 11)]
    [InlineData(true, 500.5, Suspect.None, 0)]
    [InlineData(true, 506, Suspect.Both, 0)]
    [InlineData(false, 506, Suspect.None, 0)]
    internal void After_a_take_over_a_level_far_from_a_sound_wire_calls_for_all_the_others(
        bool takenOver, double riseMm, Suspect suspect, int wanted)
    {
        if (takenOver)
            hand.Stroke.TakeOver(hand.Stroke.OriginMm, 0);
        Rigged.SuspectOf(suspect);

        Datums.Take(B2, riseMm, RiseSource.Level);

        Assert.Equal(wanted, hand.Unit.LevelsWanted().Count());
    }

    [Theory]
    [InlineData(0.5, Third)]
    [InlineData(0.2, Third)]
    [InlineData(-1.5, 2 * Third)]
    public void A_wire_earns_doubt_by_what_its_mismatch_exceeds_its_grade(double mismatchMm, double variance)
    {
        hand.Unit.State.MismatchMm[B2] = mismatchMm;

        Datums.DoubtByMismatch(B2);

        Assert.Equal(variance, Rigged.Doubt.RiseVariance, 1e-9);
    }

    [Theory]
    [InlineData(502, 501, RiseSource.Hole)]
    [InlineData(502.8, 500, RiseSource.Wire)]
    public void A_hole_as_good_as_the_wire_is_met_half_way_unless_they_cannot_agree(double pinMm, double riseMm, RiseSource source)
    {
        Assert.Equal(source == RiseSource.Hole, Datums.TakeHole(B2, pinMm));

        Assert.Equal((riseMm, source), (Math.Round(RiseMm, 9), Rigged.Source));
        Assert.Null(hand.Unit.Standstill.Change());
        Assert.Equal(riseMm, hand.Unit.State.StoodMm[B2], 1e-9);
    }

    /// <summary>Its own error, 0.15 mm for the wire's steadiness, and the wire's 1.73.</summary>
    [Theory]
    [InlineData(RiseSource.Level, 2.38, true)]
    [InlineData(RiseSource.Level, 2.39, false)]
    [InlineData(RiseSource.Tape, -3.88, true)]
    [InlineData(RiseSource.Tape, -3.89, false)]
    public void A_sound_wire_bears_a_reading_out(RiseSource source, double offMm, bool borneOut) =>
        Assert.Equal(borneOut, Datums.IsBorneOut(B2, 500 + offMm, source));

    [Theory]
    [InlineData(RiseSource.Level, 2, 1.6, 0.5)]
    [InlineData(RiseSource.Tape, 2, 0.4, 0.5)]
    [InlineData(RiseSource.Level, 9, 9, 0)]
    public void A_reading_is_weighed_with_the_wire_or_replaces_it_and_only_then_clears_it(
        RiseSource source, double offMm, double movedMm, double mismatchMm)
    {
        hand.Unit.State.MismatchMm[B2] = 0.5;

        Datums.Take(B2, 500 + offMm, source);

        Assert.Equal((mismatchMm, source), (hand.Unit.State.MismatchMm[B2], Rigged.Source));
        Assert.Equal(500 + movedMm, hand.Unit.Shape.RiseMm[B2], 1e-9);
    }

    [Theory]
    [InlineData(true, 0.5)]
    [InlineData(false, 1.4)]
    public void A_suspect_wire_is_not_asked_and_its_screw_is(bool named, double ledgerMm)
    {
        hand.Unit.Counts.Restart(B2, named ? 6 : 0);
        hand.Unit.State.MismatchMm[B2] = ledgerMm;
        Rigged.SuspectOf(named ? Suspect.Wire : Suspect.None);
        var byScrewMm = 500 - (named ? 6 : ledgerMm);

        // Healthy parts leave 0.78 mm in 500: the screw's figure is good to 2.19 mm, and a level may be 0.65 from that.
        Assert.True(Datums.IsBorneOut(B2, byScrewMm - 2.84, RiseSource.Level));
        Assert.False(Datums.IsBorneOut(B2, byScrewMm - 2.85, RiseSource.Level));
        Datums.Take(B2, byScrewMm, RiseSource.Tape);
        Assert.Equal((0, 0, Suspect.None), (hand.Unit.State.MismatchMm[B2], hand.Unit.Counts.CountedMm(B2), Rigged.Suspect));
        Assert.Equal(byScrewMm, RiseMm, 1e-9);
    }

    [Fact]
    public void A_wire_that_is_measured_just_after_a_jump_has_none_of_the_jump_held_against_it()
    {
        hand.Settle().Shift(B2, heightMm: 60);
        for (var cycle = 0; cycle < 20; cycle++)
            hand.Step();
        Rigged.SuspectOf(Suspect.Wire);

        Datums.Take(B2, 500, RiseSource.Level);

        Assert.InRange(hand.Settle().Unit.State.MismatchMm[B2], -1, 1);
    }

    [Fact]
    public void A_wire_that_moved_unseen_bears_out_nothing()
    {
        Rigged.SuspectOf(Suspect.Both);

        Assert.Equal((true, false), (Datums.FitsTheSensors(B2, 500, RiseSource.Level), Datums.IsBorneOut(B2, 500, RiseSource.Level)));
    }

    [Fact]
    public void A_screw_is_doubted_only_for_its_travel_in_this_stroke()
    {
        hand.Stroke.TakeOver([.. Enumerable.Repeat(500.0, 12)], 0);
        Rigged.SuspectOf(Suspect.Wire);

        // With no travel, healthy parts leave 0.5 mm.
        Assert.Equal((true, false), (Datums.IsBorneOut(B2, 502.58, RiseSource.Level), Datums.IsBorneOut(B2, 502.6, RiseSource.Level)));
    }

    [Fact]
    public void A_wire_that_is_measured_is_forgiven_its_earlier_strokes_too()
    {
        hand.Unit.LowestSlab.Park(hand.Stroke.OriginMm, hand.Stroke.Columns.Select(column => column.Doubt), Enumerable.Repeat(0.4, 12));
        Rigged.SuspectOf(Suspect.Screw);

        Datums.Take(B2, 500, RiseSource.Tape);

        Assert.Equal((0, 0.4), (hand.Unit.LowestSlab.MismatchMm[B2], hand.Unit.LowestSlab.MismatchMm[B3]));
    }

    [Fact]
    public void Before_it_is_picked_up_a_slab_is_where_it_was_parked_whatever_its_wire_says()
    {
        var resting = new HandUnit(change: state => state.Rig(HandGuard.NewStroke(Sites.Depot, formed: 1)));
        resting.Stroke.Columns[B2].SuspectOf(Suspect.Wire);

        Assert.True(resting.Unit.Datums.IsBorneOut(B2, 2.4, RiseSource.Tape));
        Assert.False(resting.Unit.Datums.IsBorneOut(B2, 2.5, RiseSource.Tape));
    }

    /// <summary>It had sunk 1 mm already. Two readings by the level and a wire can be out by 1.5 mm together.</summary>
    [Theory]
    [InlineData(7, -6, 7, -6)]
    [InlineData(7, -3.1, 7, -3.1)]
    [InlineData(7, 0, 1, 0)]
    [InlineData(2.2, -0.3, 2.2, -0.45)]
    [InlineData(2.44, 0, 2.44, -0.24)]
    [InlineData(2.6, 0, 1, 0)]
    public void A_claim_of_sinking_is_taken_only_if_the_level_sides_with_it(double claimedMm, double offMm, double sunkMm, double movedMm)
    {
        Rigged.Sink(1);
        Rigged.ClaimSinking(claimedMm);
        Assert.Equal((Suspect.Column, true), (Rigged.Suspect, Rigged.LevelWanted));
        hand.Unit.State.MismatchMm[B2] = 0.5;

        Datums.Take(B2, 500 + offMm, RiseSource.Level);

        Assert.Equal((sunkMm, null, false), (Rigged.SunkMm, Rigged.ClaimedSunkMm, Rigged.LevelWanted));
        Assert.Equal(500 + movedMm, hand.Unit.Shape.RiseMm[B2], 1e-9);
        Assert.Equal(offMm == -3.1 ? 0 : 0.5, hand.Unit.State.MismatchMm[B2]);
    }

    /// <summary>A wire that is known to read 1 % long: 100 mm more of it is 99 mm of rise.</summary>
    [Fact]
    public void A_learnt_scale_corrects_the_travel_after_a_witness()
    {
        Rigged.Reassess(Rigged.Doubt with { Scale = 0.01 });
        Assert.Equal(500, RiseMm, 1e-9);

        Datums.Take(B2, 520, RiseSource.Level);
        Assert.Equal(520, RiseMm, 1e-9);

        hand.Shift(B2, heightMm: 100);
        Assert.Equal(619, RiseMm, 1e-9);
    }
}
