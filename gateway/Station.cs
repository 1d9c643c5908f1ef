using System.Diagnostics;
using System.Text.Json;
using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Control;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Gateway;

/// <summary>The running gateway as pages and the API know it: what it sees, and what a person may ask of it. Safe on any thread.</summary>
public sealed class Station
{
    private const int MaxNoteBytes = 128 * 1024;

    private static readonly Reply NotWritten = Reply.Refused(RefusalCode.JournalUnwritable, Phrase.Of(
        "The journal cannot be written. Free space on the gateway's disk, then try again."));

    private readonly Engine engine;
    private readonly AccessControl access;

    internal Station(Engine engine, Accounts? accounts)
    {
        this.engine = engine;
        Accounts = accounts;
        access = new(accounts, engine.Refusals, engine.Journal);
    }

    public Site Site => engine.Loop.Site;

    /// <summary>The site's checks. While they fail it is shown, and not lifted.</summary>
    public SiteCheck Check => engine.Loop.Check;

    public Moment Latest => engine.Latest;

    /// <summary>The two as one, since a new site can have other columns.</summary>
    public (Site Site, Moment Latest) Now => engine.Loop is var loop ? (loop.Site, loop.Latest) : default;

    /// <summary>The real time since the last cycle.</summary>
    public TimeSpan LatestAge => Stopwatch.GetElapsedTime(engine.Loop.CycledAt);

    /// <inheritdoc cref="Supervisor.Holes"/>
    public ImmutableArray<HoleRow> Holes => engine.Loop.Holes();

    public JournalReader Journal => engine.Recorder.Reader;

    public bool JournalWritable => engine.Recorder.Failure is null;

    /// <summary>The demo's controls; null on a real gateway.</summary>
    public ISimulation? Simulation { get; set; }

    /// <summary>What the demo offers a trainee; null on a real gateway.</summary>
    public ITraining? Training { get; set; }

    /// <summary>The columns are simulated: in the demo, or on a gateway that was told so.</summary>
    public bool Simulated => engine.Recorder.Simulated;

    public bool SignInRequired => Accounts is not null;

    /// <summary>Who holds control; null if nobody does, as always in the demo.</summary>
    public string? InControl => access.Holder;

    internal Accounts? Accounts { get; }

    internal string SiteText => Journal.Sites()[^1].Entry.Text;

    /// <inheritdoc cref="Supervisor.ShimsOf"/>
    public ShimMap? ShimsOf(int step) => engine.Loop.ShimsOf(step);

    /// <summary>Anyone may stop. A command that needs control takes it if nobody has it.</summary>
    public Task<Reply> SendAsync(Command command, Person by) =>
        RefusalOf(command, by) is { } refusal ? Task.FromResult(refusal) : engine.SendAsync(command, by.Name);

    public Task<Reply> TakeControlAsync(Person by) => Task.FromResult(access.Take(by, engine.Loop.Moving, insist: true) ?? Reply.Done);

    public Task<Reply> ReleaseControlAsync(Person by)
    {
        access.Release(by);
        return Task.FromResult(Reply.Done);
    }

    /// <summary>
    /// Puts a site in force, if nothing moves and it agrees with what has been done. The supervisor then stands tripped, as after a
    /// restart.
    /// </summary>
    /// <exception cref="BadInputException">The text is not a site file.</exception>
    public async Task<Reply> LoadSiteAsync(string text, string fileName, Person by)
    {
        if (access.Require(Role.Engineer, by) is { } refusal)
            return refusal;
        Entry.SiteLoaded loaded = new(fileName, text, by.Name);
        Site site = loaded.Parse();
        if (Simulation is not null)
            return Reply.Refused(RefusalCode.SiteConflict, Phrase.Of(
                "The demo keeps the site that it began with. Run liftctl demo with this file."));
        return await engine.Recorder.Writer.FlushAsync() ? await engine.LoadSiteAsync(site, loaded) : NotWritten;
    }

    /// <summary>Enters something for the record. It is on disk when the reply comes.</summary>
    public async Task<Reply> NoteAsync(Note note, Person by)
    {
        if (access.Require(Role.Operator, by) is { } refusal)
            return refusal;
        if (JsonSerializer.SerializeToUtf8Bytes(note, Json.Options).Length > MaxNoteBytes)
            return Reply.Refused(RefusalCode.BadValue, Phrase.Of("This entry is too long for the record. Shorten it."));
        if (note is Note.JackService service)
        {
            if (Site.Grid.Find(service.Column) is not { } column)
                return Reply.Refused(RefusalCode.UnknownColumn, Phrase.Of($"This site has no column {service.Column}."));
            note = service with { Column = column.Id };
        }

        if (!JournalWritable)
            return NotWritten;
        if (note is Note.JackService serviced)
            engine.Loop.Serviced(serviced.Column);
        engine.Journal(new Entry.Noted(note, by.Name));
        return await engine.Recorder.Writer.FlushAsync() ? Reply.Done : NotWritten;
    }

    internal Reply? Require(Role least, Person person) => access.Require(least, person);

    private Reply? RefusalOf(Command command, Person by) => command switch
    {
        Command.Stop or Command.EndJog => null,

        // Whoever is at the level gives the readings that the lift is waiting for. Any other rise is for the person in control.
        Command.EnterLevels levels when AreWanted(levels) => access.Require(Role.Operator, by),
        _ => access.Admit(command, by, engine.Loop.Moving),
    };

    private bool AreWanted(Command.EnterLevels levels) =>
        Latest.Snapshot.LevelsWanted is { } wanted && levels.RisesMm.Keys.All(id => wanted.Contains(Site.Grid.Find(id)?.Id ?? ""));
}
