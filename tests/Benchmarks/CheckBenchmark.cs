using System.Diagnostics;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Benchmarks;

/// <summary><c>liftctl check</c> of the 40-column warehouse as a process, and one live η of the same site.</summary>
internal sealed class CheckBenchmark : Benchmark
{
    private const int Batch = 1000;

    private static readonly string Warehouse = Repository.PathOf("examples/warehouse-40.toml");

    public override string Name => "check";

    public override async Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        double checkS = await MedianSecondsAsync(quick ? 1 : 11, "check", Warehouse);
        double startS = await MedianSecondsAsync(quick ? 1 : 11, "--version");
        (double etaUs, long bytes) = LiveEta(quick ? 5 : 200);
        return
        [
            new("`check` of 40 columns as a process, median", $"{checkS:0.00} s", "under 1 s", checkS < 1, $"`--version`: {startS:0.00} s"),
            new($"one live η in both directions, median of batches of {Batch}",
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

    /// <summary>Along the travel of step 14, when all four slabs are up.</summary>
    private static (double Us, long Bytes) LiveEta(int batches)
    {
        Site site = SiteFile.Load(Warehouse);
        (GroupStability group, SlabPlaces before, LiftStep lift) = (new(site), SlabPlaces.Through(site)[13], (LiftStep)site.Steps[13]);
        double[] us = new double[batches];
        long bytes = 0;
        for (int batch = 0; batch < batches; batch++)
        {
            (long allocated, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            for (int at = 0; at < Batch; at++)
            {
                if (!group.Lifting(before, lift, double.Lerp(before.FromM(lift), lift.ToM, (double)at / Batch), 0.18).Within(3))
                    throw new InvalidOperationException("The warehouse is stable, but η says otherwise.");
            }

            (us[batch], bytes) = (Stopwatch.GetElapsedTime(start).TotalMicroseconds / Batch,
                GC.GetAllocatedBytesForCurrentThread() - allocated);
        }

        return (Percentile(us, 0.5), bytes / Batch);
    }
}
