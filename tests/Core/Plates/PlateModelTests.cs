using LiftControl.Core.Plates;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;
using LiftControl.Core.Strips;
using LiftControl.Core.Tests.Standards;
using static LiftControl.Core.Tests.Slabs.Variants;

namespace LiftControl.Core.Tests.Plates;

public class PlateModelTests
{
    private static readonly Site Square = Plan([8], [8]).Made(new SolidForm());

    public static TheoryData<SlabForm> Forms =>
        [new SolidForm(), Boxes, Tubes, new RibbedForm(100, 600, 50), new GridBeamForm(300, 150, 250, 60)];

    [Fact]
    public void It_gives_the_strip_moments_of_Huang_et_al_at_the_Poisson_ratio_that_they_fit()
    {
        (double columnKnm, double middleKnm) = Benchmark(poisson: 0.3);

        Assert.Equal(345.3, columnKnm, 0.002 * 345.3);
        Assert.Equal(294.4, middleKnm, 0.002 * 294.4);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.3)]
    public void It_agrees_with_a_series_solution(double poisson)
    {
        (double columnKnm, double middleKnm) = Benchmark(poisson);

        Assert.Equal(640 * CornerSupportedSeries.MiddleStripShare(poisson), middleKnm, 0.1);
        Assert.Equal(10 * 8 * 64 / 8.0, columnKnm + middleKnm, 1e-6);
    }

    [Fact]
    public void Raising_one_corner_of_a_panel_is_pure_twist()
    {
        double rigidityKnm = 0.85 * 30e6 * 0.027 / 12 / (1 - 0.04);

        Assert.Equal(2 * rigidityKnm * 0.8 / (8 * 5) / 1000,
            PlateModel.Condense(Plan([8], [5]).Made(new SolidForm()), 0).StiffnessKnPerMm[0, 0], 1e-8);
    }

    [Fact]
    public void Each_halving_of_the_mesh_quarters_the_error()
    {
        double[] stiffness =
            [.. new[] { 2, 4, 8, 16 }.Select(divisions => PlateModel.Condense(Plan([6, 6], [6, 6]), 0, divisions).StiffnessKnPerMm[4, 4])];
        double[] changes = [.. stiffness.Zip(stiffness[1..], (coarse, fine) => coarse - fine)];

        Assert.InRange(changes[0] / changes[1], 3.5, 4.5);
        Assert.InRange(changes[1] / changes[2], 3.5, 4.5);
        Assert.InRange(changes[2] / stiffness[3], 0, 0.002);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_coarse_mesh_is_within_a_few_percent(SlabForm form)
    {
        Site site = Samples.Depot.Made(form);
        (SupportModel coarse, SupportModel fine) = (PlateModel.Condense(site, 0, PlateModel.CoarseMesh), PlateModel.Condense(site, 0));

        foreach (int column in Enumerable.Range(0, 12))
        {
            Assert.InRange(coarse.LoadKn[column] / fine.LoadKn[column], 0.97, 1.03);
            Assert.InRange(coarse.StiffnessKnPerMm[column, column] / fine.StiffnessKnPerMm[column, column], 0.93, 1.07);
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Reactions_carry_the_weight_and_rigid_motion_costs_nothing(SlabForm form)
    {
        Random random = new(9);
        foreach (string[] omit in new string[][] { [], ["C4"], ["B2"], ["A1", "C3", "C4"] })
        {
            double[] Spans(int count) => [.. Enumerable.Range(0, count).Select(_ => 4 + (4 * random.NextDouble()))];
            Site site = Plan(Spans(3), Spans(2), random.Next(3) * 0.9, omit).Made(form);
            SupportModel model = PlateModel.Condense(site, 0, PlateModel.CoarseMesh);

            Assert.Equal(SlabSection.Of(site, 0).WeightKpa * site.Grid.SlabAreaM2, model.LoadKn.Sum(), 1e-5);
            double[] tiltMm = [.. site.Grid.Columns.Select(column => 10_000 + (3 * column.XM) - (7 * column.YM))];
            foreach (GridColumn column in site.Grid.Columns)
            {
                Assert.Equal(0, model.ExtraKn(column.Index, tiltMm), 1e-8);
                Assert.All(site.Grid.Columns, other =>
                    Assert.Equal(model.StiffnessKnPerMm[column.Index, other.Index], model.StiffnessKnPerMm[other.Index, column.Index]));
            }
        }
    }

    [Fact]
    public void An_opening_takes_away_its_weight_where_it_lies()
    {
        Site site = Samples.Depot.Each(slab => slab with { Openings = [new(7, 1, 10, 5)] });
        double[] lostKn =
            [.. PlateModel.Condense(Samples.Depot, 0, 4).LoadKn.Zip(PlateModel.Condense(site, 0, 4).LoadKn, (whole, cut) => whole - cut)];

        Assert.Equal(5 * 12, lostKn.Sum(), 1e-6);
        Assert.Equal(5 * 12 * 8.5, site.Grid.Columns.Sum(column => lostKn[column.Index] * column.XM), 1e-5);
        Assert.Equal(5 * 12 * 3, site.Grid.Columns.Sum(column => lostKn[column.Index] * column.YM), 1e-5);
    }

    [Fact]
    public void Openings_that_cut_a_piece_loose_are_bad_input()
    {
        Site site = Samples.Depot.Each(slab => slab with { Openings = [new(2, -1.5, 3, 13.5)] });

        Assert.Contains(
            "would tip or fall", Assert.Throws<BadInputException>(() => PlateModel.Condense(site, 0)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_slab_is_stiffer_along_its_cores_than_across_them()
    {
        Site site = Plan([6, 6], [6, 6]).Made(new HollowForm(HollowKind.HollowCore, Filler.Duct(150, 240, Axis.X), 80));
        double[,] stiffness = PlateModel.Condense(site, 0, 4).StiffnessKnPerMm;
        double ToRaise(params int[] columns) => columns.Sum(column => columns.Sum(other => stiffness[column, other]));

        // Raising axis 2 bends the slab in x, and axis B in y. The hollow zone alone differs by 1.36; the solid parts narrow that.
        Assert.InRange(ToRaise(1, 4, 7) / ToRaise(3, 4, 5), 1.1, 1.36);
    }

    [Fact]
    public void The_strips_of_a_plate_add_up_to_the_statics_of_the_whole_slab()
    {
        PlateStrips strips = new(Plan([6], [5, 7], overhangM: 1), 0);
        StripMoment[] moments = strips.Moments(new(0, 10));
        double TotalKnm(double atM) => moments.Where((_, at) => strips.Stations[at] is { Section.Line.Along: Axis.X } station
            && station.AlongM == atM).Sum(moment => moment.TotalKnm);

        Assert.Equal(-140 / 2.0, TotalKnm(0), 1e-6);
        Assert.Equal((140 * 36 / 8.0) - 70, TotalKnm(3), 1e-6);
    }

    [Fact]
    public void Only_slabs_that_weigh_and_bend_alike_share_a_model()
    {
        Slab floor = Samples.Depot.Slabs[0] with { Openings = [new(7, 1, 10, 5)] };
        Slab[] unlike =
        [
            floor with { ThicknessMm = 201 }, floor with { Concrete = new(35) }, floor with { Form = new RibbedForm(100, 600, 50) },
            floor with { CapMm = 900 }, floor with { Openings = [new(7, 1, 10, 4)] },
        ];
        Site site = Samples.Depot with { Slabs = [floor, .. unlike, floor with { LiveLoadKpa = 3, Openings = [new(7, 1, 10, 5)] }] };

        Assert.Equal([0, 1, 2, 3, 4, 5, 0], Enumerable.Range(0, 7).Select(site.FirstLike));
    }

    [Fact]
    public void Check_takes_an_L_shape_from_the_plate()
    {
        SiteCheck check = SiteCheck.Run(Samples.Load("school-l-shaped"));

        // 26.4 m square, less a corner of 12 m square and, in the floor, the stair well.
        Assert.True(check.Pass);
        Assert.Equal(5.5 * ((26.4 * 26.4) - 144 - 12), check.Slabs[0].Supports.LoadKn.Sum(), 1e-5);
        Assert.Contains(check.Findings, finding => finding.Clause == "3.1.5");

        // The roof is symmetric about its diagonal.
        SectionMoment At(Axis along, string place) =>
            check.Slabs[1].Moments.Single(moment => moment.Along == along && moment.Place == place);
        Assert.Equal(At(Axis.X, "B4").ColumnStripKnm, At(Axis.Y, "D2").ColumnStripKnm, 1e-4);
        Assert.InRange(At(Axis.X, "B4").ColumnLineShare, 0.7, 0.9);
    }

    private static (double ColumnKnm, double MiddleKnm) Benchmark(double poisson)
    {
        PlateModel plate = new(Square, 0, poisson: poisson);
        PlateShape shape = plate.Bend(new(0, 10));
        double MomentKnm(double fromM, double toM) => plate.Cut(Axis.X, 4, fromM, toM).MomentKnm(shape);
        return (MomentKnm(0, 2) + MomentKnm(6, 8), MomentKnm(2, 6));
    }
}
