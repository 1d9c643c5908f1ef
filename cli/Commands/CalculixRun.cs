using System.ComponentModel;
using System.Diagnostics;
using LiftControl.Core;
using LiftControl.Core.Calculix;
using LiftControl.Core.Standards;
using static LiftControl.Core.Standards.FigureTable;

namespace LiftControl.Cli.Commands;

/// <summary><c>check --calculix DIR</c>: writes the models, runs CalculiX on them if it is installed, and compares.</summary>
internal static class CalculixRun
{
    private const string Program = "ccx";

    /// <summary>False if CalculiX ran and did not bear a figure out.</summary>
    public static async Task<bool> CompareAsync(SiteCheck check, string folder, Printout printout, CancellationToken cancel)
    {
        if (string.IsNullOrWhiteSpace(folder))
            throw BadInputException.Of(Phrase.Of("--calculix needs the name of a folder."));
        ImmutableArray<CalculixJob> jobs = CalculixJob.Of(check);
        foreach (CalculixJob job in jobs)
        {
            string path = Path.Combine(folder, $"{job.Name}.inp");
            OutputFile.Write(path, job.Input);
            printout.Line(Phrase.Of($"Wrote {path}."));
        }

        List<ComparedFigure> figures = [];
        bool ran = true;
        foreach (CalculixJob job in jobs)
        {
            string? results = ran ? await RunAsync(job, folder, cancel) : null;
            ran = results is not null;
            figures.AddRange(results is null ? job.Figures : job.Compare(results));
        }

        printout.Table(Of(Phrase.Of("Beside CalculiX"), figures,
            Words<ComparedFigure>(Phrase.Of("figure"), figure => figure.What),
            Number<ComparedFigure>("LiftControl", 3, figure => figure.Ours),
            Number<ComparedFigure>("CalculiX", 3, figure => figure.Theirs),
            Number<ComparedFigure>(Phrase.Of("allowed %"), 1, figure => 100 * figure.Tolerance)));
        printout.Line(!ran ? Phrase.Of($"CalculiX ({Program}) is not installed, so nothing is compared. Debian has it as calculix-ccx.")
            : figures.TrueForAll(figure => figure.Agrees) ? Phrase.Of("CalculiX agrees.")
            : Phrase.Of($"CalculiX DOES NOT AGREE, or gave no result. Do not rely on these figures: see its .log and .dat " +
                $"files in {folder}."));
        return !ran || figures.TrueForAll(figure => figure.Agrees);
    }

    /// <summary>The text of its results; null if it is not installed.</summary>
    private static async Task<string?> RunAsync(CalculixJob job, string folder, CancellationToken cancel)
    {
        string results = Path.Combine(folder, $"{job.Name}.dat");
        ProcessStartInfo start = new(Program, [job.Name]) { WorkingDirectory = folder, RedirectStandardOutput = true };

        // An earlier run's results must not pass for this one's.
        OutputFile.Write(results, "");
        try
        {
            using Process process = Process.Start(start)!;
            await using CancellationTokenRegistration stop = cancel.Register(process.Kill);
            OutputFile.Write(Path.Combine(folder, $"{job.Name}.log"), await process.StandardOutput.ReadToEndAsync(CancellationToken.None));
            await process.WaitForExitAsync(CancellationToken.None);
        }
        catch (Win32Exception)
        {
            File.Delete(results);
            return null;
        }

        cancel.ThrowIfCancellationRequested();
        return File.Exists(results) ? await File.ReadAllTextAsync(results, cancel) : "";
    }
}
