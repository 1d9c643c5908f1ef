using LiftControl.Core.Sites;

namespace LiftControl.Core.Tests.Sites;

public class GridTests
{
    private static Grid Depot(params string[] omit) => new([6, 6, 6], [6, 6], 1.5, omit);

    private static double AreaM2(Grid grid, string id) => grid.TributaryAreaM2(grid.Find(id)!.Index);

    [Fact]
    public void Each_column_has_the_slab_to_mid_panel_or_to_the_edge() =>
        Assert.Equal([4.5 * 4.5, 6 * 4.5, 36, 21 * 15],
            [AreaM2(Depot(), "A1"), AreaM2(Depot(), "A2"), AreaM2(Depot(), "B2"), Depot().SlabAreaM2]);

    [Fact]
    public void An_omitted_corner_takes_its_panel_and_the_overhang_follows_the_notch()
    {
        var grid = Depot("C4");

        Assert.Equal(315 - 36, grid.SlabAreaM2, 1e-9);
        Assert.Equal([36 - (1.5 * 1.5), 4.5 * 4.5], [AreaM2(grid, "B3"), AreaM2(grid, "B4")]);
        Assert.Equal([true, false], [grid.Outline.Covers(13.4, 12), grid.Outline.Covers(13.6, 12)]);
    }

    [Fact]
    public void The_slab_spans_an_omitted_inner_column_and_its_neighbours_share_the_area()
    {
        var grid = Depot("B2");

        Assert.Equal([315, 36 + 9], [grid.SlabAreaM2, AreaM2(grid, "B3")]);
        Assert.Contains(grid.Find("B3")!.Index, grid.NeighboursOf(grid.Find("B1")!.Index));
    }

    [Theory]
    [InlineData("B2", "B3", ColumnPlace.Interior)]
    [InlineData("A2", "A3", ColumnPlace.Edge)]
    [InlineData("A2", "B2", ColumnPlace.Interior)]
    [InlineData("C4", "C3", ColumnPlace.Corner)]
    public void A_columns_place_follows_from_its_neighbours(string omit, string id, ColumnPlace place) =>
        Assert.Equal(place, Depot(omit).Find(id)!.Place);

    [Fact]
    public void Letters_skip_I_and_O() =>
        Assert.Equal(["H", "J", "N", "P", "Z", "AA"], new[] { 7, 8, 12, 13, 23, 24 }.Select(Grid.RowName));

    [Theory]
    [InlineData("b3", "B3")]
    [InlineData("B-3", "B3")]
    [InlineData("3/B", "B3")]
    [InlineData(" Ｂ－０３ ", "B3")]
    [InlineData("B轴交3轴", "B3")]
    [InlineData("B", null)]
    [InlineData("B3a", null)]
    [InlineData("1/3B", null)]
    public void A_column_is_found_however_it_is_written(string written, string? id) => Assert.Equal(id, Depot().Find(written)?.Id);
}
