namespace LiftControl.Gateway;

/// <summary>What has been started so far, to be ended in the reverse order, even if the start fails half-way.</summary>
internal sealed class ShutdownStack : IAsyncDisposable
{
    private readonly Stack<Func<Task>> endings = new();

    private ShutdownStack()
    {
    }

    public static async Task<T> AssembleAsync<T>(Func<ShutdownStack, Task<T>> assemble)
    {
        ShutdownStack parts = new();
        try
        {
            return await assemble(parts);
        }
        catch
        {
            await parts.DisposeAsync();
            throw;
        }
    }

    public T Add<T>(T part)
    {
        AddEnding(async () =>
        {
            if (part is IAsyncDisposable slow)
                await slow.DisposeAsync();
            else
                (part as IDisposable)?.Dispose();
        });
        return part;
    }

    public void AddEnding(Func<Task> ending) => endings.Push(ending);

    public async ValueTask DisposeAsync()
    {
        if (!endings.TryPop(out Func<Task>? ending))
            return;
        try
        {
            await ending();
        }
        finally
        {
            await DisposeAsync();
        }
    }
}
