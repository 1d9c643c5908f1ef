using LiftControl.Core.Sites;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>The depot's roof is cast at 0.4 m and goes to 1.8 m, under jacks at 3.6 m. EA of its rods is 321,600 kN.</summary>
public class StrokeModelTests
{
    private const double EaKn = 321_600;

    /// <summary>500 mm of screw have been wound in, which takes 0.75 of that off the 3.2 m that stretch.</summary>
    [Theory]
    [InlineData(null, 2825 / EaKn)]
    [InlineData(0.003, (2825 / EaKn) + 0.003)]
    [InlineData(-0.001, (2825 / EaKn) - (0.001 * 2825 / 3200))]
    public void Rods_stretch_by_their_loaded_length_over_EA_and_their_give(double? giveMmPerKn, double mmPerKn)
    {
        var hand = new HandUnit();
        if (giveMmPerKn is { } give)
            hand.Stroke.Columns[B2].LearnGive(give);

        var stretch = hand.Step().Unit.Stretch;

        Assert.Equal([mmPerKn, 1 / mmPerKn, 3200 / EaKn], [stretch.MmPerKn[B2], stretch.KnPerMm(B2), stretch.BareMmPerKn], Sites.Near);
    }

    [Theory]
    [InlineData(300, 500, 2900 - 150)]
    [InlineData(600, 500, 2600)]
    [InlineData(0, 5000, 200)]
    public void The_loaded_length_counts_from_where_the_stroke_began(double originMm, double riseMm, double loadedMm)
    {
        var hand = new HandUnit(change: state => state.Stroke!.TakeOver([.. Enumerable.Repeat(originMm, 12)], 0));

        hand.SetAll(report => report with { HeightMm = riseMm }).Step();

        Assert.Equal(loadedMm / EaKn, hand.Unit.Stretch.MmPerKn[B2], 1e-12);
    }

    [Fact]
    public void A_bowls_depth_is_no_travel()
    {
        var unit = new HandUnit(Sites.Library).Unit;

        Assert.Equal(unit.Stretch.BareMmPerKn - (0.75 * 0.486 * unit.Model.RodMmPerKnM), unit.Stretch.MmPerKn[0], 1e-12);
    }

    /// <summary>FL/EA, with 400 mm square of C30 at 30 GPa.</summary>
    [Theory]
    [InlineData(ColumnKind.Precast, 2200 / 4.8e6)]
    [InlineData(ColumnKind.Tool, 0)]
    public void A_concrete_column_shortens_between_the_slabs_rest_and_its_jack(ColumnKind kind, double mmPerKn)
    {
        var unit = new HandUnit().Unit;
        var site = Sites.Depot with { Columns = Sites.Depot.Columns with { Kind = kind } };

        var model = new StrokeModel(site, unit.Model.Step, unit.Check.Slabs[2].Supports, unit.Model.Loads);

        Assert.Equal(mmPerKn, model.ShorteningMmPerKn(restMm: 1000), 1e-12);
    }

    [Theory]
    [InlineData(1.8, false, 5)]
    [InlineData(10.8, true, 4)]
    public void A_stroke_that_ends_at_the_seat_has_the_seats_limit(double toM, bool seats, double limitMm)
    {
        var site = Sites.Depot with { Tightened = new() { SeatedMm = 4 }, Steps = [new LiftStep([2], toM, 12.6)] };

        var model = new HandUnit(site).Unit.Model;

        Assert.Equal((seats, limitMm), (model.Seats, model.RestingLimitMm));
        Assert.Equal(1000 * (toM - 0.4), model.NominalRiseMm, 1e-9);
    }

    [Fact]
    public void A_stack_weighs_what_its_slabs_do_together_and_each_may_carry_its_own_load()
    {
        StrokeModel Of(params int[] slabs) => new HandUnit(Sites.Depot with { Steps = [new LiftStep([.. slabs], 1.8, 3.6)] }).Unit.Model;

        Assert.Equal([2 * 1575, Of(1).WeightLimitKn + Of(2).WeightLimitKn], [Of(1, 2).DesignKn.Sum(), Of(1, 2).WeightLimitKn], Sites.Near);
    }

    /// <summary>Each of 40 columns is on two beams, with 11 others between them.</summary>
    [Fact]
    public void A_tilt_causes_no_reaction()
    {
        var site = SiteFile.Load(Repository.PathOf("examples/warehouse-40.toml"));
        var model = new HandUnit(site).Unit.Model;
        double[] tiltedMm = [.. site.Grid.Columns.Select(column => column.XM - (2 * column.YM))];

        Assert.All(site.Grid.Columns, column => Assert.Equal(0, model.Reaction(column.Index, tiltedMm).NetKn, 1e-6));
    }
}
