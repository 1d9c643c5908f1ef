using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Gateway.Web;
using LiftControl.Simulator;
using LiftControl.Supervision;
using static System.Net.HttpStatusCode;

namespace LiftControl.Gateway.Tests.Access;

public sealed class LevelApiTests : IAsyncLifetime, IAsyncDisposable
{
    private readonly Bench bench = new();

    public Task InitializeAsync()
    {
        bench.Enrol("admin", Role.Administrator);
        bench.Enrol("viewer", Role.Viewer);
        bench.Enrol("day", Role.Operator);
        bench.Enrol("night", Role.Operator);
        return bench.StartAsync();
    }

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();

    public ValueTask DisposeAsync() => bench.DisposeAsync();

    [Theory]
    [InlineData("enter-levels", "rises_mm")]
    [InlineData("enter-sinking", "sunk_mm")]
    public async Task Bad_readings_are_refused_with_a_reason_and_change_nothing(string command, string field)
    {
        using Caller day = await StoppedAsync();
        string[] malformed =
        [
            "null", "[]", "7", """{"A1":null}""", """{"A1":"NaN"}""", """{"A1":"1"}""", """{"A1":1e999}""", """{"A1":{}}""",
            """{"A1":1,"a1":1}""", """{"\ud800":1}""", """{"A1":1},"force":true""",
        ];
        string[] unfit = ["{}", """{"":1}""", """{"Z9":1}""", """{"\u0000<b>":1}""", """{"A1":1e308}""", """{"A1":-500}"""];

        await ExpectAsync(day, BadRequest, $$"""{"command":"{{command}}"}""");
        foreach (string readings in malformed)
            await ExpectAsync(day, BadRequest, $$"""{"command":"{{command}}","{{field}}":{{readings}}}""");
        foreach (string readings in unfit)
            await ExpectAsync(day, Conflict, $$"""{"command":"{{command}}","{{field}}":{{readings}}}""");

        await bench.FinishAsync();
    }

    [Fact]
    public async Task Weighing_again_needs_a_reason_and_control_and_moves_the_slab()
    {
        using Caller day = await StoppedAsync(), night = bench.Call("night");

        await ExpectAsync(day, BadRequest, """{"command":"weigh-again"}""");
        foreach (string reason in new[] { "null", "7", "[]", "\"\\ud800\"" })
            await ExpectAsync(day, BadRequest, $$"""{"command":"weigh-again","reason":{{reason}}}""");
        foreach (string reason in new[] { "", " ", new('x', Command.WeighAgain.LongestReason + 1) })
            await ExpectAsync(day, Conflict, $$"""{"command":"weigh-again","reason":"{{reason}}"}""");
        Assert.Equal(Conflict, await night.SendAsync(new Command.WeighAgain("Rain")));
        Assert.Equal(OK, await day.SendAsync(new Command.WeighAgain("Rain")));

        await bench.WorkUntilAsync(screen => screen.Activity.Phase == Phase.Lift && screen.Sinking is not null, CrewRole.Hands);
        Assert.Equal(4, (await day.ReadAsync()).GetProperty("sinking").GetProperty("columns").GetArrayLength());
        Assert.Equal(2, (await bench.JournalledAsync<Entry.Lift>()).Count(entry => entry.Event is LiftEvent.Weighed));
    }

    [Fact]
    public async Task Any_operator_enters_sinking_while_levels_need_control()
    {
        using Caller day = await StoppedAsync(), night = bench.Call("night"), viewer = bench.Call("viewer");
        Command sinking = new Command.EnterSinking(new Dictionary<string, double> { ["A1"] = 0.1 });
        Command levels = new Command.EnterLevels(new Dictionary<string, double> { ["A1"] = bench.Screen.Columns[0].RiseMm });

        Assert.Equal((Forbidden, Forbidden), (await viewer.SendAsync(sinking), await viewer.SendAsync(levels)));
        Assert.Equal((OK, Conflict), (await night.SendAsync(sinking), await night.SendAsync(levels)));
        Assert.Equal(OK, await day.SendAsync(levels));
    }

    [Fact]
    public async Task Any_operator_gives_the_levels_that_the_lift_waits_for()
    {
        using Caller day = bench.Call("day"), night = bench.Call("night"), viewer = bench.Call("viewer");
        Assert.Equal(OK, await day.PostAsync("/api/control/take"));
        await bench.WorkUntilAsync(screen => screen.LevelsWanted is not null);
        Command levels = new Command.EnterLevels(new Dictionary<string, double> { ["a1"] = bench.Screen.Columns[0].RiseMm });

        Assert.Equal(Forbidden, await viewer.SendAsync(levels));
        Assert.Equal(OK, await night.SendAsync(levels));

        Assert.Equal(Conflict, await night.SendAsync(levels));
        Assert.Equal("day", bench.Station.InControl);
    }

    [Fact]
    public async Task Holes_go_into_the_book_by_any_operator_and_bad_ones_are_refused()
    {
        using Caller day = bench.Call("day"), night = bench.Call("night");
        Assert.Equal(OK, await day.PostAsync("/api/control/take"));
        double holeM = bench.Station.Holes[0].HoleM;
        string Body(string holes) => $$"""{"command":"survey-holes","holes":{{holes}}}""";

        foreach (string holes in
            new[] { "null", "{}", "[null]", """[{"column":"A1","level_mm":-3}]""", """[{"column":null,"hole_m":1,"level_mm":0}]""" })
            await ExpectAsync(night, BadRequest, Body(holes));
        foreach (string holes in new[] { "[]", """[{"column":"A1","hole_m":1e300,"level_mm":-3}]""" })
            await ExpectAsync(night, Conflict, Body(holes));
        Assert.Equal(OK, await night.SendAsync(new Command.SurveyHoles([new("A2", holeM, -3.5)])));

        JsonElement row = (await day.ReadAsync("/api/holes"))[0];
        Assert.Equal(holeM, row.GetProperty("hole_m").GetDouble());
        Assert.Equal("[null,-3.5,null,null]", row.GetProperty("levels_mm").GetRawText());
    }

    [Fact]
    public async Task The_status_names_the_columns_whose_levels_a_seat_wants()
    {
        using Caller day = bench.Call("day");
        Assert.Equal(JsonValueKind.Null, (await day.ReadAsync()).GetProperty("levels_wanted").ValueKind);

        await bench.WorkUntilAsync(screen => screen.LevelsWanted is not null);

        JsonElement status = await day.ReadAsync();
        Assert.Equal("survey", status.GetProperty("phase").GetString());
        Assert.Equal(["A1", "A2", "B1", "B2"], status.GetProperty("levels_wanted").EnumerateArray().Select(id => id.GetString()));
        Assert.Equal(JsonValueKind.Null, status.GetProperty("next").GetProperty("command").ValueKind);
    }

    [Theory]
    [InlineData("CommandEnterLevels", "enter-levels", "rises_mm", "object")]
    [InlineData("CommandEnterSinking", "enter-sinking", "sunk_mm", "object")]
    [InlineData("CommandWeighAgain", "weigh-again", "reason", "string")]
    public async Task The_description_has_the_command_and_its_field(string name, string command, string field, string type)
    {
        using Caller stranger = bench.Call();

        JsonElement description = await stranger.ReadAsync("/openapi/v1.json");

        JsonElement schema = description.GetProperty("components").GetProperty("schemas").GetProperty(name);
        JsonElement properties = schema.GetProperty("properties");
        Assert.Equal(command, properties.GetProperty("command").GetProperty("enum")[0].GetString());
        Assert.Equal(type, properties.GetProperty(field).GetProperty("type").GetString());
        Assert.Contains(field, schema.GetProperty("required").EnumerateArray().Select(required => required.GetString()));
        if (type == "object")
            Assert.Equal("number", properties.GetProperty(field).GetProperty("additionalProperties").GetProperty("type").GetString());
    }

    private static async Task ExpectAsync(Caller caller, HttpStatusCode status, string body)
    {
        using StringContent content = new(body, Encoding.UTF8, "application/json");
        using HttpResponseMessage answer = await caller.Http.PostAsync("/api/command", content);
        Assert.Equal((body, status), (body, answer.StatusCode));
        Assert.NotEmpty((await answer.Content.ReadFromJsonAsync<Answer>(Json.Options))!.Refusal!.En);
    }

    /// <returns>The operator who holds control of a slab that stands in mid-travel.</returns>
    private async Task<Caller> StoppedAsync()
    {
        Caller day = bench.Call("day");
        await bench.LiftAsync();
        Assert.Equal((OK, OK), (await day.PostAsync("/api/stop"), await day.PostAsync("/api/control/take")));
        await bench.RunAsync(2000);
        return day;
    }
}
