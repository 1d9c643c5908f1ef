using System.Text.Json;
using LiftControl.Cli.Hosting;
using LiftControl.Dashboard.Words;
using LiftControl.Gateway.Access;
using LiftControl.Supervision;
using PuppeteerSharp;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class TrendsTests(SharedBrowser.Running browser)
{
    private const string Drawn = "html:not(.stale) .trends[aria-busy=false] .trend canvas";
    private const string Standing = "[data-move=live][aria-pressed=false]";
    private const string Following = "[data-move=live][aria-pressed=true]";
    private const string FirstChart = ".trend .u-over";
    private const string Lane = ".trend-lane .u-over";
    private const string Markup = "<img src=x onerror=fail()>";

    /// <summary>Keeps the last answer, counts the requests on their way, and can hold them up or fail them.</summary>
    private const string WatchRequests = """
        () => {
          const send = window.fetch;
          window.seen = { flying: 0, mostFlying: 0, hold: null, fail: false };
          window.fetch = async (address, options) => {
            if (!address.includes('data.json')) return send(address, options);
            seen.mostFlying = Math.max(seen.mostFlying, ++seen.flying);
            try {
              await seen.hold;
              if (seen.fail) throw new TypeError('No network.');
              const reply = await send(address, options);
              seen.answer = await reply.clone().json();
              return reply;
            } finally {
              seen.flying--;
            }
          };
        }
        """;

    [Needs("chromium")]
    public Task A_mouse_reads_zooms_and_pans_on_a_desktop_in_english() => ZoomAndPanAsync("en", byTouch: false);

    [Needs("chromium")]
    public Task A_finger_reads_zooms_and_pans_on_a_phone_in_chinese() => ZoomAndPanAsync("zh", byTouch: true);

    [Needs("chromium")]
    public Task A_trips_mark_leads_to_its_replay_on_a_phone_in_english() => ReadTripAsync("en", byTouch: true, "Trip");

    [Needs("chromium")]
    public Task A_trips_mark_leads_to_its_replay_on_a_desktop_in_chinese() => ReadTripAsync("zh", byTouch: false, "跳停");

    [Needs("chromium")]
    public async Task Columns_come_from_the_address_and_the_list_up_to_the_limit_and_the_address_follows()
    {
        await using Demo demo = await Demos.LiftingAsync(new() { Site = SiteGateway.ReadSite(Repository.PathOf("examples/depot.toml")) });
        await using Tab tab = await OpenAsync(demo, "columns=B2,Z9,C3", byTouch: false);
        await tab.SeeAsync("[data-kind=deviation] li", "C3");
        await tab.ClickAsync("[data-move=in]", until: "[data-last='3600'][aria-pressed=false]");

        foreach (string id in new[] { "A1", "A2" })
        {
            await tab.Page.SelectAsync("#add-column", id);
            await tab.SeeAsync("[data-kind=load] li", id);
        }

        await tab.SeeAsync("#add-column:disabled", "up to 4 columns");
        await tab.ClickAsync("[data-column=B2]", until: "#add-column:enabled");
        await tab.SeeAsync("[data-kind=rise] li:first-child", "C3");
        Assert.Equal("?columns=C3,A1,A2", await tab.Page.EvaluateExpressionAsync<string>("location.search"));
        Assert.True(await tab.ShowsAsync("[data-last='3600'][aria-pressed=false]"), "Choosing columns lost the zoom.");
        await tab.SeeChartsAsync();
        Assert.Empty(tab.Errors);
    }

    [Needs("chromium")]
    public async Task A_slow_network_gets_one_request_at_a_time_and_a_failure_is_told_until_it_passes()
    {
        await using Demo demo = await Demos.LiftingAsync();
        await using Tab tab = await OpenAsync(demo, "", byTouch: false);

        await tab.Page.EvaluateExpressionAsync("void (seen.hold = new Promise(release => (seen.release = release)))");
        await UntilAsync(tab, "seen.flying === 1");
        foreach (string last in new[] { "600", "all" })
            await tab.ClickAsync($"[data-last='{last}']", until: $"[data-last='{last}'][aria-pressed=true]");
        await tab.GoAsync("/jacks", "#jacks");
        await tab.GoAsync("/trends", ".trends[aria-busy=true]");
        await tab.ClickAsync(".stop button", until: "[data-stop=done]");

        await tab.Page.EvaluateExpressionAsync("seen.fail = true; seen.release()");
        await tab.SeeAsync(".trend-failed", "cannot be brought up to date");
        await tab.Page.EvaluateExpressionAsync("seen.fail = false");
        await tab.SeeAsync(Drawn);

        Assert.False(await tab.ShowsAsync(".trend-failed"));
        Assert.Equal(1, await tab.Page.EvaluateExpressionAsync<int>("seen.mostFlying"));
        Assert.Empty(tab.Errors);
    }

    private static Task<IJSHandle> UntilAsync(Tab tab, string condition) =>
        tab.Page.WaitForExpressionAsync(condition, new() { PollingInterval = 50 });

    /// <summary>The times of the last answer, once it is the one that the page wants.</summary>
    private static async Task<(long FromMs, long ToMs)> ShownAsync(Tab tab)
    {
        await tab.SeeAsync(Drawn);
        long[] timesMs = await tab.Page.EvaluateExpressionAsync<long[]>("[seen.answer.from_ms, seen.answer.to_ms]");
        return (timesMs[0], timesMs[1]);
    }

    /// <summary>Presses at one share of a strip's width and lets go at another, again if the page was greyed out meanwhile.</summary>
    private static async Task DragAsync(Tab tab, bool byTouch, string strip, (double From, double To) shares, string until)
    {
        const int Moves = 5;
        for (int tries = 0; tries < 20 && !await tab.ShowsAsync(until); tries++)
        {
            await tab.SeeAsync(Drawn);
            IElementHandle element = await tab.Page.QuerySelectorAsync(strip);
            await element.EvaluateFunctionAsync("element => element.scrollIntoView({ block: 'nearest' })");
            BoundingBox box = await element.BoundingBoxAsync();
            decimal y = box.Y + (box.Height / 2);
            decimal X(int move) => box.X + (box.Width * (decimal)(shares.From + ((shares.To - shares.From) * move / Moves)));

            await (byTouch ? tab.Page.Touchscreen.TouchStartAsync(X(0), y) : tab.Page.Mouse.MoveAsync(X(0), y));
            if (!byTouch)
                await tab.Page.Mouse.DownAsync();
            for (int move = 1; move <= Moves; move++)
                await (byTouch ? tab.Page.Touchscreen.TouchMoveAsync(X(move), y) : tab.Page.Mouse.MoveAsync(X(move), y));
            await (byTouch ? tab.Page.Touchscreen.TouchEndAsync() : tab.Page.Mouse.UpAsync());
        }

        await tab.SeeAsync(until);
    }

    /// <summary>In a time zone that is not the gateway's.</summary>
    private async Task<Tab> OpenAsync(Demo demo, string query, bool byTouch)
    {
        Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/assets/logo.svg");
        (int width, int height) = byTouch ? Chromium.Phone : Chromium.Tablet;
        await tab.Page.SetViewportAsync(new() { Width = width, Height = height, HasTouch = byTouch });
        await tab.Page.EmulateTimezoneAsync("Pacific/Chatham");
        await tab.Page.EvaluateFunctionOnNewDocumentAsync(WatchRequests);
        await tab.Page.GoToAsync(new Uri(demo.Address, $"/trends?{query}").ToString());
        await tab.SeeAsync(Drawn);
        return tab;
    }

    private async Task ZoomAndPanAsync(string language, bool byTouch)
    {
        await using Demo demo = await Demos.LiftingAsync();
        DateTimeOffset enough = demo.Station.Journal.Span().From.AddMinutes(3);
        demo.Station.Simulation!.Speed = 30;
        await Tab.UntilAsync(() => demo.Station.Journal.Span().To > enough, "three minutes of journal");
        demo.Station.Simulation.Speed = 0.1;
        await using Tab tab = await OpenAsync(demo, $"lang={language}&columns=A1,B2", byTouch);
        (long FromMs, long ToMs) whole = await ShownAsync(tab);
        double ShareOf(long timeMs) => (double)(timeMs - whole.FromMs) / (whole.ToMs - whole.FromMs);

        await DragAsync(tab, byTouch, FirstChart, (0.9, 0.5), until: Standing);
        (long FromMs, long ToMs) zoomed = await ShownAsync(tab);
        Assert.Equal(0.4, ShareOf(zoomed.ToMs) - ShareOf(zoomed.FromMs), tolerance: 0.05);
        string start = Figures.Clock(DateTimeOffset.FromUnixTimeMilliseconds(zoomed.FromMs), "yyyy-MM-ddTHH:mm");
        Assert.Equal(start, await tab.Page.EvaluateExpressionAsync<string>("document.querySelector('[name=from]').value"));

        await DragAsync(tab, byTouch, FirstChart, (0.8, 0.8), until: ".trends.pinned");
        await AssertCursorReadsItsRowAsync(tab);

        await DragAsync(tab, byTouch, Lane, (0.1, 0.6), until: ".trends:not(.pinned)");
        (long FromMs, long ToMs) panned = await ShownAsync(tab);
        Assert.True(panned.FromMs < zoomed.FromMs);
        Assert.Equal(zoomed.ToMs - zoomed.FromMs, panned.ToMs - panned.FromMs);

        await tab.ClickAsync("[data-move=in]", until: "[data-move=in]:disabled");
        (long FromMs, long ToMs) closest = await ShownAsync(tab);
        Assert.Equal(10_000, closest.ToMs - closest.FromMs);

        await tab.ClickAsync("[data-move=live]", until: Following);
        Assert.True((await ShownAsync(tab)).ToMs >= whole.ToMs);

        await tab.FillAsync("[name=from]", "2001-01-01T00:00");
        await tab.FillAsync("[name=to]", "2001-01-02T00:00");
        await tab.ClickAsync(".trend-period button", until: "[name=from]:invalid");
        await tab.FillAsync("[name=from]", "2001-01-01T00:00");
        await tab.FillAsync("[name=to]", "2201-01-01T00:00");
        await tab.ClickAsync(".trend-period button", until: Standing);
        Assert.Equal(demo.Station.Journal.Span().From.ToUnixTimeMilliseconds(), (await ShownAsync(tab)).FromMs);
        Assert.Empty(tab.Errors);
    }

    /// <summary>Every chart has the cursor at one place, and B2's load is read out as the gateway gave it for the time shown.</summary>
    private static async Task AssertCursorReadsItsRowAsync(Tab tab)
    {
        int[] placesPx = await tab.Page.EvaluateExpressionAsync<int[]>(
            "[...document.querySelectorAll('.trend-cursor')].map(line => Math.round(line.getBoundingClientRect().x))");
        Assert.Equal(7, placesPx.Length);
        Assert.Single(placesPx.Distinct());

        JsonElement answer = await tab.Page.EvaluateExpressionAsync<JsonElement>("seen.answer");
        string when = await tab.TextAsync(".trend-when b");
        int row = answer.GetProperty("times_ms").EnumerateArray().ToList().FindLastIndex(time =>
            when.Contains($"{Figures.Clock(DateTimeOffset.FromUnixTimeMilliseconds(time.GetInt64()))} –", StringComparison.Ordinal));
        double highKn = answer.GetProperty("charts")[2].GetProperty("lines")[1].GetProperty("high")[row].GetDouble();
        string readOut = await tab.TextAsync("[data-kind=load] li:last-child b");
        Assert.Equal(highKn, Figures.Typed(readOut.Split('…')[^1].Replace('−', '-'))!.Value, tolerance: 0.5);
    }

    private async Task ReadTripAsync(string language, bool byTouch, string tag)
    {
        await using Demo demo = await Demos.LiftingAsync();
        await demo.Station.SendAsync(new Command.Stop(), new(Markup, Role.Operator));
        await demo.Station.Simulation!.InjectAsync(new("sensor-lost", "B2"));
        await Tab.UntilAsync(() => demo.Station.Journal.Trips().Any(found => found.Trip.Alarm.Column == "B2"), "the trip");
        demo.Station.Simulation.Speed = 0.1;
        long tripMs = demo.Station.Journal.Trips()[^1].Time.ToUnixTimeMilliseconds();
        await using Tab tab = await OpenAsync(demo, $"lang={language}", byTouch);

        (long fromMs, long toMs) = await ShownAsync(tab);
        double share = ((double)(tripMs - fromMs) / (toMs - fromMs)) - 0.005;
        await DragAsync(tab, byTouch, Lane, (share, share), until: ".trends.pinned");

        await tab.SeeAsync(".trend-events li:first-child .danger", tag);
        await tab.SeeAsync(".trend-events li:first-child", "B2");
        await tab.Page.FocusAsync(".trend-lane");
        await tab.Page.Keyboard.PressAsync("ArrowLeft");
        await tab.SeeAsync(".trend-events small", Markup);
        await tab.Page.Keyboard.PressAsync("ArrowRight");
        await tab.ClickAsync(".trend-events a", until: "#episode");
        Assert.Equal($"trip-{tripMs}", await tab.Page.EvaluateExpressionAsync<string>("document.querySelector('#episode').value"));
        Assert.Empty(tab.Errors);
    }
}
