using ClosedXML.Excel;
using LiftControl.Cli.Hosting;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Simulator;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class LevelTests(SharedBrowser.Running browser)
{
    private const string Send = "#send-readings";

    private static readonly Person Operator = new("operator", Role.Operator);

    [Needs("chromium")]
    public async Task Levels_go_together_and_a_refused_one_stays_and_is_not_borne_out_by_a_second_press()
    {
        await using Demo demo = await StoppedAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/levels", Chromium.Phone);
        string[] rises = [.. demo.Now().Columns.Select(column => $"{column.RiseMm:0.0}")];
        string far = $"{demo.Now().Columns[3].RiseMm + 4:0.0}";
        await tab.SeeAsync("[data-column=B2]", "nominal 200");
        Assert.Equal(["", "", "", ""], await BoxesAsync(tab));
        Assert.DoesNotContain(rises[0], await tab.TextAsync(".work"), StringComparison.Ordinal);

        await tab.ClickAsync(Send, until: "#notice", "at least one column");
        await tab.FillAsync(Box("A1"), rises[0]);
        await tab.SendReadingAsync(Box("B2"), "high", until: "#notice", "B2: “high” is not a plain number");
        await tab.SendReadingAsync(Box("B2"), far, until: "#read-again");
        await tab.Page.ClickAsync(Send);
        await Tab.UntilAsync(() => Sent<Command.EnterLevels>(demo).Length >= 2, "the second press");
        Assert.Equal([rises[0], "", "", far], await BoxesAsync(tab));
        Assert.DoesNotContain(Sent<Command.EnterLevels>(demo), sent => sent.Reply.Accepted);

        await tab.ClickAsync("#read-again", until: "#read-again:checked");
        await tab.ClickAsync(Send, until: "#level-form:not(:has(#read-again))");
        Assert.Equal(["", "", "", ""], await BoxesAsync(tab));
        LiftEvent.Commanded taken = Assert.Single(Sent<Command.EnterLevels>(demo), sent => sent.Reply.Accepted);
        Assert.Equal(["A1", "B2"], ((Command.EnterLevels)taken.Command).RisesMm.Keys);
        Assert.Empty(tab.Errors);
    }

    [Needs("chromium")]
    public async Task Levels_and_sinking_are_read_from_tables_and_a_bad_row_enters_nothing()
    {
        await using Demo demo = await StoppedAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/levels");
        using Folder folder = new();

        await tab.UploadAsync("#readings-file", folder.Write("levels.csv", "column,rise_mm\nA1,10\nZ9,10\n"));
        await tab.SeeAsync("#notice", "levels.csv, row 3");
        Assert.Empty(Sent<Command.EnterLevels>(demo));
        await tab.UploadAsync("#readings-file", folder.Write("levels.csv", "柱号,提升高度 (m)\nA2,0.9005\n"));
        await tab.SeeAsync(".figure-plan .fresh[data-column=A2]", "900.5");
        await tab.SeeAsync(".source", "提升高度");
        Assert.Empty(Sent<Command.EnterLevels>(demo));
        await tab.ClickAsync(Send, until: "#notice", "from its neighbours");
        Assert.Equal(["", "900.5", "", ""], await BoxesAsync(tab));
        string rise = $"{demo.Now().Columns[1].RiseMm:0.0}";
        await tab.UploadAsync("#readings-file", folder.Write("levels.csv", $"column,rise_mm\nA2,{rise}\n"));
        await tab.SeeAsync(".figure-plan .fresh[data-column=A2]", rise);
        await tab.ClickAsync(Send, until: "#notice", "readings are entered");

        using (XLWorkbook book = new())
        {
            book.AddWorksheet().Cell("A1").InsertData(new object[][] { ["柱号", "下沉量 (mm)"], ["A1", 0.3], ["B2", -0.2] });
            book.SaveAs(folder["sinking.xlsx"]);
        }

        await tab.GoAsync("/levels/sinking", "#sinking");
        await tab.UploadAsync("#readings-file", folder["sinking.xlsx"]);
        await tab.SeeAsync(".figure-plan .fresh[data-column=B2]", "−0.2");
        await tab.ClickAsync(Send, until: "#sinking:not(:has(.fresh))");
        Assert.Equal(new Dictionary<string, double> { ["A1"] = 0.3, ["B2"] = -0.2 },
            ((Command.EnterSinking)Assert.Single(Sent<Command.EnterSinking>(demo)).Command).SunkMm);
    }

    [Needs("chromium")]
    public async Task Weighing_again_takes_a_reason_and_the_next_action_leads_to_sinking_and_then_to_levels()
    {
        await using Demo demo = await StoppedAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/by-hand");

        await tab.ClickAsync("#weigh-again", until: "#notice", "Say why");
        await tab.FillAsync("#weigh-reason", "<b>Rain</b>");
        await tab.ClickAsync("#weigh-again", until: "[data-state=Running]");
        demo.Station.Simulation!.Speed = 10;
        await Tab.UntilAsync(() => demo.Now().Activity is { Phase: Phase.Lift, State: RunState.Running }, "travel");
        demo.Station.Simulation.Speed = 0.25;

        await tab.GoAsync("/", "#sinking-due");
        await tab.ClickAsync("#sinking-due", until: "#sinking", "due within");
        await tab.SendReadingAsync(Box("A1"), "0,2", until: "#notice", "readings are entered");
        Assert.Equal(RunState.Running, demo.Now().Activity.State);

        // The column has not really sunk, so the simulated crew's own level is refused, and it leaves the next one to a person.
        await tab.SendReadingAsync(Box("A1"), "4", until: ".trip", "has sunk 4.0 mm");
        await tab.GoAsync("/", "#enter-levels:not(.main)");
        await tab.ClickAsync("#reset", until: "#enter-levels.main", "1 to go");
        await tab.ClickAsync("#enter-levels", until: "#levels", "1 to go");
        Assert.Single(await BoxesAsync(tab));
        await tab.ClickAsync("#every-column", until: Box("B2"));
        await tab.SendReadingAsync(Box("A1"), $"{demo.Now().Columns[0].RiseMm:0.0}", until: "#wanted", "No levels are wanted");

        await tab.GoAsync("/events", "#events tbody tr");
        await tab.SeeAsync("#events", "Weigh again: <b>Rain</b>");
        Assert.Empty(tab.Errors);
    }

    private static async Task<Demo> StoppedAsync()
    {
        Demo demo = await Demos.LiftingAsync();
        await demo.Station.SendAsync(new Command.Stop(), Operator);
        await Tab.UntilAsync(() => demo.Now().Offers.WeighAgain, "a standstill");
        long stoodAtMs = demo.Now().AtMs;
        demo.Station.Simulation!.Speed = 10;
        await Tab.UntilAsync(() => demo.Now().AtMs > stoodAtMs + 5000, "the readings to settle");
        demo.Station.Simulation.Speed = 1;
        return demo;
    }

    private static string Box(string column) => $"#level-form [data-column={column}] input";

    private static Task<string[]> BoxesAsync(Tab tab) =>
        tab.Page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('.level-boxes input')].map(box => box.value)");

    private static LiftEvent.Commanded[] Sent<T>(Demo demo)
        where T : Command => [.. demo.Station.Journal.Events<Entry.Lift>().Select(found => found.Entry.Event)
            .OfType<LiftEvent.Commanded>().Where(sent => sent.Command is T && sent.By != Crew.Name)];
}
