using System.CommandLine;
using LiftControl.Core;

namespace LiftControl.Cli;

/// <summary>What liftctl's exit status means.</summary>
internal static class ExitStatus
{
    public const int Passed = 0;

    /// <summary>A check failed, or a lift stopped.</summary>
    public const int Failed = 1;

    public const int BadInput = 2;

    /// <summary>A defect in liftctl itself: EX_SOFTWARE of sysexits.h.</summary>
    public const int Defect = 70;
}

/// <summary>Runs a command, and turns whatever goes wrong into one message and an exit status.</summary>
internal static class CommandLine
{
    /// <summary>
    /// After Ctrl-C or SIGTERM has cancelled a command's token, the time that it has to stop the motors and close its files.
    /// </summary>
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(15);

    public static async Task<int> RunAsync(RootCommand root, string[] args, TextWriter output, TextWriter error, CancellationToken stop)
    {
        // Without response files, an argument that starts with @ is only an argument.
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            await error.WriteLineAsync(Usage(parsed));
            return ExitStatus.BadInput;
        }

        try
        {
            InvocationConfiguration configuration = new()
            {
                Output = output,
                Error = error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = TimeToStop,
            };
            return await parsed.InvokeAsync(configuration, stop);
        }
        catch (Exception failure)
        {
            (int status, string message) = Explain(failure, Printout.LanguageOf(parsed));
            await error.WriteLineAsync(message);
            return status;
        }
    }

    /// <summary>
    /// For work that never awaits. The library listens for Ctrl-C only once an action has returned its task, so on the caller's thread
    /// the work would be killed with its files open, and its token never cancelled.
    /// </summary>
    public static void SetLongAction(this Command command, Func<ParseResult, CancellationToken, int> work) =>
        command.SetAction((parsed, stop) => Task.Run(() => work(parsed, stop), CancellationToken.None));

    private static string Usage(ParseResult parsed)
    {
        IEnumerable<string> words = parsed.Tokens.Where(token => token.Type == System.CommandLine.Parsing.TokenType.Command)
            .Select(token => token.Value);
        IEnumerable<string> problems = parsed.Errors.Select(problem => problem.Message.ReplaceLineEndings("").Replace('\t', ' '))
            .Distinct();
        string help = string.Join(' ', ["liftctl", .. words, "--help"]);
        return $"{string.Join(' ', problems)} `{help}` shows what is allowed.";
    }

    private static (int Status, string Message) Explain(Exception failure, Language language) => failure switch
    {
        AggregateException { InnerException: { } inner } => Explain(inner, language),
        BadInputException bad => (ExitStatus.BadInput, bad.Words.In(language)),
        IOException or UnauthorizedAccessException => (ExitStatus.BadInput, failure.Message),
        OperationCanceledException => (ExitStatus.Failed, "Interrupted."),
        _ when Environment.GetEnvironmentVariable("LIFTCTL_DEBUG") == "1" => (ExitStatus.Defect, failure.ToString()),
        _ => (ExitStatus.Defect,
            $"liftctl has a defect: {failure.Message} Please report it, with the output of the same command under LIFTCTL_DEBUG=1."),
    };
}
