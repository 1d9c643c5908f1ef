using LiftControl.Cli.Hosting;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class StrokeTests(SharedBrowser.Running browser)
{
    [Needs("chromium")]
    public async Task A_stroke_goes_from_checklist_to_parked_by_clicks_and_into_the_record()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Checklist = true, Speed = 100 });
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);
        await tab.SeeAsync(".simulation", "SIMULATION");
        await tab.SeeAsync("#difference", "no slab rigged");

        await tab.EnterAsync("[data-chore=SlabStrength] input", "12", until: "#notice", "must be at least");
        await tab.EnterAsync("[data-chore=SlabStrength] input", "320", until: "#notice", "stronger than any concrete");
        await tab.SeeAsync(".progress", "0 of 7");
        foreach (ChoreView chore in demo.Now().Chores)
        {
            string line = $"[data-chore={chore.Chore}]";
            string done = $"{line}.done, .status:not([data-phase=Checklist])";
            await (chore.LeastValue is null ? tab.ClickAsync($"{line} button", done) : tab.EnterAsync($"{line} input", "31,5", done));
        }

        await tab.ClickAsync("[data-column=A1] .nudge", until: "[data-column=A1] .confirm");
        await tab.ClickAsync("[data-column=A1] .confirm", until: "[data-column=A1].done");
        await tab.ClickAsync("#do-chores", until: "[data-phase=Preload] [data-state=Ready]");
        await tab.ClickAsync("#next", until: "[data-phase=Pin]");
        await tab.SeeAsync("#weight", "design 405");
        await tab.SeeChartsAsync();

        // The pins are confirmed from a phone, walking from column to column.
        await using (Tab phone = await browser.Chromium.OpenAsync(demo.Address, "/columns/A1", Chromium.Phone))
        {
            foreach ((string id, string next) in new[] { ("A1", "A2"), ("A2", "B1"), ("B1", "B2"), ("B2", "A1") })
            {
                await phone.SeeAsync(".shims");
                await phone.SeeAsync("#at-column h1", id);
                await phone.ClickAsync("#confirm-pin", until: "#pin .done", "Confirmed by operator");
                await phone.ClickAsync("a[rel=next]", until: "h1", next);
            }
        }

        await tab.ClickAsync("#next", until: "[data-phase=Survey], [data-phase=Release]");
        await new Trainee(tab).WorkUntilAsync("[data-phase=Release]");
        await tab.ClickAsync("[data-chore=RodsReleased] button", until: ".status[data-step='2']");

        await tab.GoAsync("/record", "#measurement");
        await tab.SeeAsync("td", "parked");
        await tab.FillAsync("#place", "roof, bay 1");
        await tab.EnterAsync("#measurement .entry input", "-6", until: "tr.fail", "slab thickness");
        using HttpClient http = new();
        string record = await http.GetStringAsync(new Uri(demo.Address, "/record/record.html"));
        Assert.Contains("Slab strength: 31.5 MPa", record, StringComparison.Ordinal);
        Assert.Contains("Pin and shims in: every column", record, StringComparison.Ordinal);
        Assert.True(demo.Station.Journal.Events<Entry.Lift>()
            .Select(found => found.Entry.Event).OfType<LiftEvent.SetDown>().Single().Stroke.Accepted);
        Assert.Empty(tab.Errors);
    }

    [Needs("chromium")]
    public async Task A_typed_wind_over_its_limit_trips_the_lift()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Speed = 1 });
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);

        await tab.ClickAsync("#readings summary", until: "#readings input");
        await tab.EnterAsync("#readings input", "25", until: ".trip", "25.0 m/s");
    }
}
