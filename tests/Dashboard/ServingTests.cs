using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using LiftControl.Cli.Hosting;
using LiftControl.Dashboard.Charts;
using LiftControl.Dashboard.Shell;
using LiftControl.Gateway.Access;
using LiftControl.Supervision;
using SkiaSharp;

namespace LiftControl.Dashboard.Tests;

/// <summary>What can be shown of a running dashboard without a browser.</summary>
public sealed class ServingTests
{
    [Fact]
    public async Task A_start_pressed_on_a_page_that_is_seconds_old_is_refused_and_a_stop_is_not()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Speed = 1 });
        OperatorSession session = new(demo.Station) { Person = new("operator", Role.Operator), SeenAtMs = Environment.TickCount64 - 3100 };

        Assert.False(await session.SendAsync(new Command.Start()));
        Assert.Equal(RunState.Ready, demo.Now().Activity.State);
        Assert.True(await session.SendAsync(new Command.Stop()));

        session.SeenAtMs = Environment.TickCount64;
        Assert.True(await session.SendAsync(new Command.Start()));
    }

    [Fact]
    public async Task Weighing_again_moves_the_slab_so_a_late_press_is_refused()
    {
        await using Demo demo = await Demos.LiftingAsync();
        OperatorSession session = new(demo.Station) { Person = new("operator", Role.Operator) };
        await session.SendAsync(new Command.Stop());
        await Tab.UntilAsync(() => demo.Now().Offers.WeighAgain, "a standstill");

        session.SeenAtMs = Environment.TickCount64 - 3100;
        Assert.False(await session.SendAsync(new Command.WeighAgain("Rain")));
        session.SeenAtMs = Environment.TickCount64;
        Assert.True(await session.SendAsync(new Command.WeighAgain("Rain")));
    }

    [Fact]
    public async Task A_bad_site_file_is_refused_in_both_languages_and_named()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Speed = 1 });
        OperatorSession session = new(demo.Station);

        Assert.False(await session.AskAsync(() => demo.Station.LoadSiteAsync("mood = 1", "bad.toml", new("engineer", Role.Engineer))));

        Assert.Matches("^That was not accepted.*bad.toml", session.Notice?.Words.En);
        Assert.Matches("^未予采用.*bad.toml", session.Notice?.Words.Zh);
    }

    [Fact]
    public async Task A_column_that_has_lost_its_height_sensor_is_stale_in_the_status()
    {
        await using Demo demo = await Demos.LiftingAsync();
        using HttpClient http = new() { BaseAddress = demo.Address };
        await demo.Station.Simulation!.InjectAsync(new("sensor-lost", "B2"));
        await Tab.UntilAsync(() => demo.Now().Columns[3].HeightMm is null, "the sensor to fail");

        JsonElement status = await http.GetFromJsonAsync<JsonElement>("/api/status");

        Assert.Equal([false, false, false, true],
            status.GetProperty("columns").EnumerateArray().Select(column => column.GetProperty("stale").GetBoolean()));
    }

    [Fact]
    public async Task Every_chart_is_drawn_at_the_size_asked_and_a_bad_request_is_told_why()
    {
        await using Demo demo = await Demos.LiftingAsync();
        using HttpClient http = new() { BaseAddress = demo.Address };

        foreach (ChartKind kind in Enum.GetValues<ChartKind>())
        {
            using SKBitmap picture =
                SKBitmap.Decode(await http.GetByteArrayAsync($"/charts/{kind}?column=B2&width=300&height=150&lang=zh"));
            Assert.Equal((600, 300), (picture.Width, picture.Height));
        }

        string centuries = ChartRequest.Between(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddYears(950));
        Assert.Equal(HttpStatusCode.OK, (await http.GetAsync($"/charts/rise?width=600&{centuries}")).StatusCode);

        foreach ((string query, string why) in new[]
        {
            ("pie", "no such chart"), ("rise?width=99999", "width must be"), ("rise?from=9&to=1", "before"),
            ("load?column=Z9", "no such column"),
        })
        {
            HttpResponseMessage answer = await http.GetAsync($"/charts/{query}");
            Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
            Assert.Contains(why, await answer.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task The_record_of_a_lift_that_is_under_way_has_the_stroke_that_is_not_set_down()
    {
        await using Demo demo = await Demos.LiftingAsync();
        using HttpClient http = new() { BaseAddress = demo.Address, Timeout = TimeSpan.FromMilliseconds(Tab.PatienceMs) };
        await Tab.UntilAsync(
            () => demo.Station.Journal.MomentAt(DateTimeOffset.MaxValue)?.Snapshot.Activity.Phase == Phase.Lift, "the journal to catch up");

        string page = await http.GetStringAsync("/record/record.html");

        Assert.Contains("Begun, and not set down", page, StringComparison.Ordinal);
        Assert.Contains("0 of 2 strokes are done", page, StringComparison.Ordinal);
    }
}
