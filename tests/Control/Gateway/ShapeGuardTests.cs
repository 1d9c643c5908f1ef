using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Control.Tests.Gateway;

public class ShapeGuardTests
{
    private const double Hair = 0.001;

    /// <summary>GBJ 130-90 9.4.4. A jack runs on for a permit's 300 ms, a cycle's 50, a contactor's 30 and a coast of 100.</summary>
    [Theory]
    [InlineData(false, 10, 0.525)]
    [InlineData(true, 5, 1)]
    public void The_trip_leaves_room_to_stop_inside_the_codes_limit(bool bowl, double limitMm, double speedMmS)
    {
        var budget = new StoppingBudget(bowl ? Sites.Library : Sites.Depot);

        Assert.Equal(limitMm, budget.TripMm + (0.48 * speedMmS) + budget.SensorErrorMm, 1e-9);
    }

    [Theory]
    [InlineData(false, "B2", 1)]
    [InlineData(false, "B2", -1)]
    [InlineData(false, "A1", 1)]
    [InlineData(false, "C4", -1)]
    [InlineData(true, "A1", 1)]
    [InlineData(true, "B3", -1)]
    public void A_column_out_of_step_with_the_curve_trips_and_is_blamed(bool bowl, string column, int sign)
    {
        var guard = HandGuard.Ready(bowl ? Sites.Library : Sites.Depot);

        guard.Put(column, sign * (guard.Budget.TripMm - Hair)).Step().Shows(Cause.None);
        guard.Put(column, sign * (guard.Budget.TripMm + Hair)).Step().Shows(Cause.Difference, column);
    }

    [Theory]
    [InlineData(true, -Hair, Cause.None)]
    [InlineData(true, Hair, Cause.Spread)]
    [InlineData(false, 10, Cause.None)]
    public void Under_OSHA_a_tilt_trips_with_room_to_stop_inside_half_an_inch(bool osha, double beyondMm, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot with { Osha = osha });
        var spreadMm = 12.7 - (0.48 * 0.525) - guard.Budget.SensorErrorMm + beyondMm;
        foreach (var column in Sites.Depot.Grid.Columns)
            guard.Put(column.Id, spreadMm * column.Line / 3);

        guard.Step().Shows(cause);
    }

    [Fact]
    public void A_difference_is_named_before_the_spread_that_it_makes() =>
        HandGuard.Ready(Sites.Depot with { Osha = true }).Put("B2", 15).Step().Shows(Cause.Difference, "B2");

    /// <summary>The library's B3 and C3 ride 2 mm below the columns either side of them.</summary>
    [Theory]
    [InlineData("B3", "B2")]
    [InlineData("C3", "C4")]
    public void An_interior_column_that_stands_above_a_neighbour_is_a_reverse_bowl(string inner, string outer)
    {
        var guard = HandGuard.Ready(Sites.Library).Put(outer, -1);

        guard.Put(inner, 1 + guard.Budget.SensorErrorMm - Hair).Step().Shows(Cause.None);
        guard.Put(inner, 1 + guard.Budget.SensorErrorMm + Hair).Step().Shows(Cause.ReverseBowl, inner);
        Assert.Equal(Sites.Library.Index(outer), guard.First.Other);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void While_the_bowl_is_shallower_than_the_band_the_band_is_allowed(double formed)
    {
        var guard = HandGuard.Ready(Sites.Library, formed);
        var allowedMm = guard.Budget.BandMm + guard.Budget.SensorErrorMm;

        guard.Put("B3", allowedMm - Hair).Step().Shows(Cause.None);
        guard.Put("B3", allowedMm + Hair).Step().Shows(Cause.ReverseBowl, "B3");
    }

    [Theory]
    [InlineData(0.5, Cause.None)]
    [InlineData(0.5 + Hair, Cause.Difference)]
    public void A_slab_that_is_out_can_be_reset_but_may_get_no_worse_than_its_spring(double worseMm, Cause cause)
    {
        var guard = HandGuard.Ready(Sites.Depot).Put("B2", 12).Step().Reset();

        guard.Put("B2", 12 + worseMm).Step().Shows(cause, "B2");
    }

    [Fact]
    public void What_has_been_won_back_is_not_given_up_again()
    {
        var guard = HandGuard.Ready(Sites.Depot).Put("B2", 14).Step().Reset().Put("B2", 11).Step();
        guard.Put("B2", 11.4).Run(200).Shows(Cause.None);
        guard.Put("B2", 11.6).Step().Shows(Cause.Difference, "B2");

        guard.Reset().Put("B2", 0).Step();
        guard.Put("B2", guard.Budget.TripMm + Hair).Step().Shows(Cause.Difference, "B2");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_a_reset_tolerated_is_not_tolerated_of_the_next_slab(bool riggedAtReset)
    {
        var guard = new HandGuard(Sites.Depot).Put("B2", 14);
        guard.Move = guard.Move with { Rigged = riggedAtReset };
        guard.Step().Reset().Move = guard.Move with { Rigged = false };

        guard.Step().Move = guard.Move with { Rigged = true };

        guard.Step().Shows(Cause.Difference, "B2");
    }

    [Fact]
    public void Tolerating_a_difference_tolerates_no_reverse_bowl()
    {
        var guard = HandGuard.Ready(Sites.Library).Put("A1", 8).Step().Reset();

        guard.Put("C3", 2.1 + guard.Budget.SensorErrorMm).Step().Shows(Cause.ReverseBowl, "C3");
    }

    [Theory]
    [InlineData(Direction.Up)]
    [InlineData(Direction.Down)]
    public void No_permit_lets_a_column_lead_its_hindmost_neighbour_by_more_than_a_lying_sensor_leaves_room_for(Direction direction)
    {
        var sign = (int)direction;
        var guard = HandGuard.Ready(Sites.Depot).Put("B3", -2 * sign).Put("B1", sign).Put("C4", -3 * sign).Step();
        var widestMm = guard.Budget.TripMm - 1.5;

        Assert.Equal(sign * (widestMm - 2), guard.BoundMm("B2", direction), 1e-9);
        Assert.Equal(sign * widestMm, guard.BoundMm("A1", direction), 1e-9);
        Assert.Equal(sign * (widestMm - 3), guard.BoundMm("C3", direction), 1e-9);
    }

    [Theory]
    [InlineData(0.5 - Hair, false)]
    [InlineData(0.5 + Hair, true)]
    public void A_slab_further_out_than_any_permit_allows_gets_only_the_working_band(double beyondMm, bool outOfStep)
    {
        var guard = HandGuard.Ready(Sites.Depot);
        guard.Put("C4", guard.Budget.WidestBandMm + beyondMm).Step();

        Assert.Equal(outOfStep, guard.Guard.Shape.OutOfStep);
        Assert.Equal(outOfStep ? guard.Budget.BandMm : guard.Budget.WidestBandMm, guard.BoundMm("A1", Direction.Up), 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    public void No_permit_lets_a_bowl_turn_inside_out(double formed)
    {
        var guard = HandGuard.Ready(Sites.Library, formed).Put("B2", -0.25).Put("C3", 0.25).Step();
        var roomMm = Math.Max((2 * formed) - guard.Budget.SensorErrorMm, guard.Budget.BandMm);

        Assert.Equal(roomMm - 0.25, guard.BoundMm("B3", Direction.Up), 1e-9);
        Assert.Equal(0.25 - roomMm, guard.BoundMm("C4", Direction.Down), 1e-9);
        Assert.Equal(guard.Budget.WidestBandMm, guard.BoundMm("A1", Direction.Up), 1e-9);
        Assert.Equal(-guard.Budget.WidestBandMm, guard.BoundMm("C3", Direction.Down), 1e-9);
    }

    [Fact]
    public void A_bowl_that_has_been_undone_comes_down_like_a_level_slab_and_still_goes_up_like_a_bowl()
    {
        var guard = HandGuard.Ready(Sites.Library, formed: 0);

        Assert.Equal(-guard.Budget.WidestBandMm, guard.BoundMm("C4", Direction.Down), 1e-9);
        Assert.Equal(guard.Budget.BandMm, guard.BoundMm("B3", Direction.Up), 1e-9);
    }

    [Theory]
    [InlineData(false, "B2", 9)]
    [InlineData(true, "B3", 2)]
    public void A_column_that_rests_high_may_still_take_up_its_load(bool bowl, string high, double offsetMm)
    {
        Site site = bowl ? Sites.Library : Sites.Depot;
        var guard = HandGuard.Ready(site).Put(high, offsetMm).Step();
        foreach (var column in site.Grid.Columns)
            guard.RestMm[column.Index] = HandGuard.LevelMm - site.DepthMm(column.Index) + (column.Id == high ? offsetMm : 0);

        Assert.InRange(guard.BoundMm(high, Direction.Up) - offsetMm, 0.5, 1);
        Assert.InRange(guard.BoundMm(high, Direction.Down), -guard.Budget.WidestBandMm - Hair, -guard.Budget.BandMm + Hair);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(1 + Hair, false)]
    [InlineData(900, false)]
    public void There_is_no_load_to_take_up_once_any_column_is_a_millimetre_below_its_rest(double belowMm, bool takesUp)
    {
        var guard = HandGuard.Ready(Sites.Depot).Put("B2", 9).Step();
        Array.Fill(guard.RestMm, HandGuard.LevelMm);
        guard.RestMm[Sites.Depot.Index("B2")] += 9;
        guard.RestMm[Sites.Depot.Index("C4")] += belowMm;

        Assert.Equal(takesUp, guard.BoundMm("B2", Direction.Up) > 9);
    }

    [Fact]
    public void What_a_jog_is_unsure_of_comes_off_a_bowls_dish_too()
    {
        var boundsMm = new double[20];
        var guard = HandGuard.Ready(Sites.Library);

        guard.Guard.Shape.Bound(Direction.Up, guard.RestMm, boundsMm, unsureMm: 0.2);

        Assert.Equal(guard.BoundMm("B3", Direction.Up) - 0.2, boundsMm[Sites.Library.Index("B3")] - HandGuard.LevelMm, 1e-9);
    }
}
