using LiftControl.FirmwareHost.Tests.Live;
using LiftControl.Supervision;

namespace LiftControl.Benchmarks;

/// <summary>Ten gateways, each in its own process, lift 400 columns through one Mosquitto. All of it shares this machine.</summary>
internal sealed class TenUnitsBenchmark : Benchmark
{
    private const int Units = 10;

    /// <summary>A unit that stood waiting for its reports would have no trip either.</summary>
    private const double LeastPace = 0.75;

    public override string Name => "ten-units";

    public override async Task<IReadOnlyList<Figure>> RunAsync(bool quick)
    {
        using LiveBroker broker = new();
        List<LiveUnit> units = [];
        try
        {
            while (units.Count < (quick ? 2 : Units))
                units.Add(new(Repository.PathOf("examples/warehouse-40.toml"), $"unit-{units.Count}", broker));
            broker.Child.Start();

            // One at a time: a gateway that is starting takes a whole core, and on a site it has a computer of its own.
            foreach (LiveUnit unit in units)
            {
                await Console.Error.WriteLineAsync($"Starting unit {units.IndexOf(unit) + 1} of {units.Count}.");
                unit.Start();
                await unit.WatchAsync("the columns", screen => Task.FromResult(screen.Columns.All(column => column.AgeMs is not null)));
            }

            // The first start compiles each gateway's code for lifting, and may trip its neighbours. They get one reset.
            foreach (string round in (string[])["Starting the lifts", "Resetting any that tripped as the others started"])
            {
                await Task.Delay(TimeSpan.FromSeconds(quick ? 1 : 20));
                await Console.Error.WriteLineAsync($"{round}.");
                foreach (LiveUnit unit in units)
                    await unit.LiftAsync();
            }

            await Console.Error.WriteLineAsync("Measuring.");
            return await MeasureAsync(units, broker, TimeSpan.FromSeconds(quick ? 10 : 300));
        }
        finally
        {
            foreach (LiveUnit unit in units)
                await unit.DisposeAsync();
        }
    }

    private static async Task<IReadOnlyList<Figure>> MeasureAsync(List<LiveUnit> units, LiveBroker broker, TimeSpan time)
    {
        double[] Rises() => [.. units.Select(unit => unit.Plant.Use(plant => plant.RiseMm(plant.Rigged!.Slabs[0])[0]))];
        double[] Cores() =>
        [
            broker.Child.Process.TotalProcessorTime / time,
            units.Sum(unit => unit.Gateway.Process.TotalProcessorTime / time),
            Environment.CpuUsage.TotalTime / time,
        ];

        (double[] fromMm, double[] before) = (Rises(), Cores());
        await Task.Delay(time);
        double[] percent = [.. Cores().Zip(before, (now, then) => 100 * (now - then))];
        double pace = Rises().Zip(fromMm, (now, then) => now - then).Min() / (units[0].Site.Jacks.SpeedMmS * time.TotalSeconds);
        Snapshot[] screens = await Task.WhenAll(units.Select(unit => unit.WatchAsync("an answer", _ => Task.FromResult(true))));
        string[] trips = [.. screens.Select(screen => screen.Trip?.Cause.Kind).OfType<string>()];
        return
        [
            new(
                $"{units.Count} units of 40 columns on one Mosquitto, {time.TotalSeconds:0} s",
                $"{trips.Length} trips{string.Concat(trips.Distinct().Select(kind => $", {kind}"))}; "
                    + $"the slowest slab rose at {100 * pace:0} % of the jacks' rated speed",
                "no trip",
                trips.Length == 0 && pace > LeastPace,
                $"of one core: Mosquitto {percent[0]:0} %, the gateways {percent[1]:0} %, the simulated columns {percent[2]:0} %"),
        ];
    }
}
