using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using static LiftControl.Simulator.Tests.PlantBench;

namespace LiftControl.Simulator.Tests;

/// <summary>What sound sensors get wrong.</summary>
public class SensorErrorTests
{
    /// <summary>Half a step of twelve bits over 750 kN.</summary>
    private const double LoadRoundingKn = 0.092;

    [Fact]
    public void A_wires_wave_has_its_peak_no_steps_and_the_same_shape_in_the_next_stroke()
    {
        var site = Square with { Jacks = Square.Jacks with { SpeedMmS = 5, StrokeMm = 2400 } };
        var bench = new PlantBench(Exact with { NonlinearityMm = 0.24 }, site);
        var offsetsMm = bench.Record(() => bench.WireOffsetMm(0));

        bench.Move(2000);

        Assert.Equal(2 * 0.24, offsetsMm.Max() - offsetsMm.Min(), 0.001);
        Assert.All(offsetsMm.Zip(offsetsMm.Skip(1)), pair => Assert.Equal(pair.First, pair.Second, 0.001));

        // The wire is hooked on again within 40 mm of its last length, which shifts each end by 0.06 mm at most.
        double[] GainsMm()
        {
            bench.Rig();
            var startMm = bench.Each(bench.WireOffsetMm);
            var gainsMm = bench.Move(600).Each(column => bench.WireOffsetMm(column) - startMm[column]);
            bench.Move(-600);
            return gainsMm;
        }

        bench.Move(-2000);
        Assert.Equal(GainsMm(), GainsMm(), (one, other) => Math.Abs(one - other) < 0.12);
    }

    [Fact]
    public void A_drum_reads_higher_by_its_play_on_the_way_down()
    {
        var bench = new PlantBench(Exact with { HysteresisMm = 0.5 });
        var risingMm = bench.Move(10).WireOffsetMm(0);

        Assert.Equal(0.5, bench.Move(-3).WireOffsetMm(0) - risingMm, 0.001);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(10)]
    public void Flutter_has_its_deviation_and_half_a_seconds_memory_whatever_the_tick(int tickMs)
    {
        var bench = new PlantBench(Exact with { FlutterMm = 0.2 }, tickMs: tickMs);
        var calmMm = bench.WireOffsetMm(0);
        var gustsMm = bench.Record(() => bench.WireOffsetMm(0) - calmMm);

        bench.Wait(2_000_000);

        Assert.Equal(0.2, Math.Sqrt(gustsMm.Average(mm => mm * mm)), 0.01);
        Assert.Equal(1 / Math.E, gustsMm.Zip(gustsMm.Skip(500 / tickMs)).Average(pair => pair.First * pair.Second) / 0.04, 0.06);
    }

    [Fact]
    public void One_switching_in_twenty_puts_one_sample_out_either_way()
    {
        var bench = new PlantBench(Exact with { SpikeMm = 5 });
        var calmMm = bench.WireOffsetMm(0);
        var errorsMm = bench.Record(() => Math.Round(bench.WireOffsetMm(0) - calmMm, 2));

        for (var start = 0; start < 2000; start++)
            bench.Run(100, Direction.Up).Wait(100);

        // 4,000 switchings give 200 spikes, with a deviation of 14.
        Assert.Equal([-5, 0, 5], errorsMm.Distinct().Order());
        Assert.InRange(errorsMm.Count(mm => mm != 0), 160, 240);
        Assert.DoesNotContain(errorsMm.Zip(errorsMm.Skip(1)), pair => pair.First != 0 && pair.Second != 0);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(10)]
    public void Samples_go_missing_by_the_hour_whatever_the_tick(int tickMs)
    {
        var bench = new PlantBench(Exact with { DropoutsPerHour = 600 }, tickMs: tickMs);
        var readingsMm = bench.Record(() => bench.Plant.Read(0).HeightMm);

        bench.Wait(1_200_000);

        Assert.InRange(readingsMm.Count(double.IsNaN), 160, 240);
    }

    [Fact]
    public void A_frozen_reading_has_no_flutter_or_spikes()
    {
        var bench = new PlantBench(new PlantSettings { FlutterMm = 0.2, SpikeMm = 5, DropoutsPerHour = 0 });
        bench.Plant.Inject(new Fault(FaultKind.SensorFrozen, 0));
        var readingsMm = bench.Record(() => bench.Plant.Read(0).HeightMm);

        for (var start = 0; start < 100; start++)
            bench.Move(0.2);

        Assert.Single(readingsMm.Distinct());
    }

    [Fact]
    public void Each_cell_keeps_its_zero_under_load_and_from_stroke_to_stroke()
    {
        var bench = new PlantBench(Exact with { LoadZero = 0.01 }, Wide);
        double[] ZerosKn() => bench.Each(column => bench.Plant.Read(column).LoadKn - bench.Plant.RodKn(column));
        var slackKn = ZerosKn();

        bench.Rig();
        bench.Move(10);

        Assert.InRange(slackKn.Max(), 4, 6 + LoadRoundingKn);
        Assert.InRange(slackKn.Min(), -6 - LoadRoundingKn, -4);
        Assert.Equal(slackKn, ZerosKn(), (one, other) => Math.Abs(one - other) <= 2 * LoadRoundingKn);
    }

    [Fact]
    public void The_cell_carries_slack_rods_until_they_are_taken_off()
    {
        var bench = new PlantBench(Exact with { RodWeight = 1 }, Square with { Steps = [new LiftStep([0], 1.8, 30)] }).Move(-2);

        // 30 m of 1,608 mm² at 7,850 kg/m³.
        Assert.Equal(30 * 1608e-6 * 7850 * 9.81e-3, bench.Plant.Read(0).LoadKn, LoadRoundingKn);
        bench.Plant.Release();
        Assert.Equal(0, bench.Plant.Read(0).LoadKn);
    }

    [Fact]
    public void A_cells_gain_wanders_with_the_screw_and_comes_back_with_it()
    {
        var bench = new PlantBench(Exact with { LoadWander = 0.05 }).Move(10);
        var firstKn = bench.Plant.Read(0).LoadKn;
        var readingsKn = bench.Record(() => bench.Plant.Read(0).LoadKn);

        bench.Move(1000).Move(-1000);

        Assert.Equal(1.05 * ShareKn, readingsKn.Max(), LoadRoundingKn);
        Assert.Equal(0.95 * ShareKn, readingsKn.Min(), LoadRoundingKn);
        Assert.Equal(firstKn, readingsKn[^1], 2 * LoadRoundingKn);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(10)]
    public void A_filtered_load_falls_to_1_over_e_in_its_time_constant(int tickMs)
    {
        var bench = new PlantBench(Exact with { LoadLagMs = 300 }, tickMs: tickMs).Move(10);

        bench.Plant.Inject(new Fault(FaultKind.RodBreak, 0));

        Assert.Equal(ShareKn / Math.E, bench.Wait(300).Plant.Read(0).LoadKn, LoadRoundingKn);
    }

    [Fact]
    public void A_link_stalls_about_once_in_five_minutes_and_loses_nothing()
    {
        var link = new Link<long>(new LinkSettings(LeastDelayMs: 0, MostDelayMs: 0, Loss: 0) { BurstMs = 500 }, new Dice(1));
        List<long> delaysMs = [];

        for (long nowMs = 0; nowMs < 30_000_000; nowMs += 50)
        {
            link.Send(nowMs, nowMs);
            while (link.TryTake(nowMs, out var sentMs, out var arrivedMs))
                delaysMs.Add(arrivedMs - sentMs);
        }

        Assert.Equal(600_000, delaysMs.Count);
        Assert.InRange(delaysMs.Max(), 450, 500);
        Assert.InRange(delaysMs.Zip(delaysMs.Skip(1)).Count(pair => pair.First == 0 && pair.Second > 0), 70, 130);
    }
}
