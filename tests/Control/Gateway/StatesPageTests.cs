using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

public partial class StatesPageTests
{
    private static readonly string[] Page = File.ReadAllLines(Repository.PathOf("docs/states.md"));

    private static readonly Position[] Positions =
        [Position.Unknown, Position.Unrigged, Position.Resting, Position.Shared, Position.Hanging, Position.Parked];

    private static readonly Motors[] MotorStates = [Motors.Still, Motors.Moving, Motors.Tripped];

    [Fact]
    public void The_diagrams_have_every_arrow_of_the_chart_and_no_other()
    {
        var drawn = Page.Where(line => line.Contains("-->", StringComparison.Ordinal)).Select(line => line.Trim());

        var charted = PhaseChart.Arrows
            .Select(arrow => $"{Name(arrow.From)} -->{(arrow.When is null ? "" : $"|{arrow.When}|")} {Name(arrow.To)}");

        Assert.Equal(charted.Order(), drawn.Order());
    }

    [Fact]
    public void The_table_has_every_command_with_the_states_that_take_it()
    {
        var written = Page.Where(line => CommandRow().IsMatch(line)).Select(line => line.Replace(" ", "", StringComparison.Ordinal));

        var ruled = typeof(Command).GetCustomAttributes<JsonDerivedTypeAttribute>().Select(kind =>
        {
            var rule = CommandTable.Rules.Single(rule => rule.Command == kind.DerivedType);
            var positions = Positions.Select(position => rule.Positions.HasFlag(position) ? "yes" : "");
            var motors = MotorStates.Where(state => rule.Motors.HasFlag(state)).Select(Name);
            return $"|`{kind.TypeDiscriminator}`|{string.Join('|', positions)}|{string.Join(',', motors)}|";
        });

        Assert.Equal(ruled.Order(), written.Order());
    }

    [Fact]
    public void No_phase_is_entered_without_an_arrow()
    {
        var state = Checkpoints.Read(Sites.Depot, null);
        state.BeginStep(0, Phase.Level);

        Assert.Throws<InvalidOperationException>(() => state.Enter(Phase.Lift));
        Assert.Equal(Phase.Level, state.Phase);
    }

    private static string Name<T>(T value) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}");

    [GeneratedRegex(@"^\| `[a-z-]+` \|")]
    private static partial Regex CommandRow();
}
