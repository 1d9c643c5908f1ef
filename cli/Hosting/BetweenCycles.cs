using System.Threading.Channels;

namespace LiftControl.Cli.Hosting;

/// <summary>
/// The simulator is not thread-safe. Requests come here on any thread, and are carried out on its own between two cycles.
/// </summary>
internal sealed class BetweenCycles
{
    private const int MostWaiting = 100;

    private readonly Channel<(Func<Task> Run, Action Abandon)> requests = Channel.CreateBounded<(Func<Task>, Action)>(MostWaiting);

    /// <param name="ended">The answer if the demo has ended, or is too busy.</param>
    public Task<T> AskAsync<T>(Func<Task<T>> work, T ended)
    {
        TaskCompletionSource<T> answer = new(TaskCreationOptions.RunContinuationsAsynchronously);
        return requests.Writer.TryWrite((async () => answer.SetResult(await work()), () => answer.SetResult(ended)))
            ? answer.Task
            : Task.FromResult(ended);
    }

    public Task<T> AskAsync<T>(Func<T> work, T ended) => AskAsync(() => Task.FromResult(work()), ended);

    public async ValueTask RunAsync()
    {
        while (requests.Reader.TryRead(out (Func<Task> Run, Action) request))
            await request.Run();
    }

    public void Close()
    {
        requests.Writer.Complete();
        while (requests.Reader.TryRead(out (Func<Task>, Action Abandon) request))
            request.Abandon();
    }
}
