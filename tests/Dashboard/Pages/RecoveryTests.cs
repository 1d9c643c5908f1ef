using LiftControl.Browsing;
using LiftControl.Cli.Hosting;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class RecoveryTests(SharedBrowser.Running browser)
{
    private const string InHand = "#recovery [aria-current]";

    [Needs("chromium")]
    public async Task The_big_button_leads_back_from_a_lying_sensor_and_make_safe_brings_the_slab_to_its_bed()
    {
        await using Demo demo = await Demos.LiftingAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/", Chromium.Phone);
        await demo.Station.Simulation!.InjectAsync(new("sensor-jump", "B2", 8));
        demo.Station.Simulation.Speed = 5;

        await tab.SeeAsync(InHand, "Inspect");
        await tab.ClickAsync("#next", until: InHand, "Measure");
        long stoodAtMs = demo.Now().AtMs;
        await Tab.UntilAsync(() => demo.Now().AtMs > stoodAtMs + 5000, "the wire to settle");
        double neighboursMm = demo.Now().Columns[2].RiseMm;
        await tab.EnterAsync("#measure input", $"{neighboursMm + 18:0.0}", until: "#notice", "Nothing else bears out");
        await tab.EnterAsync("#measure input", $"{neighboursMm:0.0}", until: InHand, "Reset");
        await tab.ClickAsync("#next", until: InHand, "Resume");
        await tab.ClickAsync("#make-safe", until: ".shell:not(:has(#make-safe))");

        await tab.SeeAsync(".shell", "The slab is at rest");
        Assert.All(demo.Now().Columns, column => Assert.InRange(column.RiseMm, -1.5, 1.5));
        Assert.Empty(tab.Errors);
    }

    [Needs("chromium")]
    public async Task A_take_over_needs_its_step_and_every_rise_and_leaves_a_gap_in_the_record()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Checklist = true });
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/take-over");
        await tab.SeeAsync("#send-readings:not(:disabled)");

        await tab.SendReadingAsync("[data-column=A1] input", "0", until: "#notice", "Give a step from 1 to 3");
        await tab.Page.SelectAsync("#step", "1");
        await tab.ClickAsync("#send-readings", until: "#notice", "A2 has none");
        await tab.FillAsync("[data-column=A2] input", "0");
        await tab.FillAsync("[data-column=B1] input", "0");
        await tab.SendReadingAsync("[data-column=B2] input", "0", until: "#notice", "readings are entered");

        using HttpClient http = new();
        string record = await http.GetStringAsync(new Uri(demo.Address, "/record/record.html"));
        Assert.Contains("The record has a gap", record, StringComparison.Ordinal);
        Assert.Empty(tab.Errors);
    }

    [Needs("chromium")]
    public async Task A_persons_stop_holds_the_automatic_crew_until_a_person_starts()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Auto = true, Speed = 5 });
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);
        await Tab.UntilAsync(() => demo.Now().Activity is { Phase: Phase.Lift, State: RunState.Running }, "travel");

        await tab.ClickAsync(".stop button", until: "#stopped-by");
        long stoppedAtMs = demo.Now().AtMs;
        await Tab.UntilAsync(() => demo.Now().AtMs > stoppedAtMs + 10_000, "ten seconds");

        Assert.Equal(RunState.Stopped, demo.Now().Activity.State);
        await tab.ClickAsync("#next", until: "[data-state=Running]");
    }
}
