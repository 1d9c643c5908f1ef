using LiftControl.Control.Tests.Gateway;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Thresholds;

namespace LiftControl.Control.Tests;

/// <summary>The formulas of docs/thresholds.md and docs/safety.md, worked by hand.</summary>
public class ThresholdFormulaTests
{
    /// <summary>How far a metre of the square's rods stretches: 101.25 kN on EA of 321,600 kN.</summary>
    private const double StretchMmPerM = 101.25 / 321.6;

    /// <summary>Lead, pulse, backlash, a quarter of 1.8 m of stretch, and 4 % of 5 m of it.</summary>
    private static readonly double[] ScrewErrorsMm = [0.2, 0.1, 0.2, 0.25 * 1.8 * StretchMmPerM, 0.04 * 5 * StretchMmPerM];

    private static readonly double UnseenMm = Together([.. ScrewErrorsMm, 0.5, 1.3]);

    /// <summary>Four columns on rods 5 m long, with the depot's jacks.</summary>
    private static readonly Site Square =
        Sites.Depot with { Grid = new([6], [6], 1.5), Slabs = [Sites.Depot.Slabs[0]], Steps = [new LiftStep([0], 1.8, 5)] };

    [Theory]
    [InlineData(DriveKind.Contactor, 0.6, 1.6, 1.12)]
    [InlineData(DriveKind.Variable, 0.06, 1.3, 0)]
    public void At_2_mm_a_second_a_drive_has_this_stopping_room_band_and_restart(DriveKind drive, double stopMm, double bandMm,
        double restartMm)
    {
        var motion = new Motion(drive, 2);

        Assert.Equal([stopMm, stopMm + 0.05, stopMm + 0.12, bandMm, restartMm],
            [motion.StoppingMm, motion.StartingMm, motion.ArrivalMm, motion.BandMm, motion.RestartMm], Sites.Near);
    }

    /// <summary>The reaction is the expiry and a cycle, or the watchdog's 250 ms, and the contactor's 30.</summary>
    [Theory]
    [InlineData(300, 0.76, 10, 7, true)]
    [InlineData(100, 0.56, 5, 0.85 * 3.24, true)]
    [InlineData(300, 0.76, 5, 0.85 * 3.04, false)]
    public void The_stopping_budget_at_2_mm_a_second(int expiryMs, double reactionMm, double limitMm, double warningMm, bool fits)
    {
        var site =
            Fast(Square, 2) with { Control = Square.Control with { ExpiryMs = expiryMs }, Tightened = new() { LiftingMm = limitMm } };

        var budget = new StoppingBudget(site);

        var tripMm = limitMm - reactionMm - 0.2 - 1;
        Assert.Equal([1.6 + reactionMm + 0.2 + 1 + 1.5, tripMm, Math.Min(warningMm, 0.85 * tripMm), tripMm - 1.5],
            [budget.TotalMm, budget.TripMm, budget.WarningMm, budget.WidestBandMm], Sites.Near);
        Assert.Equal(fits, budget.Fits);
    }

    [Fact]
    public void The_slip_budget_of_ordinary_parts_has_room_for_full_sun_and_a_tape()
    {
        var thresholds = Of(Square);

        Assert.Equal([ScrewErrorsMm.Sum(), 1.5, UnseenMm, 0.9, 15, 1.046875 + 1.5 + 0.9 + UnseenMm, 1.046875 + Together(1, 1.3)],
            [
                thresholds.ScrewErrorMm, thresholds.MismatchMm, thresholds.UnseenMm, thresholds.SharedMismatchMm, thresholds.RodWarmingK,
                thresholds.SlipBudgetMm, thresholds.HealthyTravelMm,
            ], Sites.Near);
        Assert.Equal((true, true, false), (thresholds.SlipBudgetFits, thresholds.TapeWillDo, thresholds.StartsHoldTheLiftUp));
    }

    [Theory]
    [InlineData(4.5, true)]
    [InlineData(4, false)]
    public void A_tight_limit_gives_up_full_sun_and_never_the_sun_of_any_day(double limitMm, bool fits)
    {
        var thresholds = Of(Square with { Tightened = new() { LiftingMm = limitMm } });

        Assert.Equal(fits ? limitMm - 1.046875 - 1.5 - UnseenMm : 0.3, thresholds.SharedMismatchMm, 1e-9);
        Assert.Equal(thresholds.SharedMismatchMm / (12e-6 * 5000), thresholds.RodWarmingK, 1e-9);
        Assert.Equal((fits, false), (thresholds.SlipBudgetFits, thresholds.TapeWillDo));
    }

    /// <summary>300 starts an hour earn one each 13.6 s. With a tenth to spare, a stair at 2 mm/s is 30 mm, and 7 % of it is 2.1.</summary>
    [Theory]
    [InlineData(10, 2.1 - 0.75)]
    [InlineData(5.5, 5.5 - 5.06)]
    public void Fast_contactors_get_a_wider_band_as_far_as_the_stopping_budget_has_room(double limitMm, double widerMm)
    {
        var thresholds = Of(Fast(Square, 2) with { Tightened = new() { LiftingMm = limitMm } });

        Assert.Equal([30, 1.6 + widerMm, 1.12 + widerMm], [thresholds.StairMm, thresholds.TravelBandMm, thresholds.TravelRestartMm],
            Sites.Near);
        Assert.Equal(Math.Min(0.9, limitMm - 1.6 - widerMm - 1.5 - UnseenMm), thresholds.SharedMismatchMm, 1e-9);
        Assert.Equal(widerMm < 1, thresholds.StartsHoldTheLiftUp);
    }

    [Fact]
    public void A_variable_drive_has_no_stairs()
    {
        var thresholds = Of(Square with { Jacks = Square.Jacks with { Drive = DriveKind.Variable, SpeedMmS = 2 } });

        Assert.Equal((double.PositiveInfinity, 1.3), (thresholds.StairMm, Math.Round(thresholds.TravelBandMm, 9)));
    }

    [Fact]
    public void Levels_holes_shims_and_cells_have_their_allowances()
    {
        var thresholds = Of(Square);

        // Five metres of rods weigh 77 × 0.001608 × 5 kN, and half as much again with their couplers.
        Assert.Equal([1, 1.05, 2, 1.4, 9 + (1.5 * 77 * 0.001608 * 5), 0.75, 1.5],
            [
                thresholds.LevelPairMm, thresholds.SinkingTripMm, thresholds.ProvableRestMm, thresholds.PinSearchMm, thresholds.MostZeroKn,
                thresholds.HealthyMismatchMm(450), thresholds.HealthyMismatchMm(3600),
            ], Sites.Near);
    }

    [Theory]
    [InlineData(0.5, 2.5, 2.5)]
    [InlineData(1, null, 2)]
    public void A_datum_may_be_as_doubtful_as_the_site_says_and_no_surer_than_the_level(double levelMm, double? datumMm,
        double expectedMm) =>
        Assert.Equal(expectedMm,
            Of(Square with { Control = Square.Control with { LevelErrorMm = levelMm, DatumErrorMm = datumMm } }).DatumErrorMm);

    [Theory]
    [InlineData(20, null, 4)]
    [InlineData(1000, 25.0, 4)]
    [InlineData(1, 3600.0, 4)]
    [InlineData(0, 3600.0, 0)]
    public void Sinking_is_read_often_enough_to_stop_inside_the_limit(double mmPerM, double? everyMm, int columns)
    {
        var thresholds = Of(Square with { Control = Square.Control with { SinkingMmPerM = mmPerM } });

        Assert.Equal(everyMm ?? (50 * (10 - 1.046875 - 1.05 - Together(1, 1.3, 0.5))), thresholds.SinkingEveryMm, 1e-9);
        Assert.Equal(columns, thresholds.SinkingColumns.Length);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_load_window_is_its_margin_its_straying_and_the_wires_error_together(bool bowl)
    {
        var site = bowl ? Sites.Library : Sites.Depot with { Control = new() { SensorErrorMm = 0.6 } };
        var (lift, column) = (site.Lifts().First().Lift, site.Index("B2"));
        var support = LiftLoads.Of(site, lift.Slabs[0]);
        var (loadKn, ownKnPerMm) = (support.LoadKn[column], support.StiffnessKnPerMm[column, column]);
        double ReactionKn(Func<GridColumn, double> heightMm) =>
            site.Grid.Columns.Sum(other => support.StiffnessKnPerMm[column, other.Index] * heightMm(other));

        // A kelvin across a slab h thick bends it by 10⁻⁵ / h, and its rods hold it flat.
        var curlKn = ReactionKn(at => 1e-5 / site.Slabs[lift.Slabs[0]].ThicknessMm * 1e6 * ((at.XM * at.XM) + (at.YM * at.YM)) / 2);
        var strayKn = 5 + Together(0.04 * loadKn, 5 * 1.7 * curlKn, 0.4 * 1.7 * ReactionKn(at => -site.DepthMm(at.Index)));
        var windowKn = Together(0.1 * loadKn, strayKn, 1.7 * ownKnPerMm * site.Control.SensorErrorMm);

        var windows = Of(site).LoadsOf(lift);
        Assert.Equal([curlKn, windowKn, (windowKn + (0.005 * site.Jacks.CapacityKn) + strayKn) / (0.6 * 1.7 * ownKnPerMm)],
            [windows.CurlKnPerK[column], windows.WindowKn[column], windows.HiddenSinkingMm[column]], Sites.Near);
    }

    /// <summary>20.25 m² of suction, on 5 m of rods and 0.3 mm of give in 100 kN, overshooting by as much again.</summary>
    [Theory]
    [InlineData(6.6, false)]
    [InlineData(6.7, true)]
    public void A_slab_that_would_jump_half_the_limit_must_be_eased_off_its_bed(double suctionKpa, bool eased)
    {
        var thresholds = Of(Square with { Control = Square.Control with { SuctionKpa = suctionKpa } });
        var lift = (LiftStep)Square.Steps[0];

        Assert.Equal(2 * suctionKpa * 20.25 * ((5 / 321.6) + 0.003), thresholds.JumpsMm(lift)[0], 1e-9);
        Assert.Equal((eased, double.PositiveInfinity), (thresholds.MustEase(lift), thresholds.HiddenSinkingMm(0)));
    }

    /// <summary>The depot's heaviest rods, for two slabs at B2, on the longer of 3.4 and 7.2 m.</summary>
    [Fact]
    public void The_mismatch_that_trips_is_that_of_the_heaviest_stack_on_the_longest_rods()
    {
        var site = Sites.Depot with { Steps = [new LiftStep([1, 2], 1.8, 3.6), new LiftStep([2], 3.6, 9.2)] };
        var stretchMmPerM = 2 * MidStroke.LoadsKn(Sites.Depot).Max() / 321.6;

        Assert.Equal(0.5 + 0.5 + (0.25 * 1.8 * stretchMmPerM) + (0.04 * 7.2 * stretchMmPerM), Of(site).MismatchMm, 1e-9);
    }

    [Theory]
    [InlineData(-0.01, true)]
    [InlineData(0.01, false)]
    public void A_column_is_read_for_sinking_if_what_its_load_can_hide_would_pass_the_limit(double spareMm, bool read)
    {
        var site = Sites.Depot with { Grid = new([4.5, 4.5, 4.5], [4.5, 4.5], 1.5) };
        var limitMm = Of(site).HiddenSinkingMm(5) + 1.046875 + Together(1, 1.3) + spareMm;

        Assert.Equal(read, Of(site with { Tightened = new() { LiftingMm = limitMm } }).SinkingColumns.Contains(5));
    }

    [Fact]
    public void A_column_whose_whole_load_is_within_its_window_can_hide_any_sinking() =>
        Assert.Equal(double.PositiveInfinity, Of(Sites.Depot with { Grid = new([3, 3, 3], [3, 3], 1) }).HiddenSinkingMm(5));

    [Fact]
    public void The_lift_that_hides_most_sinking_counts()
    {
        var (stack, roof) = (new LiftStep([1, 2], 1.8, 3.6), new LiftStep([2], 3.6, 5.4));
        var thresholds = Of(Sites.Depot with { Steps = [stack, roof] });

        Assert.Equal(Math.Max(thresholds.LoadsOf(stack).HiddenSinkingMm[0], thresholds.LoadsOf(roof).HiddenSinkingMm[0]),
            thresholds.HiddenSinkingMm(0));
    }

    /// <summary>The roof's rods are 3.2 m long, and the slab itself holds B2 back too. Its 36 m² jump furthest.</summary>
    [Theory]
    [InlineData(4.99, false)]
    [InlineData(5.01, true)]
    public void The_column_that_would_jump_furthest_decides(double jumpMm, bool eased)
    {
        var knPerMm = (1 / ((3.2 / 321.6) + 0.003)) + LiftLoads.Of(Sites.Depot, 2).StiffnessKnPerMm[5, 5];
        var site = Sites.Depot with { Control = new() { SuctionKpa = jumpMm * knPerMm / (2 * 36) } };

        Assert.Equal(eased, Of(site).MustEase((LiftStep)site.Steps[0]));
    }

    /// <summary>
    /// B2 is 6 mm deep, B3 2 and the rest 1. B3 has 4 mm to rise and its outer neighbours 5, and it may hang back by 0.8 of the
    /// widest band.
    /// </summary>
    [Theory]
    [InlineData(0.99, false)]
    [InlineData(1.01, true)]
    public void A_bowl_must_be_eased_if_a_jump_would_reverse_it(double shareOfClearance, bool eased)
    {
        double DepthMm(GridColumn column) => column.Index switch { 5 => 6, 6 => 2, _ => 1 };
        var bowl = Sites.Depot with { Mode = Sites.Library.Mode, BowlDepthMm = [.. Sites.Depot.Grid.Columns.Select(DepthMm)] };
        var lift = (LiftStep)bowl.Steps[0];
        var clearMm = 5 * 0.8 * new StoppingBudget(bowl).WidestBandMm / 4;
        var suctionKpa = bowl.Control.SuctionKpa * shareOfClearance * clearMm / Of(bowl).JumpsMm(lift)[6];

        Assert.Equal(eased, Of(bowl with { Control = bowl.Control with { SuctionKpa = suctionKpa } }).MustEase(lift));
    }

    private static SiteThresholds Of(Site site) => SiteCheck.Run(site).Thresholds;

    private static Site Fast(Site site, double speedMmS) => site with { Jacks = site.Jacks with { SpeedMmS = speedMmS } };

    private static double Together(params double[] errors) => Math.Sqrt(errors.Sum(error => error * error));
}
