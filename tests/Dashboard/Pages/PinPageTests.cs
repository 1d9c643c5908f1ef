using LiftControl.Cli.Hosting;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using PuppeteerSharp;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class PinPageTests(SharedBrowser.Running browser)
{
    /// <summary>The longest ordinary stroke: the jacks climb, the last wedges come out, and new ones go in.</summary>
    [EachNeeds("chromium")]
    [InlineData("en", false)]
    [InlineData("zh", true)]
    public async Task A_stroke_of_forty_columns_costs_the_operator_at_most_12_clicks_and_no_typing_while_two_phones_confirm_its_pins(
        string language, bool phone)
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.OfFortyColumns(), Step = 2, Speed = 100 });
        await using Tab desk = await browser.Chromium.OpenAsync(demo.Address, $"/?lang={language}", phone ? Chromium.Phone : null);
        await using Tab one = await browser.Chromium.OpenAsync(demo.Address, "/columns/A1?lang=en", Chromium.Phone);
        await using Tab other = await browser.Chromium.OpenAsync(demo.Address, "/columns/E8?lang=zh", Chromium.Phone);
        string[] ids = [.. demo.Station.Site.Grid.Columns.Select(column => column.Id)];
        Trainee inControl = new(desk) { HasACrew = true };

        await inControl.WorkUntilAsync("[data-phase=Pin]");
        await desk.SeeAsync(".progress", language == "en" ? "0 of 40" : "0/40");
        await Task.WhenAll(ConfirmAsync(one, ids[..20]), ConfirmAsync(other, ids[20..]));
        await inControl.WorkUntilAsync("#enter-levels, [data-phase=Release]");
        await one.GoAsync("/levels", "#level-form");
        while (demo.Now().LevelsWanted is not null)
            await new Trainee(one).EnterReadingsAsync();
        await inControl.WorkUntilAsync(".status[data-step='3'][data-phase=Checklist]");

        string[] confirmed = [.. Accepted<Command.Confirm>(demo).Select(confirm => confirm.Column).OfType<string>()];
        Assert.Equal(ids, confirmed.Order(StringComparer.Ordinal));
        Assert.True(Array.IndexOf(confirmed, ids[20]) < Array.IndexOf(confirmed, ids[19]), "The phones took turns.");
        Assert.Equal(11, Accepted<Command>(demo).Count(command => command is Command.Start or Command.Confirm { Column: null }));
        Assert.InRange(inControl.Clicks, 11, 12);
        Assert.Equal(0, inControl.FiguresTyped);
        Assert.Empty(desk.Errors.Concat(one.Errors).Concat(other.Errors));
    }

    [Needs("chromium")]
    public async Task A_double_tap_confirms_one_pin_and_that_pin_can_be_undone()
    {
        await using Demo demo = await AtThePinsAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);
        await tab.SeeAsync(Tab.Live);
        BoundingBox second = await BoxAsync(tab, "[data-column=A2] .confirm");

        await DoubleTapAsync(tab, "[data-column=A1] .confirm", between: "li[data-column=A1].done");

        Assert.Equal(second.Y, (await BoxAsync(tab, "[data-column=A2] .confirm")).Y);
        await tab.ClickAsync("li[data-column=A1] a", until: "#pin .done");
        await tab.ClickAsync("#undo-pin", until: "#confirm-pin");
        Assert.Equal(["A1"],
            Accepted<Command.Confirm>(demo).Where(confirm => confirm.Chore == Chore.Pin).Select(confirm => confirm.Column));
        Assert.All(demo.Now().Columns, column => Assert.Null(column.PinBy));
    }

    [Needs("chromium")]
    public async Task A_second_tap_does_not_press_what_has_come_under_the_finger()
    {
        await using Demo demo = await AtThePinsAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);
        await tab.SeeAsync(Tab.Live);

        // Both taps are on one spot, and a slow page has put another line there between them.
        await tab.Page.EvaluateExpressionAsync("""
            for (const id of ['A1', 'A2']) document.querySelector(`[data-column=${id}] .confirm`)
              .dispatchEvent(new MouseEvent('click', { bubbles: true, clientX: 900, clientY: 400 }));
            """);
        await tab.ClickAsync("[data-column=B2] .confirm", until: "li[data-column=B2].done");

        Assert.Equal(["A1", "B2"], demo.Now().Columns.Where(column => column.PinBy is not null).Select(column => column.Id));
    }

    [Needs("chromium")]
    public async Task A_shim_that_does_not_fit_is_told_to_the_operator_and_its_hole_is_surveyed_again_at_the_column()
    {
        await using Demo demo = await AtThePinsAsync();
        await using Tab desk = await browser.Chromium.OpenAsync(demo.Address);
        await using Tab phone = await browser.Chromium.OpenAsync(demo.Address, "/columns/B1", Chromium.Phone);

        await phone.ClickAsync("#misfit", until: "#hole[open]");
        await desk.SeeAsync(".alarm", "the shims do not fit at B1");
        await desk.SeeAsync(".column.warning[data-column=B1]");
        Assert.False(await phone.ShowsAsync(".shims, #confirm-pin:enabled"));

        await phone.EnterAsync("#hole .entry input", "-18", until: "#read-again");
        await phone.ClickAsync("#read-again", until: "#read-again:checked");
        await phone.EnterAsync("#hole .entry input", "-18", until: ".shims", "10521");
        await phone.ClickAsync("#confirm-pin", until: "#pin .done");
        await desk.SeeAsync(".progress", "1 of 4");
    }

    private static async Task<Demo> AtThePinsAsync()
    {
        Demo demo = await Demos.LiftingAsync();
        demo.Station.Simulation!.Speed = 100;
        await Tab.UntilAsync(() => demo.Now().Activity.Phase == Phase.Pin, "the pins");
        demo.Station.Simulation.Speed = 1;
        return demo;
    }

    private static async Task ConfirmAsync(Tab phone, string[] ids)
    {
        foreach (string id in ids)
        {
            await phone.GoAsync($"/columns/{id}", "#at-column");
            await phone.SeeAsync("#confirm-pin", id);

            // The walk to the next column takes longer than a double tap.
            await Task.Delay(600);
            await phone.ClickAsync("#confirm-pin", until: "#pin .done");
        }
    }

    private static async Task<BoundingBox> BoxAsync(Tab tab, string selector) =>
        await (await tab.Page.QuerySelectorAsync(selector)).BoundingBoxAsync();

    private static async Task DoubleTapAsync(Tab tab, string selector, string between)
    {
        BoundingBox box = await BoxAsync(tab, selector);
        await tab.ClickAsync(selector, until: between);
        await tab.Page.Mouse.ClickAsync(box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }

    private static IEnumerable<T> Accepted<T>(Demo demo)
        where T : Command => demo.Station.Journal.Events<Entry.Lift>().Select(found => found.Entry.Event).OfType<LiftEvent.Commanded>()
            .Where(sent => sent.Reply.Accepted && sent.By != Simulator.Crew.Name).Select(sent => sent.Command).OfType<T>();
}
