using System.Diagnostics;
using System.Text.RegularExpressions;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Benchmarks;

/// <summary>
/// <c>liftctl check</c> of the 40-column warehouse and of a unit ten times as large, as a process, and one live η of the same site.
/// </summary>
internal sealed class CheckBenchmark : Benchmark
{
    private const int Batch = 1000;

    private static readonly string Warehouse = Repository.PathOf("examples/warehouse-40.toml");

    public override string Name => "check";

    public override async Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        double checkS = await MedianSecondsAsync(quick ? 1 : 11, "check", Warehouse);
        double startS = await MedianSecondsAsync(quick ? 1 : 11, "--version");
        double largeS = await LargeUnitSecondsAsync(quick ? 1 : 5);
        (double etaUs, long bytes) = LiveEta(quick ? 5 : 200);
        return
        [
            new("`check` of 40 columns as a process, median", $"{checkS:0.00} s", "under 1.5 s", checkS < 1.5,
                $"`--version`: {startS:0.00} s"),
            new("`check` of 400 columns as a process, median", $"{largeS:0.00} s", "under 15 s", largeS < 15),
            new($"one live η by the formula and the frame, median of batches of {Batch}",
                $"{etaUs:0.0} µs, {bytes} B allocated", "under 100 µs", etaUs < 100),
        ];
    }

    public static async Task<double> MedianSecondsAsync(int runs, params string[] args)
    {
        List<double> seconds = [];
        ProcessStartInfo liftctl = new("dotnet", [Child.Built("liftctl.dll"), .. args]) { RedirectStandardOutput = true };
        while (seconds.Count < runs)
        {
            long start = Stopwatch.GetTimestamp();
            using Process process = Process.Start(liftctl)!;
            await process.StandardOutput.ReadToEndAsync();
            await process.WaitForExitAsync();
            seconds.Add(process.ExitCode == 0
                ? Stopwatch.GetElapsedTime(start).TotalSeconds
                : throw new InvalidOperationException($"liftctl {args[0]} exited with {process.ExitCode}."));
        }

        return Percentile(seconds, 0.5);
    }

    /// <summary>The warehouse on 19 spans each way. They are unequal, so that few columns are alike.</summary>
    private static async Task<double> LargeUnitSecondsAsync(int runs)
    {
        using Folder folder = new();
        string spans = string.Join(", ", Enumerable.Range(0, 19).Select(span => 5.7 + (0.1 * (span * 3 % 5))));
        string text = Regex.Replace(await File.ReadAllTextAsync(Warehouse), @"_spans_m = \[.*\]", $"_spans_m = [{spans}]");
        return await MedianSecondsAsync(runs, "check", folder.Write("large.toml", text));
    }

    /// <summary>Along the travel of step 14, when all four slabs are up.</summary>
    private static (double Us, long Bytes) LiveEta(int batches)
    {
        Site site = SiteFile.Load(Warehouse);
        (GroupStability group, SlabPlaces before, LiftStep lift) = (new(site), SlabPlaces.Through(site)[13], (LiftStep)site.Steps[13]);
        StabilityRow row = SiteCheck.Run(site).Stability.First(each => each.Step == 14);
        double[] us = new double[batches];
        long bytes = 0;
        for (int batch = 0; batch < batches; batch++)
        {
            (long allocated, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            for (int at = 0; at < Batch; at++)
            {
                double heightM = double.Lerp(before.FromM(lift), lift.ToM, (double)at / Batch);
                if (group.Lifting(before, lift, heightM, 0.18).EtaWithFrame(row.BucklingFactorAt(heightM)) is not (> 0 and <= 3))
                    throw new InvalidOperationException("The warehouse is stable, but η says otherwise.");
            }

            (us[batch], bytes) = (Stopwatch.GetElapsedTime(start).TotalMicroseconds / Batch,
                GC.GetAllocatedBytesForCurrentThread() - allocated);
        }

        return (Percentile(us, 0.5), bytes / Batch);
    }
}
