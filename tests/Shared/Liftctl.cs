namespace LiftControl.Testing;

/// <summary>What a command line did, run inside the test's process.</summary>
internal sealed record Liftctl(int Status, string Output, string Error)
{
    public static async Task<Liftctl> RunAsync(params string[] args)
    {
        using StringWriter output = new(), error = new();
        using var patience = new CancellationTokenSource(3 * Eventually.Patience);
        return new(await Cli.Program.RunAsync(args, output, error, patience.Token), output.ToString(), error.ToString());
    }
}
