using LiftControl.Plant;
using static LiftControl.Simulator.Tests.PlantBench;

namespace LiftControl.Simulator.Tests;

/// <summary>A column that sinks, and what a person with a tape and a level can find out.</summary>
public class SinkingAndFitterTests
{
    private static readonly Fault Sink = Fault.Named(Square.Grid, "column-sink", "A1", value: null);

    [Fact]
    public void A_sinking_column_leaves_the_slab_low_while_its_wire_and_screw_agree()
    {
        var bench = new PlantBench(Exact).Move(100);
        double MismatchMm() => bench.Plant.Read(0).HeightMm - bench.Plant.ScrewMm(0) + (bench.Plant.RodKn(0) * RodMmPerKn);
        var mismatchMm = MismatchMm();

        bench.Plant.Inject(Sink);
        bench.Move(250);

        Assert.Equal(5, bench.Plant.SunkMm(0), 0.01);
        Assert.Equal(5, bench.LostMm(0) - (bench.Plant.RodKn(0) * RodMmPerKn), 0.01);
        Assert.Equal(mismatchMm, MismatchMm(), 0.001);
        Assert.Equal(0, bench.Plant.SunkMm(1));
    }

    [Fact]
    public void Neither_lowering_nor_mending_gives_anything_back_but_the_next_rigging_starts_afresh()
    {
        var bench = new PlantBench(Exact);
        bench.Plant.Inject(Sink);

        Assert.Equal(2, bench.Move(100).Move(-50).Plant.SunkMm(0), 0.01);
        bench.Plant.Clear(Sink);
        Assert.Equal(2, bench.Move(100).Plant.SunkMm(0), 0.01);
        bench.Rig();
        Assert.Equal(0, bench.Move(10).Plant.SunkMm(0));
    }

    [Fact]
    public void A_tape_is_fooled_by_a_sunk_column_and_a_level_is_not()
    {
        var bench = new PlantBench(Exact with { ColumnGive = 10 });
        bench.Plant.Inject(Sink);

        bench.Move(250);

        Assert.Equal(bench.RiseMm(0) + 5, bench.Plant.TapeRiseMm(0), 0.26);
        Assert.Equal(bench.RiseMm(0), bench.Plant.LevelRiseMm(0), 0.25);
        Assert.Equal(5, bench.Plant.LevelSinkingMm(0), 0.26);
        Assert.Equal(0, bench.Plant.LevelSinkingMm(1), 0.25);
    }

    [Fact]
    public void Readings_fall_on_every_mark_within_their_error_and_on_no_other()
    {
        var bench = new PlantBench(Exact with { TapeErrorMm = 2, LevelErrorMm = 0.5 }).Move(10.05);
        double[] Seen(Func<int, double> read) => [.. Enumerable.Range(0, 500).Select(_ => read(0)).Distinct().Order()];

        Assert.InRange(bench.RiseMm(0), 8.9, 9);
        Assert.Equal([7, 7.5, 8, 8.5, 9, 9.5, 10, 10.5], Seen(bench.Plant.TapeRiseMm));
        Assert.Equal([8.5, 8.6, 8.7, 8.8, 8.9, 9, 9.1, 9.2, 9.3, 9.4], Seen(bench.Plant.LevelRiseMm));
    }

    [Fact]
    public void A_faultless_tape_reads_the_nearest_mark() =>
        Assert.Equal(9, new PlantBench(Exact with { TapeErrorMm = 0 }).Move(10).Plant.TapeRiseMm(0));

    [Fact]
    public void There_is_nothing_to_measure_before_a_slab_has_been_rigged() =>
        Assert.Throws<InvalidOperationException>(() => new LiftPlant(Square, Exact).LevelRiseMm(0));
}
