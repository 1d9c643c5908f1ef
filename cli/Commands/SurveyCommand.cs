using System.CommandLine;
using LiftControl.Core;
using LiftControl.Core.Input;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Core.Tables;

namespace LiftControl.Cli.Commands;

/// <summary><c>liftctl survey</c>: judges a level survey of one slab.</summary>
internal static class SurveyCommand
{
    private static readonly OrderedDictionary<string, double> UnitsMm = new() { ["mm"] = 1, ["cm"] = 10, ["m"] = 1000, ["ft"] = 304.8 };

    public static Command Create()
    {
        Argument<string> sitePath = new("SITE") { Description = "The site file." };
        Argument<string> file = new("FILE")
        {
            Description = "A table with a header such as column,rise_mm, in English or Chinese; or a level's or total station's file.",
        };
        Option<string> slab = new("--slab") { Description = "The slab that was surveyed.", HelpName = "NAME", Required = true };
        Option<string> stage = new Option<string>("--stage") { Description = "Which limit applies.", Required = true }
            .AcceptOnlyFromAmong("lifting", "parked", "seated");
        Option<string> unit = new Option<string>("--unit") { Description = "The unit of the levels, where nothing in the file shows it." }
            .AcceptOnlyFromAmong([.. UnitsMm.Keys]);
        Option<string> sheet = new("--sheet") { Description = "The sheet to read, where several hold a survey.", HelpName = "NAME" };
        Option<bool> allLevel = new("--all-level") { Description = "Accept levels that are all the same: they were measured so." };
        Option<bool> json = JsonOutput.Option();
        Option<string> lang = Printout.LanguageOption();
        Command command = new("survey", "Judge a level survey, and give the forces that its differences cause.\n"
            + "Example: liftctl survey site.toml levels.csv --slab roof --stage lifting")
        {
            sitePath, file, slab, stage, unit, sheet, allLevel, json, lang,
        };
        command.SetAction(parsed =>
        {
            Site site = SiteFile.Load(parsed.GetRequiredValue(sitePath));
            int surveyed = FindSlab(site, parsed.GetRequiredValue(slab));
            using FileStream stream = InputFile.Open(parsed.GetRequiredValue(file));
            TableOptions options = new()
            {
                Slab = site.Slabs[surveyed].Name,
                Sheet = parsed.GetValue(sheet),
                UnitMm = parsed.GetValue(unit) is { } symbol ? UnitsMm[symbol] : null,
            };
            SurveyTable table = SurveyTable.Read(stream, parsed.GetRequiredValue(file), site, options);
            Survey survey = new(site, surveyed, Enum.Parse<SurveyStage>(parsed.GetRequiredValue(stage), ignoreCase: true), table.LevelsMm);
            table.RequireConclusive(survey, parsed.GetValue(allLevel));

            Language language = Printout.LanguageOf(parsed);
            if (parsed.GetValue(json))
                JsonOutput.Write(parsed.InvocationConfiguration.Output, CheckJson.Of(survey, table.Source, language));
            else
                Print(new(parsed.InvocationConfiguration.Output, language), $"{site.Name}: {options.Slab}", survey, table.Source);
            return survey.Pass ? ExitStatus.Passed : ExitStatus.Failed;
        });
        return command;
    }

    private static int FindSlab(Site site, string name)
    {
        string[] names = [.. site.Slabs.Select(slab => slab.Name)];
        int found = Array.FindIndex(names, known => known.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        return found >= 0 ? found : throw BadInputException.Of(Phrase.Of(
            $"--slab {Spelling.Quote(name)}: the site has no such slab. Give {Spelling.Alternatives(names)}."));
    }

    private static void Print(Printout printout, string title, Survey survey, TableSource source)
    {
        printout.Line(Phrase.Verbatim(title));
        printout.Source(source);
        printout.Table(SlabFigures.Surveyed(survey));
        printout.Line(survey.WorstForces);
        if (survey.Seated is { } seated)
        {
            printout.Table(SeatedFigures.Moments(seated, seated.Slab.Name));
            printout.Line(seated.Summary);
        }

        printout.Findings(survey.Findings);
        printout.Line(survey.Pass
            ? Phrase.Of($"PASS. The worst difference is {survey.WorstDifferenceMm:0.0#} mm (limit {survey.LimitMm} mm).")
            : Phrase.Of($"FAIL. The worst difference is {survey.WorstDifferenceMm:0.0#} mm (limit {survey.LimitMm} mm)."));
    }
}
