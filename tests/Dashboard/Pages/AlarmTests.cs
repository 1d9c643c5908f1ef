using LiftControl.Cli.Hosting;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class AlarmTests(SharedBrowser.Running browser)
{
    [Needs("chromium")]
    public async Task A_fault_is_named_sounded_acknowledged_cleared_and_replayed_and_the_lift_goes_on()
    {
        await using Demo demo = await Demos.LiftingAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);
        await tab.Page.EvaluateExpressionAsync(
            "OscillatorNode = class extends OscillatorNode { start(at) { document.body.dataset.sounded = ''; super.start(at); } }; 0");

        await tab.ClickAsync("#faults", until: "#fault-kind");
        await tab.FillAsync("#fault-kind", "sensor-lost");
        await tab.FillAsync("#fault-column", "B2");
        await tab.ClickAsync("#inject", until: "#faults", "(1)");
        await tab.SeeAsync(".trip b", "B2");
        await tab.SeeAsync(".column.danger[data-column=B2] .badge");
        await tab.SeeAsync("[data-column=B2] .deviation", "?");
        await tab.SeeAsync("body[data-sounded]");

        await tab.ClickAsync("#acknowledge", until: ".trip:not([data-horn])", "Acknowledged by operator");
        await tab.ClickAsync("#next", until: "#notice", "The cause has not gone");

        await tab.ClickAsync("#faults", until: ".clear-fault");
        await tab.ClickAsync(".clear-fault", until: ".drawer:not([open]) #faults");
        await tab.ClickAsync("#reset", until: "[data-state=Stopped]");
        await tab.ClickAsync("#next", until: "[data-state=Running]");

        await tab.GoAsync("/events", "#events");
        await tab.ClickAsync("#events a", until: ".past .trip", "B2");
        await tab.FillAsync("#slider", $"{long.Parse(await tab.Page.EvaluateExpressionAsync<string>("slider.value"), null) - 1000}");
        await tab.SeeAsync(".past [data-state=Running]");
        Assert.False(await tab.ShowsAsync(".past .trip"));
        Assert.Equal(RunState.Running, demo.Now().Activity.State);
        Assert.Empty(tab.Errors);
    }
}
