using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using LiftControl.Cli.Hosting;
using LiftControl.Dashboard.Charts;
using LiftControl.Gateway;

namespace LiftControl.Dashboard.Tests;

public sealed class TrendsRouteTests
{
    [Fact]
    public async Task The_figures_come_in_the_language_asked_for_any_time_and_a_bad_request_is_told_why()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Speed = 1 });
        using HttpClient http = new() { BaseAddress = demo.Address };

        JsonElement answer = await http.GetFromJsonAsync<JsonElement>("/trends/data.json?columns=B2&last=600&lang=zh");
        Assert.Equal("荷载 kN", answer.GetProperty("charts")[2].GetProperty("title").GetString());
        Assert.Equal("B2", answer.GetProperty("charts")[2].GetProperty("lines")[0].GetProperty("column").GetString());

        foreach (string query in new[] { $"from=0&to={ChartPeriod.LatestMs}&points=10", "from=0&to=1", "to=0", "last=1&points=2000" })
            Assert.Equal(HttpStatusCode.OK, (await http.GetAsync($"/trends/data.json?{query}")).StatusCode);

        foreach ((string query, string why) in new[]
        {
            ("points=2001", "points must be"), ("points=9", "points must be"), ("last=soon", "last must be"), ("from=9&to=1", "before"),
            ($"from={ChartPeriod.LatestMs}", "before"), ("columns=A1,Z9", "no column Z9"), ("columns=A1,A2,B1,B2,A1", "at most 4"),
        })
        {
            HttpResponseMessage refusal = await http.GetAsync($"/trends/data.json?{query}");
            Assert.Equal(HttpStatusCode.BadRequest, refusal.StatusCode);
            Assert.Contains(why, await refusal.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task Nobody_gets_the_figures_without_signing_in()
    {
        using Folder folder = new();
        GatewaySettings settings =
            new(SmallSite.Named(), folder["data"]) { Web = new() { Urls = "http://127.0.0.1:0" }, Mqtt = new(IPAddress.Loopback, 0) };
        await using GatewayHost host = await SiteGateway.StartAsync(settings, TextWriter.Null);
        using HttpClient http = new(new HttpClientHandler { AllowAutoRedirect = false }) { BaseAddress = host.Addresses[0] };

        Assert.Equal(HttpStatusCode.Redirect, (await http.GetAsync("/trends/data.json")).StatusCode);
    }
}
