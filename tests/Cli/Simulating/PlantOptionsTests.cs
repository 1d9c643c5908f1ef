using System.Text.Json;
using LiftControl.Cli.Commands;
using LiftControl.Plant;
using LiftControl.Simulator;

namespace LiftControl.Cli.Tests.Simulating;

public class PlantOptionsTests
{
    private static readonly string Depot = Repository.PathOf("examples/depot.toml");
    private static readonly SimulationOptions Seeded = new() { Plant = new PlantSettings { Seed = 9 } };

    [Theory]
    [InlineData("profile=ideal", "sun_k=-15")]
    [InlineData("sun_k=-15", "profile=ideal")]
    public void Keys_go_on_top_of_a_profile_in_any_order_and_the_seed_stays(params string[] assignments) =>
        Assert.Equal(PlantSettings.Ideal with { Seed = 9, SunK = -15 }, PlantOptions.Apply(assignments, Seeded).Plant);

    [Fact]
    public void The_last_profile_counts() =>
        Assert.Equal(Seeded.Plant, PlantOptions.Apply(["profile=ideal", "profile=typical"], Seeded).Plant);

    [Theory]
    [InlineData("yes", 1)]
    [InlineData("no", 0)]
    [InlineData("1.5", 1.5)]
    public void Rod_weight_and_column_give_take_a_word_or_a_number(string value, double expected)
    {
        var plant = PlantOptions.Apply([$"rod_weight={value}", $"column_give={value}"], Seeded).Plant;

        Assert.Equal((expected, expected), (plant.RodWeight, plant.ColumnGive));
    }

    [Fact]
    public void Every_setting_has_a_key_of_its_own_name_and_the_manual_lists_it()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/simulator.md"));

        foreach (var property in typeof(PlantSettings).GetProperties().Where(each => each.Name is not ("Seed" or "Ideal")))
        {
            var key = property.Name switch
            {
                nameof(PlantSettings.MostRodSlackMm) => "rod_slack_mm",
                nameof(PlantSettings.GiveMmPer100Kn) => "give_mm_per_100kn",
                _ => JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name),
            };
            object value = property.PropertyType == typeof(int) ? (object)7 : 0.07;

            Assert.Equal(value, property.GetValue(PlantOptions.Apply([$"{key}={value}"], Seeded).Plant));
            Assert.Contains($"`{key}`", manual, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_burst_is_a_setting_of_the_links() => Assert.Equal(500, PlantOptions.Apply(["link_burst_ms=500"], Seeded).Link.BurstMs);

    [Fact]
    public async Task A_profile_reaches_the_simulated_plant()
    {
        var ideal = await Liftctl.RunAsync("simulate", Depot, "--steps", "1", "--json", "--plant", "profile=ideal");
        var typical = await Liftctl.RunAsync("simulate", Depot, "--steps", "1", "--json", "--plant", "profile=typical");

        Assert.Contains("\"completed\"", ideal.Output, StringComparison.Ordinal);
        Assert.NotEqual(ideal.Output, typical.Output);
    }

    [Theory]
    [InlineData("simulate", "beding_mm=1", "Did you mean bedding_mm?")]
    [InlineData("simulate", "profil=ideal", "Did you mean profile?")]
    [InlineData("simulate", "profile=harsh", "give profile=typical or profile=ideal")]
    [InlineData("simulate", "bedding_mm=yes", "give bedding_mm= and a number from 0 to 20")]
    [InlineData("simulate", "bedding_mm=-1", "a number from 0 to 20")]
    [InlineData("simulate", "rod_weight", "yes, no or a number")]
    [InlineData("demo", "sun=5", "Did you mean sun_k?")]
    [InlineData("rig --columns unread", "profile", "give profile=typical or profile=ideal")]
    [InlineData("rig --columns unread", "link_burst_ms=500", "the real network")]
    public async Task A_bad_key_or_value_exits_with_2_and_says_what_to_give(string command, string assignment, string words)
    {
        var (status, _, error) = await Liftctl.RunAsync([.. command.Split(' '), Depot, "--plant", assignment]);

        Assert.Equal(2, status);
        Assert.Contains(words, error, StringComparison.Ordinal);
    }
}
