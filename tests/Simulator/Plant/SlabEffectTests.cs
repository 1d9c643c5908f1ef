using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using static LiftControl.Simulator.Tests.PlantBench;

namespace LiftControl.Simulator.Tests;

/// <summary>What pushes on the slab, and how it answers.</summary>
public class SlabEffectTests
{
    private const double WeightKn = 4 * ShareKn;
    private const int HourMs = 3_600_000;

    /// <summary>5 kPa on 81 m² is the slab's weight again.</summary>
    private static readonly PlantSettings Stuck = Exact with { SuctionKpa = 5, SuctionGapMm = 3 };

    [Fact]
    public void Suction_fades_over_its_gap_and_never_comes_back()
    {
        var bench = new PlantBench(Stuck).Move(5);
        var fadedKn = bench.TotalKn;

        // The slab leaves the bed at 0.03 mm, where the bed has sprung back.
        Assert.Equal(WeightKn * (1 + Math.Exp(-(bench.RiseMm(0) - 0.03) / 3)), fadedKn, 0.3);
        Assert.Equal(fadedKn, bench.Move(-1).TotalKn, 0.1);
        Assert.Equal(WeightKn, bench.Move(40).Move(-42).TotalKn, 0.01);

        bench.Move(-2).Rig();
        var totalsKn = bench.Record(() => bench.TotalKn);
        bench.Move(5);
        Assert.Equal(WeightKn, totalsKn.Max(), 0.01);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(1.1)]
    [InlineData(3)]
    public void A_slab_that_pulls_free_only_ever_rises_even_where_suction_falls_faster_than_the_rods_relax(double gapMm)
    {
        var bench = new PlantBench(Stuck with { SuctionGapMm = gapMm });
        var risesMm = bench.Record(() => bench.RiseMm(0));

        bench.Move(10);

        Assert.All(risesMm.Zip(risesMm.Skip(1)), pair => Assert.True(pair.Second > pair.First - 1e-6));
    }

    [Theory]
    [InlineData(2, 50)]
    [InlineData(4, 10)]
    public void Wedges_ease_off_held_or_fading_suction_in_five_seconds(double pulledMm, int tickMs)
    {
        var bench = new PlantBench(Stuck, tickMs: tickMs).Move(pulledMm);

        bench.Plant.EaseOffBed();

        Assert.True(bench.Wait(2500).TotalKn > WeightKn + 50);
        Assert.Equal(WeightKn, bench.Wait(2550).TotalKn, 0.01);
        Assert.Equal(ShareKn * RodMmPerKn, bench.LostMm(0), 0.001);
    }

    [Fact]
    public void Rain_gathers_only_once_the_slab_travels()
    {
        var bench = new PlantBench(Exact with { RainMm = 50 });

        Assert.Equal(WeightKn, bench.Move(20).Wait(600_000).TotalKn, 0.01);
        Assert.Equal(WeightKn + (9.81 * 0.05 * 81), bench.Move(20).Wait(600_000).TotalKn, 0.01);
    }

    [Fact]
    public void Water_that_is_swept_off_stays_off()
    {
        var bench = new PlantBench(Exact with { RainMm = 50 }).Move(40).Wait(300_000);
        Assert.True(bench.TotalKn > WeightKn + 15);

        bench.Plant.SweepSlab();

        Assert.Equal(WeightKn, bench.Wait(10_000).TotalKn, 0.01);
        Assert.Equal(WeightKn, bench.Wait(600_000).TotalKn, 0.01);
    }

    [Fact]
    public void A_barrow_adds_its_weight_and_visits_every_column()
    {
        var bench = new PlantBench(Exact with { BarrowKn = 10 }).Move(40).Wait(60_000);
        var totalsKn = bench.Record(() => bench.TotalKn);
        var loadsKn = bench.Columns.Select(column => bench.Record(() => bench.Plant.RodKn(column))).ToArray();

        bench.Wait(240_000);

        Assert.All(totalsKn, totalKn => Assert.Equal(WeightKn + 10, totalKn, 0.01));
        Assert.All(loadsKn, seenKn => Assert.InRange(seenKn.Max() - ShareKn, 7.5, 10));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(-10)]
    public void A_warm_top_moves_load_from_the_middle_to_the_ends(double warmerK)
    {
        var twoSpans = Square with { Grid = new([6, 6], [6], 1.5) };
        var bench = new PlantBench(Exact with { CurlK = warmerK }, twoSpans).Move(20);
        var middleKn = bench.Plant.RodKn(1) + bench.Plant.RodKn(4);
        var totalKn = bench.TotalKn;

        bench.Move(20).Wait(2 * HourMs);

        // As a beam 9 m wide, the middle of two spans sheds 3EIκ/L. A plate on rods is a little softer.
        var beamKn = 3 * (30e6 * 9 * 0.2 * 0.2 * 0.2 / 12) * (10e-6 * warmerK / 0.2) / 6;
        Assert.InRange((middleKn - bench.Plant.RodKn(1) - bench.Plant.RodKn(4)) / beamKn, 0.75, 1);
        Assert.Equal(totalKn, bench.TotalKn, 0.01);
    }

    [Fact]
    public void Softening_takes_its_share_of_the_force_that_a_twist_needs()
    {
        var bench = new PlantBench(Exact with { Soften = 0.5 }).Move(10).Move(5, 0);
        double KnPerMm() => (bench.Plant.RodKn(0) - ShareKn) / (bench.RiseMm(0) - bench.RiseMm(1) - bench.RiseMm(2) + bench.RiseMm(3));
        var uncrackedKnPerMm = KnPerMm();

        bench.Move(30).Wait(HourMs);

        Assert.Equal(0.5, KnPerMm() / uncrackedKnPerMm, 0.002);
        Assert.Equal(WeightKn, bench.TotalKn, 0.01);
    }

    [Fact]
    public void A_collar_rubs_against_the_motion_after_the_weighing()
    {
        var bench = new PlantBench(Exact with { RubKn = 20 });

        Assert.Equal(WeightKn, bench.Move(35).TotalKn, 0.01);
        Assert.Equal(WeightKn + 20, bench.Move(45).TotalKn, 0.01);
        Assert.Equal(WeightKn - 20, bench.Move(-5).TotalKn, 0.01);
    }

    [Fact]
    public void The_collar_that_rubs_is_drawn_for_each_stroke()
    {
        var bench = new PlantBench(Exact with { RubKn = 20 });
        HashSet<int> rubbed = [];

        for (var stroke = 0; stroke < 6; stroke++)
        {
            rubbed.Add(bench.Move(70).Columns.MaxBy(bench.Plant.RodKn));
            bench.Move(-70).Rig();
        }

        Assert.True(rubbed.Count > 1);
    }

    [Fact]
    public void A_collar_sticks_until_its_force_frees_it_and_sticks_again_2_mm_on()
    {
        var bench = new PlantBench(Exact with { StickKn = 10 }).Move(39);
        var extrasKn = bench.Record(() => bench.TotalKn - WeightKn);

        bench.Move(13);

        // A cycle's travel adds 2.3 kN at most. Slips come at 40 mm and every 2 mm after.
        Assert.InRange(extrasKn.Max(), 10, 12.4);
        Assert.Equal(6, extrasKn.Zip(extrasKn.Skip(1)).Count(pair => pair.First > 10 && pair.Second < 0.1));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    public void A_jolted_slab_rings_at_its_frequency_with_2_percent_damping(int frequencyHz)
    {
        var bench = new PlantBench(Exact with { BounceHz = frequencyHz }, tickMs: 5).Move(10).Wait(60_000);
        var restMm = bench.RiseMm(0) - 0.5;
        var offsetsMm = bench.Record(() => bench.RiseMm(0) - restMm);

        foreach (var column in bench.Columns)
            bench.Plant.Inject(new Fault(FaultKind.JackSlip, column, 0.5));
        bench.Wait(1000);

        Assert.Equal(2 * frequencyHz, offsetsMm.Zip(offsetsMm.Skip(1)).Count(pair => pair.First * pair.Second < 0));
        Assert.Equal(0.5 * Math.Exp(-0.02 * Math.Tau * frequencyHz), offsetsMm[^1], 0.002);
        Assert.Equal(ShareKn - (offsetsMm[^1] / RodMmPerKn), bench.Plant.RodKn(0), 0.1);
    }

    [Fact]
    public void A_slab_on_its_bed_does_not_ring()
    {
        var ringing = new PlantBench(Exact with { BounceHz = 5 });
        var still = new PlantBench(Exact);
        var ringingMm = ringing.Record(() => ringing.RiseMm(0));
        var stillMm = still.Record(() => still.RiseMm(0));

        ringing.Move(0.8).Move(-0.8);
        still.Move(0.8).Move(-0.8);

        Assert.Equal(stillMm, ringingMm);
    }

    [Theory]
    [InlineData(FaultKind.RodBreak)]
    [InlineData(FaultKind.JackSlip)]
    public void A_loss_of_support_shows_in_the_next_sample_and_mending_it_jolts_nothing(FaultKind kind)
    {
        var bench = new PlantBench(new PlantSettings { BounceHz = 3 }, Wide).Run(120_000, Direction.Up);
        var fault = new Fault(kind, Column: 10, Value: 10);
        var before = bench.Plant.Read(10);

        bench.Plant.Inject(fault);
        var after = bench.Run(50, Direction.Up).Plant.Read(10);

        Assert.True(after.HeightMm < before.HeightMm - 2);
        Assert.True(after.LoadKn < 0.5 * before.LoadKn);

        bench.Wait(2000).Plant.Clear(fault);
        var loadsKn = bench.Record(() => bench.Plant.RodKn(10));
        bench.Wait(2000);
        Assert.InRange(loadsKn.Max() / before.LoadKn, 0.9, 1.1);
    }

    [Fact]
    public void A_slab_that_teeters_on_two_rods_still_balances_its_weight()
    {
        var fast = Square with { Jacks = Square.Jacks with { SpeedMmS = 5 } };

        for (var seed = 0; seed < 40; seed++)
        {
            var bench = new PlantBench(new PlantSettings { Seed = seed, BounceHz = 0, RubKn = 0, BarrowKn = 0.01 }, fast).Move(1000);

            bench.Plant.Inject(new Fault(FaultKind.RodBreak, 3));

            // The weight has a spread of 2 %.
            Assert.Equal(WeightKn, bench.Wait(60_000).TotalKn, 9.0);
        }
    }

    [Fact]
    public void A_snag_holds_a_ringing_slab_at_once_and_stretches_the_rods()
    {
        var bench = new PlantBench(Exact with { BounceHz = 5 }).Run(30_000, Direction.Up);
        var snaggedMm = bench.RiseMm(0);

        bench.Plant.Inject(new Fault(FaultKind.SlabSnag, 0));
        bench.Run(50, Direction.Up);

        // The snag gives a little too: it is 1,000 kN/mm.
        Assert.Equal(snaggedMm, bench.RiseMm(0), 0.003);
        Assert.Equal(ShareKn + (0.05 * SpeedMmS / (RodMmPerKn + 0.001)), bench.Plant.RodKn(0), 0.05);
    }

    [Fact]
    public void A_released_slab_lies_on_its_pins_whatever_it_met_on_the_way()
    {
        var site = Square with { Steps = [new LiftStep([0], 0.07, 3.6)] };
        var bench = new PlantBench(new PlantSettings { LowestHoleMm = 0, HoleSurveyErrorMm = 0, StickKn = 10, RainMm = 50 }, site);

        bench.Move(85);
        foreach (var column in bench.Columns)
            bench.Plant.PutPin(column, shimsMm: 2);
        bench.Plant.Release();

        // A pin gives 0.03 mm under the slab.
        Assert.All(bench.Columns, column => Assert.Equal(72 - 0.03, bench.RiseMm(column), 0.001));
    }
}
