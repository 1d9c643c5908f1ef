using LiftControl.Cli.Hosting;
using LiftControl.Core.Sites;
using LiftControl.Dashboard.Lift;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class LivePictureTests(SharedBrowser.Running browser)
{
    private static readonly Site Library = SiteFile.Load(Repository.PathOf("examples/library-bowl.toml"));

    [Fact]
    public void A_bowls_middle_is_drawn_below_the_plane_of_its_corners_and_a_flat_slabs_in_it()
    {
        GridColumn Column(string id) => Library.Grid.Find(id)!;
        double Sag(Func<GridColumn, double> heightMm)
        {
            SlabSurface surface = new(Library, [.. Library.Grid.Columns.Select(heightMm)]);
            return surface.At(Column("B3")).Y - (((2 * surface.At(Column("A1")).Y) + surface.At(Column("D1")).Y) / 3);
        }

        Assert.Equal(0, Sag(_ => 0), 0.5);
        Assert.InRange(Sag(column => (SlabSurface.DeepestMm(Library) / 2) - Library.DepthMm(column.Index)), SlabSurface.Height / 4,
            SlabSurface.Height);
    }

    [Fact]
    public void A_bay_without_a_column_is_not_drawn()
    {
        Site school = SiteFile.Load(Repository.PathOf("examples/school-l-shaped.toml"));

        // Four bays by four, less a corner of two by two.
        Assert.Equal(12, new SlabSurface(school, new double[school.Grid.Count]).Bays().Count());
    }

    [Needs("chromium")]
    public async Task The_lift_page_has_the_bowl_each_load_against_its_trip_and_the_centre_of_gravity_and_no_shape_for_a_lost_sensor()
    {
        await using Demo demo =
            await Demos.LiftingAsync(new() { Site = SiteGateway.ReadSite(Repository.PathOf("examples/library-bowl.toml")) });
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);

        await tab.SeeAsync("#shape", "mm deep, design 14");
        await tab.SeeAsync("#centre");
        double[] shares = await tab.Page.EvaluateExpressionAsync<double[]>("""
            [...document.querySelectorAll('.column')].map(tile => {
              const [bar, trip] = ['.load-bar', '.load-trip'].map(part => tile.querySelector(part).getBBox());
              return bar.width / (trip.x - bar.x);
            })
            """);
        Assert.All(demo.Now().Columns.Zip(shares),
            each => Assert.Equal(each.First.LoadKn!.Value / each.First.TripLoadKn, each.Second, 0.1));
        Assert.Equal(20, shares.Length);
        Assert.False(await tab.ShowsAsync(".lift .warning, .lift .danger"));

        await demo.Station.Simulation!.InjectAsync(new("sensor-lost", "B2"));
        await tab.SeeAsync("#shape:not(:has(svg))", "not known");
    }

    [Needs("chromium")]
    public async Task A_load_past_its_trip_stays_red_after_the_reset()
    {
        await using Demo demo = await Demos.LiftingAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);
        await demo.Station.Simulation!.InjectAsync(new("slab-snag", "B1"));
        demo.Station.Simulation.Speed = 5;

        await tab.ClickAsync("#reset", until: "[data-state=Stopped]");

        await tab.SeeAsync(".column.danger[data-column=B1] .load-bar.over");
    }

    [Needs("chromium")]
    public async Task A_page_that_a_translator_has_rewritten_greys_out_and_says_so()
    {
        await using Demo demo = await Demos.LiftingAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);
        await tab.SeeAsync(Tab.Live);
        Assert.False(await tab.Page.EvaluateExpressionAsync<bool>("document.querySelector('.state').translate"));

        // As a translator that takes no notice of that does: every piece of text is swapped for a copy.
        await tab.Page.EvaluateExpressionAsync("""
            const walker = document.createTreeWalker(document.querySelector('.shell'), NodeFilter.SHOW_TEXT), texts = [];
            while (walker.nextNode()) texts.push(walker.currentNode);
            for (const text of texts) text.replaceWith(text.cloneNode());
            """);

        await tab.SeeAsync("#altered", "not live");
        await tab.SeeAsync(".stale .work[inert]");
        await tab.Page.ClickAsync(".stop button");
        await Tab.UntilAsync(() => demo.Now().StoppedBy is not null, "the stop");
    }

    [Needs("chromium")]
    public async Task A_hanging_slab_keeps_the_screen_awake_and_losing_its_gateway_sounds_until_silenced()
    {
        Demo demo = await Demos.LiftingAsync();
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address);
        await using (demo)
        {
            await tab.Page.EvaluateExpressionOnNewDocumentAsync("""
                OscillatorNode = class extends OscillatorNode { start(at) { document.body.dataset.sounded = ''; super.start(at); } };
                navigator.wakeLock.request = async kind => { document.body.dataset.awake = kind; return { released: false }; };
                """);
            await tab.Page.ReloadAsync();
            await tab.SeeAsync(Tab.Live);
            await tab.SeeAsync("body[data-awake=screen]");
            await tab.Page.ClickAsync(".status");
        }

        await tab.SeeAsync("body[data-sounded] #silence");
        await tab.Page.ClickAsync("#silence");
        await tab.SeeAsync(".silenced #stale");
    }
}
