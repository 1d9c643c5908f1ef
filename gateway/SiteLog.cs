using System.Threading.Channels;

namespace LiftControl.Gateway;

/// <summary>Lines for the console or systemd's journal. A reader that stalls loses lines; it never holds up the one who speaks.</summary>
internal sealed class SiteLog : IAsyncDisposable
{
    private readonly Channel<string> lines =
        Channel.CreateBounded<string>(new BoundedChannelOptions(1000) { FullMode = BoundedChannelFullMode.DropWrite });
    private readonly Task writing;

    public SiteLog(TextWriter output) => writing = Task.Run(async () =>
    {
        // Text from the network must not forge a line, or steer a terminal.
        await foreach (string line in lines.Reader.ReadAllAsync())
            await output.WriteLineAsync(string.Concat(line.Select(letter => char.IsControl(letter) ? ' ' : letter)));
    });

    public void Say(string line) => lines.Writer.TryWrite(line);

    public async ValueTask DisposeAsync()
    {
        lines.Writer.TryComplete();
        await writing.WaitAsync(TimeSpan.FromSeconds(1)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
