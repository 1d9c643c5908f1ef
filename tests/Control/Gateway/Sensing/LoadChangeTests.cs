using LiftControl.Core.Protocol;
using LiftControl.Supervision;
using static LiftControl.Control.Tests.Gateway.HandUnit;

namespace LiftControl.Control.Tests.Gateway;

public class LoadChangeTests
{
    [Theory]
    [InlineData(4.9, null)]
    [InlineData(8, 8.0)]
    [InlineData(-8, -8.0)]
    public void Loads_that_have_the_pattern_of_curl_give_its_temperature(double warmerK, double? foundK)
    {
        var change = With((unit, column) => warmerK * unit.Model.Loads.CurlKnPerK[column]);

        Assert.Equal((foundK, null), (Rounded(change.WarmerK), change.GainedShare));
        Assert.Equal(foundK is null ? null : Cause.Curl, change.Explaining(B2));
    }

    [Theory]
    [InlineData(0.049, null)]
    [InlineData(0.2, 0.2)]
    [InlineData(-0.2, null)]
    public void Loads_that_have_all_grown_alike_give_the_gain(double share, double? found)
    {
        var change = With((unit, column) => share * unit.Model.DesignKn[column]);

        Assert.Equal(found, Rounded(change.GainedShare));
        Assert.Equal(found is null ? null : Cause.Laden, change.Explaining(B2));
    }

    [Fact]
    public void One_columns_load_is_neither()
    {
        var change = With((_, column) => column == B2 ? 150 : 0);

        Assert.Equal((null, null, null), (change.WarmerK, change.GainedShare, change.Explaining(B2)));
    }

    [Fact]
    public void Water_on_the_slab_does_not_explain_a_corner_that_has_gained_four_times_its_part()
    {
        var change = With((unit, column) => (column == A1 ? 0.8 : 0.2) * unit.Model.DesignKn[column]);

        Assert.Equal((null, Cause.Laden), (change.Explaining(A1), change.Explaining(B2)));
    }

    [Fact]
    public void Nothing_is_fitted_outside_the_travel()
    {
        var hand = new HandUnit().SetAll(report => report with { LoadKn = 1.2 * report.LoadKn }).Step();

        hand.Unit.State.Enter(Phase.Lower);

        Assert.Null(hand.Step().Unit.LoadChange.GainedShare);
    }

    [Fact]
    public void Curl_does_not_explain_a_column_that_has_gained_four_times_its_part()
    {
        var change = With((unit, column) => (column == A1 ? 40 : 10) * unit.Model.Loads.CurlKnPerK[column]);

        Assert.Equal((null, Cause.Curl), (change.Explaining(A1), change.Explaining(B2)));
    }

    [Fact]
    public void Two_columns_loads_are_no_water()
    {
        var change = With((_, column) => column is B2 or B3 ? 400 : 1);

        Assert.Null(change.GainedShare);
    }

    private static double? Rounded(double? value) => value is { } some ? Math.Round(some, 9) : null;

    private static LoadChange With(Func<LiftingUnit, int, double> gainKn)
    {
        var hand = new HandUnit();
        for (var column = 0; column < 12; column++)
            hand.Shift(column, loadKn: gainKn(hand.Unit, column));
        return hand.Step().Unit.LoadChange;
    }
}
