using System.CommandLine;
using LiftControl.Core;
using LiftControl.Gateway.Journal;

namespace LiftControl.Cli.Commands;

/// <summary><c>liftctl verify</c>: proves a journal whole and unaltered.</summary>
internal static class VerifyCommand
{
    public static Command Create()
    {
        Option<string> data = HostOptions.Data();
        Option<bool> json = JsonOutput.Option();
        Option<string> hash = new("--hash")
        {
            Description = "The hash on a signed record. The journal must still hold the event that had it.",
            HelpName = "HEX",
        };
        Command command =
            new("verify", "Prove a journal whole and unaltered.\nExample: liftctl verify --data site-data") { data, hash, json };
        command.SetAction(parsed =>
        {
            string? known = parsed.GetValue(hash);
            if (known is not null && (known.Length != 64 || !known.All(char.IsAsciiHexDigit)))
                throw new BadInputException($"--hash is \"{known}\"; it must be the 64 hexadecimal digits that the record gives.");
            Verdict verdict = JournalVerifier.Verify(parsed.GetRequiredValue(data), known);
            if (parsed.GetValue(json))
                JsonOutput.Write(parsed.InvocationConfiguration.Output, verdict);
            else
                Print(parsed.InvocationConfiguration.Output, verdict);
            return verdict.Pass ? ExitStatus.Passed : ExitStatus.Failed;
        });
        return command;
    }

    private static void Print(TextWriter output, Verdict verdict)
    {
        foreach (string problem in verdict.Problems)
            output.WriteLine(problem);
        if (!verdict.Pass)
        {
            output.WriteLine("FAILED: this journal is not as the gateway wrote it.");
            return;
        }

        output.WriteLine(
            $"The journal is whole and unaltered: {verdict.Events} events, {verdict.Samples} samples, {verdict.Moments} moments.");
        output.WriteLine($"Hash: {verdict.Hash}");
        if (verdict.Simulated)
            output.WriteLine("It is the journal of a simulation.");
        if (!verdict.Closed)
            output.WriteLine("It was not closed: its gateway is still running, or ended without shutting down.");
    }
}
