namespace LiftControl.Cli;

/// <summary>Shows how far long work has come, on standard error: redrawn in place on a terminal, and a line at a time in a log.</summary>
internal sealed class ProgressBar(TextWriter error, string what) : IDisposable
{
    private const int Cells = 30;

    private readonly bool terminal = !Console.IsErrorRedirected;
    private readonly Lock gate = new();
    private long shownMs = Environment.TickCount64;
    private bool drawn;

    /// <summary>Cheap enough to call all the time, from any thread. Work that is soon done shows nothing.</summary>
    public void Show(double share)
    {
        if (Environment.TickCount64 - Volatile.Read(ref shownMs) < (terminal ? 250 : 10_000))
            return;
        lock (gate)
        {
            shownMs = Environment.TickCount64;
            drawn = true;
            string bar = $"{what} [{new string('#', (int)(Math.Clamp(share, 0, 1) * Cells)),-Cells}] {100 * share,3:0} %";
            error.Write(terminal ? $"\r{bar}" : bar + Environment.NewLine);
        }
    }

    public void Dispose()
    {
        if (drawn && terminal)
            error.Write($"\r{new string(' ', what.Length + Cells + 9)}\r");
    }
}
