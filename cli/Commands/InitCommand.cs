using System.CommandLine;
using LiftControl.Core;

namespace LiftControl.Cli.Commands;

/// <summary><c>liftctl init</c>: writes a commented site file, and never over another.</summary>
internal static class InitCommand
{
    public static Command Create()
    {
        Argument<string> file = new("FILE") { Description = "Where to write it.", DefaultValueFactory = _ => "site.toml" };
        Option<string> lang = Printout.LanguageOption();
        Command command = new("init", "Write a commented site file to start from.\nExample: liftctl init") { file, lang };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            Language language = Printout.LanguageOf(parsed);
            if (Path.Exists(path))
                throw BadInputException.Of(Phrase.Of($"{path}: this exists already, and init does not overwrite. Give another name."));
            OutputFile.Write(path, new StarterSite(language).Text, overwrite: false);
            new Printout(parsed.InvocationConfiguration.Output, language)
                .Line(Phrase.Of($"Wrote {path}. Edit it, then run: liftctl check {path}"));
            return ExitStatus.Passed;
        });
        return command;
    }
}
