using LiftControl.Controller;

namespace LiftControl.Control.Tests.Column;

public class GustFilterTests
{
    [Theory]
    [InlineData(true, 0.11, 0.98)]
    [InlineData(true, 0.13, 0.5)]
    [InlineData(false, 0, 0.5)]
    public void A_gust_is_soon_forgotten_unless_the_rods_are_taut_under_a_steady_load(bool taut, double stretchedMm, double keptShare)
    {
        var filter = new GustFilter();
        for (var cycle = 0; cycle < 2000; cycle++)
            filter.Add(cycle % 2 == 0 ? 0.5 : -0.5, stretchedMm: 0, taut: true);
        var beforeMm = filter.GustMm;

        filter.Add(unexplainedMm: 0, stretchedMm, taut);

        Assert.Equal(keptShare, filter.GustMm / beforeMm, 1e-9);
    }
}
