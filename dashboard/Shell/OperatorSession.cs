using LiftControl.Core;
using LiftControl.Gateway;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using Microsoft.AspNetCore.Components.Forms;

namespace LiftControl.Dashboard.Shell;

/// <summary>One open page's line to the gateway: it sends in the person's name, and keeps the answer for them to read.</summary>
internal sealed class OperatorSession(Station station)
{
    private const int OutOfDateMs = 3000;
    private const int DoneShownMs = 4000;
    private const int RefusalShownMs = 20_000;

    private static readonly Reply OutOfDate = Reply.Refused(RefusalCode.Unavailable, Phrase.Of(
        "That arrived late, so it was not done. Look at the page again, then repeat it."));

    private Notice? notice;
    private long noticeUntilMs;

    public Person Person { get; set; } = new("", Role.Viewer);

    /// <summary>When the newest scene that the browser is known to have drawn was sent, by <see cref="Environment.TickCount64"/>.</summary>
    public long SeenAtMs { get; set; } = Environment.TickCount64;

    /// <summary>How many stops that scene knew of.</summary>
    public int? SeenStops { get; set; }

    public Debrief? SeenDebrief { get; set; }

    public bool Operates => Person.Role >= Role.Operator;

    public bool Engineers => Person.Role >= Role.Engineer;

    public Notice? Notice => Environment.TickCount64 < noticeUntilMs ? notice : null;

    /// <summary>A press that was held up in a bad network must not move the slab when the network returns.</summary>
    public Task<bool> SendAsync(Command command)
    {
        bool late = command.Moves() && Environment.TickCount64 - SeenAtMs > OutOfDateMs;
        Command sent = command.Moves() ? command with { SeenStops = SeenStops } : command;
        return AskAsync(() => late ? Task.FromResult(OutOfDate) : station.SendAsync(sent, Person));
    }

    public Task<bool> NoteAsync(Note note) => AskAsync(() => station.NoteAsync(note, Person), Phrase.Of("Entered in the journal."));

    /// <summary>Whether the request was accepted. A refusal, or bad input, becomes the notice.</summary>
    public async Task<bool> AskAsync(Func<Task<Reply>> request, Phrase? done = null)
    {
        Phrase? refusal;
        try
        {
            refusal = (await request()).Refusal;
        }
        catch (BadInputException error)
        {
            refusal = Phrase.Of("That was not accepted, and nothing has changed.").Then(error.Words);
        }

        Tell(refusal ?? done, refused: refusal is not null);
        return refusal is null;
    }

    /// <summary>Has a chosen file read for a person to look at, off the page's own thread. It enters nothing.</summary>
    public Task<bool> ReadAsync<T>(IBrowserFile file, Func<Stream, T> read, Action<T> show) => UploadAsync(file, async whole =>
    {
        show(await Task.Run(() => read(whole)));
        return Reply.Done;
    }, done: null);

    /// <summary>Reads a chosen file whole, then hands it to a request.</summary>
    public Task<bool> UploadAsync(IBrowserFile file, Func<Stream, Task<Reply>> request, Phrase? done) => AskAsync(async () =>
    {
        const int MostMb = Core.Input.InputFile.MaxBytes / (1024 * 1024);
        if (file.Size > Core.Input.InputFile.MaxBytes)
            return Reply.Refused(RefusalCode.BadRequest, Phrase.Of($"{file.Name} is larger than the limit of {MostMb} MB."));
        using MemoryStream whole = new();
        try
        {
            await using Stream arriving = file.OpenReadStream(Core.Input.InputFile.MaxBytes);
            await arriving.CopyToAsync(whole);
        }
        catch (Exception error) when (error is IOException or TimeoutException or Microsoft.JSInterop.JSException)
        {
            return Reply.Refused(RefusalCode.BadRequest, Phrase.Of($"{file.Name} did not arrive whole. Choose it again."));
        }

        whole.Position = 0;
        return await request(whole);
    }, done);

    public void Tell(Phrase lead, BadInputException error) => Tell(lead.Then(error.Words));

    public void Tell(Phrase? words, bool refused = true)
    {
        notice = words is null ? null : new(words, refused);
        noticeUntilMs = Environment.TickCount64 + (refused ? RefusalShownMs : DoneShownMs);
    }
}

/// <summary>The answer to the last thing that a person asked.</summary>
internal sealed record Notice(Phrase Words, bool Refused);
