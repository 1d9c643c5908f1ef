using System.Net;
using LiftControl.Cli.Hosting;
using SkiaSharp;
using ZXing;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class BookTests(SharedBrowser.Running browser)
{
    private const string Send = "#send-readings";

    [Needs("chromium")]
    public async Task Holes_are_typed_with_Enter_between_them_and_an_implausible_one_is_questioned()
    {
        await using Demo demo = await EmptyBookAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/book");
        await tab.ClickAsync("[data-hole='0.6']", until: "#row", "0.6 m");

        await tab.Page.FocusAsync(Box("A1"));
        await tab.Page.Keyboard.TypeAsync("－１４．５\n-2\n0.595\n-7\n");
        await tab.SeeAsync(".figure-plan .fresh[data-column=B2]", "−7.0");
        Assert.All(demo.Station.Holes[1].LevelsMm, Assert.Null);

        Assert.Equal(["B1"], await tab.Page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.figure-plan .doubtful')].map(tile => tile.dataset.column)"));

        // A look at other holes loses nothing, and nor does a reload.
        await tab.ClickAsync("[data-hole='0.2']", until: ".figure-plan:not(:has(.fresh))");
        await tab.ClickAsync("[data-hole='0.6']", until: ".figure-plan .fresh[data-column=B2]", "−7.0");
        await tab.Page.ReloadAsync();
        await tab.SeeAsync(".figure-plan .fresh[data-column=B2]", "−7.0");
        await tab.SeeAsync("#row", "0.6 m");

        await tab.ClickAsync(Send, until: "#notice", "B1's hole is given as 0.595 mm from nominal, which looks like its height in metres");
        await tab.ClickAsync("#read-again", until: "#read-again:checked");
        await tab.SendReadingAsync(Box("B1"), "-25", until: "#notice", "7.1.2 allows");
        await tab.SendReadingAsync(Box("B1"), "-5", until: "[data-hole='0.6']", "4/4");
        Assert.Equal([-14.5, -2, -5, -7], demo.Station.Holes[1].LevelsMm.ToArray());
        Assert.Empty(tab.Errors);
    }

    [Needs("chromium")]
    public async Task Elevations_and_staff_readings_become_levels_from_nominal()
    {
        await using Demo demo = await EmptyBookAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/book?lang=zh", Chromium.Phone);
        await tab.SeeAsync(Tab.Live);

        await tab.Page.SelectAsync("#figures", "Elevations");
        await tab.FillAsync("#bed", "101.35");
        await tab.SendReadingAsync(Box("A1"), "101.5465", until: "[data-hole='0.2']", "1/4");

        // The line of sight is 1.3 m above the holes, so a longer reading is a lower hole.
        await tab.Page.SelectAsync("#figures", "StaffReadings");
        await tab.FillAsync("#sight", "1.5");
        await tab.SeeAsync(Box("A2"));
        await tab.SendReadingAsync(Box("A2"), "1.308", until: "[data-hole='0.2']", "2/4");

        // And 0.1 m below them, with the staff upside down.
        await tab.FillAsync("#sight", "0.1");
        await tab.SendReadingAsync(Box("B1"), "-0.089", until: "[data-hole='0.2']", "3/4");
        Assert.Equal([-3.5, -8, -11, null], demo.Station.Holes[0].LevelsMm.ToArray());
    }

    [Needs("chromium")]
    public async Task A_file_is_shown_on_the_plan_before_it_takes_effect_and_a_bad_one_changes_nothing()
    {
        await using Demo demo = await EmptyBookAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, "/book");
        using Folder folder = new();
        string first = folder.Write("first.csv", "柱号,偏差 (mm)\nA1,-1.5\n");
        await tab.UploadAsync("#holes-file", first);
        await tab.SeeAsync(".source", "first.csv");
        await tab.UploadAsync("#holes-file", folder.Write("holes.csv", "柱号,偏差 (mm)\nA1,-1\nA1,-2\n"));
        await tab.SeeAsync("#notice", "holes.csv, row 3");
        Assert.False(await tab.ShowsAsync("#enter-file"));

        // It was read for other holes than those that the page would now name.
        await tab.UploadAsync("#holes-file", first);
        await tab.SeeAsync("#enter-file");
        await tab.ClickAsync("[data-hole='0.6']", until: "#notice", "first.csv was read before that change");
        Assert.False(await tab.ShowsAsync("#enter-file"));

        string job = "column,elevation (m)\nBM1,0.000\nA1,0.193\nA2,0.200\nB1,0.199\nB2,0.188\nA1,0.597\n";
        await tab.UploadAsync("#holes-file", folder.Write("job.csv", job));
        await tab.SeeAsync("#hole-file .fresh[data-column=B2]", "−12.0");
        await tab.SeeAsync("#hole-file h3", "1 of the 4 holes at 0.6 m");
        await tab.SeeAsync(".source", "elevation (m)");
        await tab.SeeAsync(".source", "BM1");
        Assert.All(demo.Station.Holes.SelectMany(row => row.LevelsMm), Assert.Null);

        await tab.ClickAsync("#enter-file", until: "[data-hole='0.2']", "4/4");
        Assert.Equal([-7, 0, -1, -12, -3, null, null, null], demo.Station.Holes.SelectMany(row => row.LevelsMm));
        await tab.GoAsync("/columns", ".columns");
        await tab.SeeAsync("[data-column=A1] .shim-plates", "5 + 2");

        await using Tab paper = await browser.Chromium.OpenAsync(demo.Address, "/shims.html");
        await paper.SeeAsync("[data-step='1'] [data-column=B2]", "10+2");
        Assert.Equal("Plate, mm 10 5 2 1 How many 1 1 2 1", string.Join(' ', (await paper.TextAsync(".pick")).Split('\t', '\n')).Trim());
        await paper.SeeAsync("[data-step='2']", "Holes still to be surveyed: 3");
    }

    [Needs("chromium")]
    public async Task A_labels_code_reads_as_the_address_of_its_columns_page()
    {
        await using Demo demo = await EmptyBookAsync();
        await using Tab paper = await browser.Chromium.OpenAsync(demo.Address, "/labels.html");
        await paper.SeeAsync(".verdict", "No phone can open these");

        using SKBitmap photo = SKBitmap.Decode(await (await paper.Page.QuerySelectorAsync(".label[data-column=B1]")).ScreenshotDataAsync());
        RGBLuminanceSource seen = new(photo.Bytes, photo.Width, photo.Height, RGBLuminanceSource.BitmapFormat.BGRA32);
        Uri address = new(new BarcodeReaderGeneric().Decode(seen).Text);

        await using Tab phone = await browser.Chromium.OpenAsync(address, address.PathAndQuery, Chromium.Phone);
        await phone.SeeAsync("#at-column h1", "Column B1");
    }

    [Theory]
    [InlineData("3")]
    [InlineData("0")]
    [InlineData("<b>")]
    public async Task A_step_that_lifts_nothing_has_no_shim_map(string step)
    {
        await using Demo demo = await EmptyBookAsync();
        using HttpClient http = new();

        using HttpResponseMessage answer = await http.GetAsync(new Uri(demo.Address, $"/shims.html?step={Uri.EscapeDataString(step)}"));

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.StartsWith("There is no such stroke", await answer.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    private static Task<Demo> EmptyBookAsync() => Demo.StartAsync(new() { Site = SmallSite.Named(), Checklist = true, Speed = 1 });

    private static string Box(string column) => $".level-boxes [data-column={column}] input";
}
