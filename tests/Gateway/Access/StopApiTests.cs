using System.Net.Http.Json;
using LiftControl.Gateway.Access;
using LiftControl.Supervision;
using static System.Net.HttpStatusCode;

namespace LiftControl.Gateway.Tests.Access;

public class StopApiTests
{
    [Fact]
    public async Task A_start_that_a_script_read_before_someone_stopped_is_refused_however_late_it_comes()
    {
        await using var bench = await Bench.StartedAsync();
        bench.Enrol("script", Role.Operator);
        bench.Enrol("labourer", Role.Viewer);
        using Caller script = bench.Call("script"), labourer = bench.Call("labourer");
        async Task<JsonContent> NextAsync() => JsonContent.Create((await script.ReadAsync()).GetProperty("next").GetProperty("command"));
        await bench.MakeReadyAsync();
        using var early = await NextAsync();

        await labourer.PostAsync("/api/stop");
        Assert.Equal(Conflict, await script.PostAsync("/api/start"));
        await bench.RunAsync(5000);

        Assert.Equal(Conflict, await script.PostAsync("/api/command", early));
        Assert.Equal("labourer", (await script.ReadAsync()).GetProperty("stopped_by").GetString());
        Assert.Equal(OK, await script.PostAsync("/api/command", await NextAsync()));
        Assert.Equal(RunState.Running, bench.Screen.Activity.State);
    }
}
