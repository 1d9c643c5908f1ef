using LiftControl.Core;
using LiftControl.Gateway;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using Microsoft.AspNetCore.Components.Forms;

namespace LiftControl.Dashboard.Shell;

/// <summary>One open page's line to the gateway: it sends in the person's name, and keeps the answer for them to read.</summary>
internal sealed class Desk(Station station)
{
    private const int OutOfDateMs = 3000;
    private const int DoneShownMs = 4000;
    private const int RefusalShownMs = 20_000;

    private static readonly Reply OutOfDate = new(new(
        "That arrived late, so it was not done. Look at the page again, then repeat it.", "该操作送达过迟，未予执行。请重新查看页面后再操作。"));

    private Notice? notice;
    private long noticeUntilMs;

    public Person Person { get; set; } = new("", Role.Viewer);

    /// <summary>When the newest scene that the browser is known to have drawn was sent, by <see cref="Environment.TickCount64"/>.</summary>
    public long SeenAtMs { get; set; } = Environment.TickCount64;

    /// <summary>How many stops that scene knew of.</summary>
    public int? SeenStops { get; set; }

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

    public Task<bool> NoteAsync(Note note) => AskAsync(() => station.NoteAsync(note, Person), new("Entered in the journal.", "已记入日志。"));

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
            refusal = Explained(new("That was not accepted, and nothing has changed.", "未予采用，现有数据未作改动。"), error);
        }

        Tell(refusal ?? done, refused: refusal is not null);
        return refusal is null;
    }

    /// <summary>Reads a chosen file whole, then hands it to a request.</summary>
    public Task<bool> UploadAsync(IBrowserFile file, Func<Stream, Task<Reply>> request, Phrase done) => AskAsync(async () =>
    {
        const int MostMb = Core.Input.InputFile.MaxBytes / (1024 * 1024);
        if (file.Size > Core.Input.InputFile.MaxBytes)
            return new(new($"{file.Name} is larger than the limit of {MostMb} MB.", $"{file.Name} 超过 {MostMb} MB 的上限。"));
        using MemoryStream whole = new();
        try
        {
            await using Stream arriving = file.OpenReadStream(Core.Input.InputFile.MaxBytes);
            await arriving.CopyToAsync(whole);
        }
        catch (Exception error) when (error is IOException or TimeoutException or Microsoft.JSInterop.JSException)
        {
            return new(new($"{file.Name} did not arrive whole. Choose it again.", $"{file.Name} 未完整上传，请重新选择。"));
        }

        whole.Position = 0;
        return await request(whole);
    }, done);

    public void Tell(Phrase lead, BadInputException error) => Tell(Explained(lead, error));

    public void Tell(Phrase? words, bool refused = true)
    {
        notice = words is null ? null : new(words, refused);
        noticeUntilMs = Environment.TickCount64 + (refused ? RefusalShownMs : DoneShownMs);
    }

    /// <summary>The readers of files speak only English.</summary>
    private static Phrase Explained(Phrase lead, BadInputException error) => lead.Then(new(error.Message, $"原因（英文）：{error.Message}"));
}

/// <summary>The answer to the last thing that a person asked.</summary>
internal sealed record Notice(Phrase Words, bool Refused);
