using LiftControl.Cli.Hosting;
using LiftControl.Core;
using LiftControl.Gateway;
using LiftControl.Gateway.Journal;
using LiftControl.Simulator;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Tests;

[Collection(nameof(SharedBrowser))]
public sealed class TrainingTests(SharedBrowser.Running browser)
{
    [EachNeeds("chromium")]
    [InlineData("en", false, 1)]
    [InlineData("zh", true, 1)]
    [InlineData("en", true, 2)]
    [InlineData("zh", false, 2)]
    public async Task A_whole_step_is_worked_only_from_what_the_screen_says(string language, bool phone, int step)
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Speed = 100 });
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, $"/training?lang={language}", phone ? Chromium.Phone : null);
        await tab.SeeAsync(Tab.Live);
        await tab.Page.SelectAsync("#step", $"{step}");
        await tab.ClickAsync("#begin-step", until: ".lift");
        await tab.SeeAsync($".shell:not(:has(#drill)) .status[data-step='{step}'][data-phase=Checklist]");
        long beganSeq = demo.Station.Journal.Head().Seq;

        await new Trainee(tab).WorkUntilAsync($".status[data-step='{step + 1}']");

        LiftEvent[] worked =
            [.. demo.Station.Journal.Events(beganSeq).Select(found => found.Entry).OfType<Entry.Lift>().Select(lift => lift.Event)];
        Command[] given = [.. worked.OfType<LiftEvent.Commanded>().Where(sent => sent.By != Crew.Name).Select(sent => sent.Command)];
        Assert.True(worked.OfType<LiftEvent.SetDown>().Single().Stroke.Accepted);
        Assert.Contains(given, command => step == 1 ? command is Command.SurveyHoles : command is Command.EnterLevels);
        Assert.All(worked.OfType<LiftEvent.Commanded>().Where(sent => sent.By == Crew.Name),
            sent => Assert.True(sent.Command is Command.EnterReading or Command.EnterSinking, $"The crew gave {sent.Command}."));
        Assert.Empty(tab.Errors);
    }

    [EachNeeds("chromium")]
    [InlineData("en", false, 1)]
    [InlineData("zh", true, 2)]
    [InlineData("en", true, 1)]
    [InlineData("zh", false, 2)]
    public async Task Each_drill_is_finished_from_the_screen_and_ends_in_its_debrief(string language, bool phone, int step)
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Speed = 50 });
        await using Tab tab = await browser.Chromium.OpenAsync(demo.Address, $"/?lang={language}", phone ? Chromium.Phone : null);
        ITraining training = demo.Station.Training!;
        Dictionary<string, Debrief> debriefs = [];
        await tab.ClickAsync("#to-training", until: "#training");

        foreach (Drill drill in training.Drills)
        {
            await tab.Page.SelectAsync("#step", $"{step}");
            await tab.ClickAsync($"#training [data-drill={drill.Name}]", until: ".lift");
            await tab.SeeAsync("[data-drill=running]");
            Assert.False(await tab.ShowsAsync("#faults"));
            await new Trainee(tab).WorkUntilAsync("#to-debrief");
            await tab.ClickAsync("#to-debrief", until: "#debrief table");

            Debrief debrief = debriefs[drill.Name] = training.Debrief!;
            await tab.SeeAsync("#debrief td", "operator");
            await tab.SeeAsync("#debrief", language == "zh" ? drill.Lesson.Zh : drill.Lesson.En);
            Assert.Equal(2, (await tab.Page.QuerySelectorAllAsync(".debrief-chart")).Length);
            Assert.True(debrief.Outcome is DrillOutcome.Resumed or DrillOutcome.Parked or DrillOutcome.MadeSafe,
                $"{drill.Name}: {debrief.Outcome}");
            Assert.True(debrief.Struck <= debrief.MotorsOff, drill.Name);
            Assert.All(debrief.Samples, sample => Assert.InRange(sample.True.DifferenceMm, 0, 10));
            Assert.Empty(debrief.PassedOver);
        }

        // The cross-check lets a wire gain 1.5 mm on its screw, and the controller bends the slab by as much to keep the screen level.
        Assert.Contains(debriefs["lying-sensor"].Samples, sample => sample.True.DifferenceMm > sample.Shown?.DifferenceMm + 0.75);
        Assert.Contains(debriefs["lost-gateway"].Samples, sample => sample.Shown is null);
        Assert.Equal(DrillOutcome.Parked, debriefs["missing-pin"].Outcome);
        Assert.Equal(5, debriefs.Count);
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task A_reset_before_the_inspection_is_in_the_debrief_and_mends_nothing()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named(), Speed = 100 });
        ITraining training = demo.Station.Training!;
        await training.BeginAsync(1, training.Drills.Single(drill => drill.Name == "lying-sensor"));
        await Tab.UntilAsync(() => !training.Preparing, "the crew");
        Assert.Null(training.Debrief);

        await GiveAsync(demo, new Command.Start());
        await Tab.UntilAsync(() => demo.Now().Trip is not null, "the trip");
        string id = demo.Now().Trip!.Cause.Column!;
        await GiveAsync(demo, async () =>
            new Command.EnterRise(id, (await training.ReadAsync(Sighting.RiseByTape, 1))[demo.Station.Site.Grid.Find(id)!.Index]));
        await GiveAsync(demo, new Command.Reset());
        long resetAtMs = demo.Now().AtMs;
        await Tab.UntilAsync(() => demo.Now().AtMs > resetAtMs + 500, "a few cycles");
        await training.EndDrillAsync();

        Debrief debrief = training.Debrief!;
        Assert.Equal((DrillOutcome.GivenUp, id, null), (debrief.Outcome, debrief.Column, debrief.Mended));
        Assert.Equal(["Inspect"], debrief.PassedOver.Select(step => step.En));
        await Tab.UntilAsync(() => demo.Station.Simulation!.Faults.IsEmpty, "the fault to be cleared");
    }

    [Theory]
    [InlineData("depot")]
    [InlineData("library-bowl")]
    public async Task A_trainee_can_begin_at_any_step_and_go_back(string sample)
    {
        await using Demo demo = await Demo.StartAsync(
            new() { Site = SiteGateway.ReadSite(Repository.PathOf($"examples/{sample}.toml")), Step = 2 });
        ITraining training = demo.Station.Training!;
        Assert.Equal(new Activity(2, Phase.Checklist, RunState.Waiting), demo.Now().Activity);

        for (int step = demo.Station.Site.Steps.Length; step > 0; step--)
        {
            Assert.True((await training.BeginAsync(step, drill: null)).Accepted);
            await Tab.UntilAsync(() => !training.Preparing, "the crew");

            Snapshot screen = demo.Now();
            Assert.Equal((step, RunState.Waiting), (screen.Activity.Step, screen.Activity.State));
            Assert.All(screen.Slabs.Index(),
                slab => Assert.Equal(demo.Station.Check.Places[step - 1][slab.Index].HeightM, slab.Item.HeightM, 0.001));
        }

        using HttpClient http = new();
        Assert.Contains("The record has a gap", await http.GetStringAsync(new Uri(demo.Address, "/record/record.html")),
            StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_step_that_the_site_lacks_or_a_drill_in_one_that_lifts_nothing_is_refused()
    {
        await Assert.ThrowsAsync<BadInputException>(() => Demo.StartAsync(new() { Site = SmallSite.Named(), Step = 4 }));
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named() });
        ITraining training = demo.Station.Training!;

        Assert.Equal(RefusalCode.BadValue, (await training.BeginAsync(0, drill: null)).Code);
        Assert.Equal(RefusalCode.BadValue, (await training.BeginAsync(3, training.Drills[0])).Code);
        Assert.Equal(Phase.Preload, demo.Now().Activity.Phase);
    }

    [Fact]
    public async Task The_level_and_the_tape_have_their_errors()
    {
        await using Demo demo = await Demo.StartAsync(new() { Site = SmallSite.Named() });
        Plant.PlantSettings plant = new();

        // The slab lies on its bed, so every true rise is 0.
        foreach ((Sighting sighting, double errorMm) in
            new[] { (Sighting.RiseByLevel, plant.LevelErrorMm), (Sighting.RiseByTape, plant.TapeErrorMm) })
        {
            List<double> readingsMm = [];
            for (int round = 0; round < 10; round++)
                readingsMm.AddRange(await demo.Station.Training!.ReadAsync(sighting, 1));
            Assert.InRange(readingsMm.Max(Math.Abs), errorMm / 2, errorMm);
        }
    }

    private static Task GiveAsync(Demo demo, Command command) => GiveAsync(demo, () => Task.FromResult(command));

    /// <summary>A wire must settle before its rise is taken, and a column must answer before its reset is.</summary>
    private static async Task GiveAsync(Demo demo, Func<Task<Command>> command)
    {
        for (int tries = 0; await demo.Station.SendAsync(await command(),
            new("operator", Gateway.Access.Role.Operator)) is { Accepted: false } reply; tries++)
        {
            Assert.True(tries < 200, reply.Refusal!.En);
            await Task.Delay(100);
        }
    }
}
