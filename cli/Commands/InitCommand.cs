using System.CommandLine;
using LiftControl.Core;

namespace LiftControl.Cli.Commands;

/// <summary><c>liftctl init</c>: writes a commented site file, and never over another.</summary>
internal static class InitCommand
{
    public static Command Create()
    {
        Argument<string> file = new("FILE") { Description = "Where to write it.", DefaultValueFactory = _ => "site.toml" };
        Command command = new("init", "Write a commented site file to start from.\nExample: liftctl init") { file };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            if (Path.Exists(path))
                throw new BadInputException($"{path}: this exists already, and init does not overwrite. Give another name.");
            OutputFile.Write(path, BuiltIn.StarterText, overwrite: false);
            parsed.InvocationConfiguration.Output.WriteLine($"Wrote {path}. Edit it, then run: liftctl check {path}");
            return ExitStatus.Passed;
        });
        return command;
    }
}
