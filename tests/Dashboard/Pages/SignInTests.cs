using System.Net;
using LiftControl.Cli.Hosting;
using LiftControl.Gateway;
using LiftControl.Gateway.Access;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class SignInTests(SharedBrowser.Running browser)
{
    private const string Password = "a long enough password";
    private const string Markup = "<img src=x onerror=fail()>";

    [Needs("chromium")]
    public async Task An_engineer_signs_in_takes_control_loads_a_site_and_logs_a_service_while_a_viewer_only_watches()
    {
        using Folder folder = new();
        GatewaySettings settings =
            new(SmallSite.Named(), folder["data"]) { Web = new() { Urls = "http://127.0.0.1:0" }, Mqtt = new(IPAddress.Loopback, 0) };
        await using GatewayHost host = await SiteGateway.StartAsync(settings, TextWriter.Null);
        Accounts accounts = new(folder["data"]);
        accounts.Add("engineer", Role.Engineer, Password);
        accounts.Add("viewer", Role.Viewer, Password);

        await using Tab tab = await browser.Chromium.OpenAsync(host.Addresses[0], "/programme");
        await tab.SignInAsync("engineer", "not the password");
        await tab.SeeAsync("#failed", "Wrong name or password");
        await tab.SignInAsync("engineer", Password);
        await tab.UploadAsync(
            "#site-file", folder.Write("bad.toml", SmallSite.Named().Text.Replace("overhang_m", "overhung_m", StringComparison.Ordinal)));
        await tab.SeeAsync("#notice", "overhang_m");
        await tab.UploadAsync("#site-file", folder.Write("new.toml", SmallSite.Named(Markup).Text));
        await tab.SeeAsync(".site b", Markup);

        await tab.GoAsync("/jacks", "#service");
        await tab.EnterAsync("#service input", Markup, until: "#notice", "Entered in the journal");
        await tab.ClickAsync("#who", until: "#sign-out");
        await tab.ClickAsync("#take-control", until: "#who", "You are in control");

        await using Tab watching = await browser.Chromium.OpenAsync(host.Addresses[0]);
        await watching.SignInAsync("viewer", Password);
        await watching.SeeAsync("#who", "engineer is in control");
        await watching.SeeAsync("#wind", "no reading");
        await watching.SeeAsync("#load", "no reading");
        await watching.SeeAsync("#next:disabled");
        Assert.False(await watching.ShowsAsync(".simulation"));
        await watching.GoAsync("/events", "#events");
        await watching.SeeAsync("#events td", $"Jack serviced: A1 {Markup}");
        await watching.Page.ClickAsync(".stop button");
        await watching.SeeAsync("#events tr", "viewer");
        await watching.SeeAsync("#events td", "STOP");

        await tab.ClickAsync("#sign-out", until: ".sign-in");
        await watching.SeeAsync("#who", "Nobody is in control");

        // As when the person signs out in another tab: without its cookie the page could not STOP.
        await watching.Page.DeleteCookieAsync(await watching.Page.GetCookiesAsync());
        await watching.SeeAsync(".sign-in");
        Assert.Empty(tab.Errors.Concat(watching.Errors));
        using HttpClient stranger = new(new HttpClientHandler { AllowAutoRedirect = false });
        foreach (string path in new[] { "/", "/charts/rise", "/record/record.xlsx", "/programme/sheet.html" })
            Assert.Equal(HttpStatusCode.Redirect, (await stranger.GetAsync(new Uri(host.Addresses[0], path))).StatusCode);
    }
}
