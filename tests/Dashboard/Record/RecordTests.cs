using LiftControl.Cli.Hosting;
using LiftControl.Core;
using LiftControl.Core.Fillers;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using static LiftControl.Dashboard.Tests.WrittenJournal;

namespace LiftControl.Dashboard.Tests;

public sealed class RecordTests
{
    [Fact]
    public void Each_pair_stands_against_its_limit_at_each_stage_and_one_breach_fails_the_record()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Landing(1, [0.5, 10, 0.7, 0.8], [1, -2, 3, -5]),
            Landing(2, [0.5, 0.6, 10.01, 0.8], [1, 1, 1, 1]));

        Assert.Equal(
            ["A1–A2|0.50|–|1.00|–|0.50|–|1.00|–|pass", "A1–B1|10.00|–|2.00|–|0.60|–|1.00|–|pass",
                "A2–B2|0.70|–|3.00|–|10.01|–|1.00|–|FAIL", "B1–B2|0.80|–|5.00|–|0.80|–|1.00|–|pass"],
            journal.Rows("roof: differences"));
        Assert.Equal("A1|-7.0|5+2|-7.0|5+2", journal.Rows("roof: hole levels")[0]);
        Assert.Contains("done. Beyond a limit: see Strokes, Tolerances, Differences. 5 of the 26 items", journal.Record().Conclusion.En,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_set_down_that_was_done_again_is_listed_and_the_last_one_is_judged()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Landing(1, [1, 1, 1, 1], [6, 0, 0, 6], accepted: false),
            Landing(1, [1, 1, 1, 1], [1, 0, 0, 1]));

        Assert.Collection(journal.Rows("Worst difference"),
            row => Assert.EndsWith("parked|6.00|–|5.0|set down again", row, StringComparison.Ordinal),
            row => Assert.EndsWith("parked|1.00|–|5.0|pass", row, StringComparison.Ordinal));
        Assert.True(journal.Record().Clean);
        Assert.StartsWith("The programme is not complete: 1 of 2", journal.Record().Conclusion.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_reading_that_was_never_taken_is_missing_and_does_not_pass()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false, Landing(1, [1, 1, 1, 1], [1, 1, 1, 1]));

        Assert.Equal(["1|roof|1.25|–|2.0|3.0|readings missing"], journal.Rows("The most that each stroke"));
        Assert.Contains("Size: slab thickness|± 5|0|–|–||not measured", journal.Rows("Deviations"));
    }

    [Fact]
    public void A_measurement_entered_again_replaces_the_first_which_stays_on_the_record()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            new Entry.Noted(new Note.Measurement("slab-thickness", "bay 1", 60), "engineer"),
            new Entry.Noted(new Note.Measurement("slab-thickness", "bay 2", -5.5), "engineer"),
            new Entry.Noted(new Note.Measurement("slab-thickness", "Bay 1", 4), "engineer"));

        Assert.Contains("Size: slab thickness|± 5|2|1|-5.5|bay 2|FAIL", journal.Rows("Deviations"));
        Assert.Equal(["replaced", "FAIL", "pass"], journal.Rows("Measurements entered").Select(row => row.Split('|')[^1]));
    }

    [Fact]
    public void A_trip_has_its_first_cause_and_the_people_who_answered_it_and_a_refused_confirmation_is_none()
    {
        static Alarm Because(string kind, string words) => new(kind, "B2", Phrase.Verbatim(words), Phrase.Verbatim(""));
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Did("starter", new Command.Reset()),
            At(1, new LiftEvent.Commanded(new Command.Confirm(Chore.Pin, "A1"), "hasty", new(Phrase.Verbatim("Not now.")))),
            Did("rigger", new Command.Confirm(Chore.Pin, "A2")),
            At(1, new LiftEvent.Tripped(Because("overload", "Overload."))),
            At(1, new LiftEvent.CauseFound(Because("support-lost", "A rod broke."))),
            Did("operator", new Command.Acknowledge()),
            Did("engineer", new Command.Reset()));

        Assert.Contains("|1|A rod broke.|operator|engineer, ", Assert.Single(journal.Rows("Trips")), StringComparison.Ordinal);
        Assert.EndsWith("|1|Pin and shims in: A2|rigger", Assert.Single(journal.Rows("Confirmations")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_gateway_that_restarts_in_mid_lift_is_a_trip_on_the_record_as_on_the_screen()
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            At(1, new LiftEvent.Tripped(new("gateway-restarted", null, Phrase.Verbatim("Restarted."), Phrase.Verbatim("")))),
            Did("engineer", new Command.Reset()));

        Assert.Contains("|1|Restarted.|–|engineer, ", Assert.Single(journal.Rows("Trips")), StringComparison.Ordinal);
    }

    [Fact]
    public void An_overweight_slab_fails_the_record_until_it_is_weighed_again()
    {
        static Entry Weighed(double weightKn) => At(1, new LiftEvent.Weighed(new(weightKn, 400, LimitKn: 440, 3, 3, 3, 3)));
        using WrittenJournal heavy = new(SmallSite.Named(), simulated: false, Weighed(441));
        using WrittenJournal cleared = new(SmallSite.Named(), simulated: false, Weighed(441), Weighed(440));

        Assert.Contains("Beyond a limit: see Conditions", heavy.Record().Conclusion.En, StringComparison.Ordinal);
        Assert.Equal(["weighed again", "pass"], cleared.Rows("Weight").Select(row => row.Split('|')[^1]));
    }

    [Theory]
    [InlineData(Phase.LiftClear)]
    [InlineData(Phase.Survey)]
    public void A_slab_that_was_lifted_off_its_pins_again_or_is_surveyed_again_is_not_done(Phase phase)
    {
        using WrittenJournal journal = new(SmallSite.Named(), simulated: false,
            Landing(1, [1, 1, 1, 1], [1, 1, 1, 1]), At(1, new LiftEvent.PhaseBegan(phase)));

        Assert.Contains("0 of 2 strokes", journal.Record().Conclusion.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_lot_whose_slab_has_left_the_site_is_listed_and_not_judged()
    {
        using WrittenJournal journal =
            new(SmallSite.Named(), simulated: false, new Entry.Noted(new Note.FillerLot(new("first", "L2", [])), "engineer"));

        Assert.EndsWith("not made", Assert.Single(journal.Rows("Filler lots")), StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_seated_slab_has_its_moments_worked_out()
    {
        using WrittenJournal parked = new(SmallSite.Named(), simulated: false, Landing(1, [1, 1, 1, 1], [1, 1, 1, 1]));
        using WrittenJournal seated = new(SmallSite.Named(), simulated: false, Landing(2, [1, 1, 1, 1], [1, 1, 1, 1]));

        Assert.Empty(parked.Rows("Method"));
        Assert.StartsWith("roof|", Assert.Single(seated.Rows("Method")), StringComparison.Ordinal);
        Assert.NotEmpty(seated.Rows("roof: design moments"));
    }

    [Fact]
    public void A_filler_lot_is_judged_from_the_pieces_in_the_journal()
    {
        Entry.SiteLoaded site = SiteGateway.ReadSite(Repository.PathOf("examples/office-box.toml"));
        FillerLot sound = FillerTable.Load(Repository.PathOf("examples/office-box-fillers.csv"), site.Parse())[0];
        FillerLot shrunk = sound with
        {
            Name = "shrunk",
            Pieces = [.. sound.Pieces.Select(piece =>
                piece with { Values = piece.Values.ToDictionary(value => value.Key, value => value.Value - 100) })],
        };
        using WrittenJournal journal = new(site, simulated: false,
            new Entry.Noted(new Note.FillerLot(sound), "engineer"), new Entry.Noted(new Note.FillerLot(shrunk), "engineer"));

        Assert.Equal(["shrunk"], journal.Rows("Filler lots")
            .Where(row => row.EndsWith("FAIL", StringComparison.Ordinal)).Select(row => row.Split('|')[0]).Distinct());
        Assert.Contains(journal.Rows("Filler lots"), row =>
            row.StartsWith(sound.Name, StringComparison.Ordinal) && row.EndsWith("pass", StringComparison.Ordinal));
    }
}
