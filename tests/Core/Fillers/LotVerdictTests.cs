using System.Text;
using System.Text.Json;
using LiftControl.Core.Fillers;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;
using LiftControl.Core.Standards;
using LiftControl.Core.Tests.Standards;
using static LiftControl.Core.Tests.Slabs.Variants;

namespace LiftControl.Core.Tests.Fillers;

public class LotVerdictTests
{
    private const string Sizes = "piece,side_mm,height_mm,flatness_mm";

    private static readonly Site Cast = Samples.Depot.Made(Boxes);
    private static readonly Site Precast = Samples.Depot.Made(Boxes with { Kind = HollowKind.RibbedPanel, FillerKgPerM3 = 100 });

    /// <summary>Twenty boxes have 60 measurements.</summary>
    [Theory]
    [InlineData(19, 0, 0, Severity.NotMade)]
    [InlineData(20, 12, 0, Severity.Pass)]
    [InlineData(20, 13, 0, Severity.NotMade)]
    [InlineData(20, 18, 0, Severity.NotMade)]
    [InlineData(20, 19, 0, Severity.Fail)]
    [InlineData(40, 18, 6, Severity.Pass)]
    [InlineData(40, 18, 7, Severity.Fail)]
    [InlineData(40, 19, 0, Severity.Fail)]
    public void Cecs_counts_measurements_with_a_second_chance_from_70_percent(int pieces, int outFirst, int outSecond, Severity expected)
    {
        var rows = Enumerable.Range(0, pieces).Select(at => $"{at},480,205,{(at % 20 < (at < 20 ? outFirst : outSecond) ? 6 : 5)}");

        Assert.Equal(expected, Judge(Cast, Sizes, rows)[0].Severity);
    }

    [Theory]
    [InlineData(10, 1, 0, Severity.Pass)]
    [InlineData(10, 2, 0, Severity.NotMade)]
    [InlineData(10, 3, 0, Severity.Fail)]
    [InlineData(20, 2, 0, Severity.Pass)]
    [InlineData(20, 2, 1, Severity.Fail)]
    public void Dbj_counts_pieces_with_a_second_chance_from_80_percent(int pieces, int outFirst, int outSecond, Severity expected)
    {
        var rows = Enumerable.Range(0, pieces).Select(at => $"{at},{(at % 10 < (at < 10 ? outFirst : outSecond) ? 506 : 505)},192,5,10");

        Assert.Equal(expected, Judge(Precast, Sizes + ",diagonal_difference_mm", rows)[0].Severity);
    }

    [Theory]
    [InlineData(207.5, Severity.Pass)]
    [InlineData(207.6, Severity.Fail)]
    public void One_piece_far_out_fails_the_sample(double heightMm, Severity expected) =>
        Assert.Equal(
            expected, Judge(Cast, Sizes, Enumerable.Range(0, 20).Select(at => $"{at},500,{(at == 7 ? heightMm : 200)},1"))[0].Severity);

    [Theory]
    [InlineData(false, "1 1", Severity.NotMade)]
    [InlineData(false, "1 1 1", Severity.Pass)]
    [InlineData(false, "1 0.9 1", Severity.NotMade)]
    [InlineData(false, "1 0.9 1 1 1 1", Severity.Pass)]
    [InlineData(false, "1 0.9 1 1 0.9", Severity.Fail)]
    [InlineData(true, "1 1 1", Severity.Pass)]
    [InlineData(true, "1 0.9 1 1 1 1", Severity.NotMade)]
    [InlineData(true, "1 0.9 1 1 1 1 1 1 1", Severity.Pass)]
    [InlineData(true, "1 0.9 1 1 1 1 1 1 0.9", Severity.Fail)]
    public void A_failed_test_is_repeated_on_three_more_or_on_six(bool precast, string crushingKn, Severity expected)
    {
        const string Header = "piece,crushing_kn,side_crushing_kn,fire_class,chloride_pct,"
            + "alkali_kg_m3,radium_index,gamma_index,density_kg_m3,absorption_pct,vibration";
        var rows = crushingKn.Split(' ')
            .Select((loadKn, at) => $"{at},{loadKn}," + (at < 3 ? "0.8,B1,0.2,3,1,1.3,100,5,pass" : ",,,,,,,,"));

        Assert.Equal(expected, Judge(precast ? Precast : Cast, Header, rows)[1].Severity);
    }

    [Fact]
    public void Tubes_are_held_to_the_weight_for_their_diameter()
    {
        Finding Weighing(double kgPerM) =>
            Judge(Samples.Depot.Made(Tubes), "试件,重量(kg/m),抗压荷载(kN)", Enumerable.Range(0, 6).Select(at => $"{at},{kgPerM},1.1"))[1];

        Assert.Equal((Severity.Pass, Severity.Fail), (Weighing(12).Severity, Weighing(12.1).Severity));
    }

    [Fact]
    public void Fillers_heavier_than_the_slab_was_checked_for_warn() =>
        Assert.Equal(Severity.Warn, Judge(Precast, "试件编号,表观密度(kg/m³),吸水率(%),燃烧性能", ["1,130,2,B1级"])[2].Severity);

    [Theory]
    [InlineData("1,500,200,", "row 2: there is no flatness_mm")]
    [InlineData("1,5,2,1", "not a deviation")]
    [InlineData("1-10,10000,4000,40", "or a total")]
    [InlineData("1,500,200,1\n1,500,200,1", "row 3: piece \"1\" of lot \"lots\" is repeated")]
    [InlineData("1,,,", "nothing is measured here")]
    [InlineData(",500,200,1", "the piece has no number")]
    [InlineData("1,500,tall,1", "is not a number")]
    public void A_row_that_cannot_be_judged_is_named(string rows, string expected) =>
        Assert.Contains(expected, Assert.Throws<BadInputException>(() => Judge(Cast, Sizes, [rows])).Message, StringComparison.Ordinal);

    [Fact]
    public void A_site_with_two_sizes_of_filler_needs_the_slab_named()
    {
        Site site = Cast.Each(slab => slab.Name == "roof" ? slab with { Form = Tubes } : slab);

        Assert.Contains(
            "several sizes", Assert.Throws<BadInputException>(() => Judge(site, Sizes, ["1,500,200,1"])).Message, StringComparison.Ordinal);
        Assert.Contains(
            "2 pieces", Judge(site, "slab," + Sizes, ["l3,1,500,200,1", ",2,500,200,1"])[0].Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void The_sample_lots_are_accepted_after_being_stored()
    {
        Site site = Samples.Load("office-box");
        string stored = JsonSerializer.Serialize(FillerTable.Load(Repository.PathOf("examples/office-box-fillers.csv"), site));

        Assert.Equal([("B-01", true), ("B-02", true)],
            JsonSerializer.Deserialize<FillerLot[]>(stored)!
                .Select(lot => (lot.Name, LotVerdict.Of(site, lot).Findings.All(finding => finding.Severity == Severity.Pass))));
    }

    private static ImmutableArray<Finding> Judge(Site site, string header, IEnumerable<string> rows)
    {
        using MemoryStream table = new(Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(header))));
        return LotVerdict.Of(site, FillerTable.Read(table, "lots.csv", site).Single()).Findings;
    }
}
