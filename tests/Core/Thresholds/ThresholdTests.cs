using System.Globalization;
using System.Text.RegularExpressions;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Tests.Standards;
using LiftControl.Core.Thresholds;

namespace LiftControl.Core.Tests.Thresholds;

public class ThresholdTests
{
    /// <summary>Four columns of 101.25 kN on rods 5 m long, which stretch 0.315 mm a metre.</summary>
    private static readonly Site Square =
        Samples.Depot with { Grid = new([6], [6], 1.5), Slabs = [Samples.Depot.Slabs[0]], Steps = [new LiftStep([0], 1.8, 5)] };

    [Fact]
    public void The_mismatch_that_trips_is_what_healthy_parts_can_add_up_to()
    {
        var thresholds = Of(Square with { Jacks = Square.Jacks with { LeadErrorMm = 1.8 } });

        // Wire, lead, pulse, backlash, a quarter of 1.8 m of stretch, and 4 % of 5 m of it.
        Samples.Close(0.5 + 1.8 + 0.1 + 0.2 + (0.25 * 1.8 * 0.3148) + (0.04 * 5 * 0.3148), thresholds.MismatchMm);
        Samples.Close(12e-6 * 15 * 5000, thresholds.SharedMismatchMm);
    }

    [Fact]
    public void Fine_parts_do_not_bring_it_under_the_columns_own() => Assert.Equal(1.5, Of(Square).MismatchMm);

    [Fact]
    public void A_tight_limit_gives_up_full_sun_first_and_is_spent_exactly()
    {
        var thresholds = Of(Square with { Tightened = new() { LiftingMm = 4.5 } });

        Assert.InRange(thresholds.RodWarmingK, 5, 14.9);
        Samples.Close(4.5, thresholds.SlipBudgetMm);
        Assert.False(thresholds.TapeWillDo);
    }

    [Theory]
    [InlineData(1.9, 0.8)]
    [InlineData(1.0, 1.8)]
    public void Parts_that_cannot_hold_a_bowl_are_refused_and_the_grade_that_is_named_is_the_coarsest_that_can(
        double sensorMm, double leadMm)
    {
        Site With(double sensor, double lead) => Samples.Library with
        {
            Control = new() { SensorErrorMm = sensor },
            Jacks = Samples.Library.Jacks with { LeadErrorMm = lead },
        };
        var remedy = Assert.Single(With(sensorMm, leadMm).Of("9.4.4", Severity.Fail)).Remedy!.En;
        double? Named(string key) => Regex.Match(remedy, key + @" = (\d\.\d)") is { Success: true } found
            ? double.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;
        var (sensor, lead) = (Named("sensor_error_mm")!.Value, Named("lead_error_mm"));

        Assert.True(SiteCheck.Run(With(sensor, lead ?? leadMm)).Pass);
        Assert.False(SiteCheck.Run(lead is null ? With(sensor + 0.1, leadMm) : With(sensor, lead.Value + 0.1)).Pass);
    }

    [Fact]
    public void Plates_that_are_too_thick_for_the_resting_limit_are_refused()
    {
        var finding = Assert.Single((Samples.Library with { Control = new() { ShimPlatesMm = [5, 10] } }).Of("9.4.4", Severity.Fail));

        Assert.Contains("plates of 2.0 mm or less", finding.Remedy!.En, StringComparison.Ordinal);
    }

    [Fact]
    public void On_four_columns_no_load_shows_sinking_so_the_level_is_read_often_enough_to_stop_inside_the_limit()
    {
        var thresholds = Of(Square);

        Assert.Equal([0, 1, 2, 3], thresholds.SinkingColumns.ToArray());
        Assert.Equal(double.PositiveInfinity, thresholds.HiddenSinkingMm(0));
        Assert.InRange((0.02 * thresholds.SinkingEveryMm) + thresholds.SinkingTripMm + thresholds.HealthyTravelMm, 9, 10);
    }

    [Fact]
    public void A_site_may_do_without_those_readings_and_is_warned()
    {
        var site = Square with { Control = new() { SinkingMmPerM = 0 } };

        Assert.Empty(Of(site).SinkingColumns);
        Assert.Contains(site.Of("9.4.4", Severity.Warn), finding => finding.Message.En.Contains("sinking", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0.525, false)]
    [InlineData(3, true)]
    public void Stairs_keep_a_contactor_within_its_rating_and_check_warns_where_the_band_cannot_last_one(double speedMmS, bool warns)
    {
        var site = Square with { Jacks = Square.Jacks with { SpeedMmS = speedMmS }, Tightened = new() { LiftingMm = 6.5 } };

        Assert.InRange(3600 * speedMmS / Of(site).StairMm, 200, 300);
        Assert.Equal(warns,
            site.Of("9.4.4", Severity.Warn).Any(finding => finding.Message.En.Contains("starts", StringComparison.Ordinal)));
    }

    /// <summary>At 0.525 mm/s a limit of 5 mm leaves 3.25, less the wires' error, and a column stops 0.28 short of that.</summary>
    [Theory]
    [InlineData(1.9, 1, false)]
    [InlineData(2, 1, true)]
    [InlineData(2, 0.5, false)]
    public void Check_warns_where_a_column_may_not_be_let_down_by_one_shim(double sensorMm, double plateMm, bool warns)
    {
        var control = new ControlSettings { SensorErrorMm = sensorMm, ShimPlatesMm = [plateMm] };
        var site = Square with { Control = control, Tightened = new() { LiftingMm = 5 } };

        Assert.Equal(warns, site.Of("9.4.4", Severity.Warn).Any(each => each.Message.En.StartsWith("Shims", StringComparison.Ordinal)));
    }

    [Fact]
    public void Check_warns_where_the_wires_error_has_been_left_out()
    {
        static bool Warns(Site site) =>
            site.Of("9.4.4", Severity.Warn).Any(each => each.Message.En.Contains("left out", StringComparison.Ordinal));

        Assert.True(Warns(Square with { Control = new() }));
        Assert.False(Warns(Square with { Control = new() { SensorErrorMm = 0.4 } }));
    }

    [Fact]
    public void A_slab_on_long_rods_would_jump_by_twice_the_stretch_that_suction_caused()
    {
        var lift = new LiftStep([0], 1.8, 30);
        var site = Square with { Columns = Square.Columns with { HeightM = 31 }, Steps = [lift] };

        // 1.5 kPa on 20.25 m², through 30 m of rod and 0.3 mm of give for each 100 kN.
        Samples.Close(2 * 30.375 * ((30_000.0 / 200 / 1608) + 0.003), Of(site).JumpsMm(lift)[0]);
        Assert.True(Of(site).MustEase(lift));
        Assert.False(Of(Square).MustEase((LiftStep)Square.Steps[0]));
    }

    private static SiteThresholds Of(Site site) => SiteCheck.Run(site).Thresholds;
}
