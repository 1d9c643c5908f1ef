using LiftControl.Controller;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;

namespace LiftControl.Simulator.Tests;

/// <summary>A rigged plant with no controller, in virtual time: the test drives the pins.</summary>
internal sealed class PlantBench
{
    /// <summary>A quarter of <see cref="Square"/>'s slab.</summary>
    public const double ShareKn = 101.25;

    /// <summary>L/EA of <see cref="Square"/>'s rods.</summary>
    public const double RodMmPerKn = 3600.0 / (200 * 1608);

    public const double SpeedMmS = 0.525;

    private readonly int tickMs;

    public PlantBench(PlantSettings settings, Site? site = null, int tickMs = 50)
    {
        this.tickMs = tickMs;
        Plant = new LiftPlant(site ?? Square, settings);
        Columns = [.. Enumerable.Range(0, Plant.Site.Grid.Count)];
        Rig();
    }

    /// <summary>No spread, noise or effect of any kind, so that a test can add one.</summary>
    public static PlantSettings Exact { get; } = PlantSettings.Ideal with
    {
        SlabStiffnessSpread = 0,
        SlabWeightSpread = 0,
        RodStiffnessSpread = 0,
        MostRodSlackMm = 0,
        JackSpeedSpread = 0,
        SlowingAtCapacity = 0,
        SuctionKpa = 0,
        HeightNoiseMm = 0,
        HeightStepMm = 0.0001,
        CalibrationErrorMm = 0,
        LoadCellSpread = 0,
        LoadNoise = 0,
    };

    /// <summary>Four columns under a square slab 9 m a side and 200 mm thick. The rods are 3.6 m long.</summary>
    public static Site Square { get; } =
        Sites.Depot with { Grid = new([6], [6], 1.5), Slabs = [Sites.Depot.Slabs[0]], Steps = [new LiftStep([0], 1.8, 3.6)] };

    /// <summary>The same slab and rods on forty columns, for what is drawn for each.</summary>
    public static Site Wide { get; } = Square with { Grid = new([6, 6, 6, 6, 6, 6, 6], [6, 6, 6, 6], 1.5) };

    public LiftPlant Plant { get; }

    public int[] Columns { get; }

    public long NowMs { get; private set; }

    /// <summary>Called after each advance of the plant.</summary>
    public Action? EachTick { get; set; }

    public double TotalKn => Columns.Sum(Plant.RodKn);

    public double RiseMm(int column) => Plant.RiseMm(0)[column];

    /// <summary>How much of a screw's travel, from its first place at 15 mm, has not reached the slab.</summary>
    public double LostMm(int column) => Plant.ScrewMm(column) - 15 - RiseMm(column);

    /// <summary>The height reading less the true rise. Only its changes mean anything.</summary>
    public double WireOffsetMm(int column) => Plant.Read(column).HeightMm - RiseMm(column);

    public double[] Each(Func<int, double> measure) => [.. Columns.Select(measure)];

    public void Rig() => Plant.Rig((LiftStep)Plant.Site.Steps[0]);

    /// <summary>Runs these screws, or all, about this far, and lets them come to rest.</summary>
    public PlantBench Move(double byMm, params int[] only)
    {
        Run((int)(1000 * Math.Abs(byMm) / Plant.Site.Jacks.SpeedMmS), byMm > 0 ? Direction.Up : Direction.Down, only);
        return Wait(1000);
    }

    public PlantBench Wait(int ms) => Run(ms, Direction.Hold);

    public PlantBench Run(int ms, Direction direction, params int[] only)
    {
        for (var untilMs = NowMs + ms; NowMs < untilMs;)
        {
            foreach (var column in Columns)
            {
                var motor = only.Length == 0 || only.Contains(column) ? direction : Direction.Hold;
                Plant.Drive(column, new ColumnOutputs(motor, SpeedShare: 1, Main: true, Watchdog: NowMs / 50 % 2 == 0), NowMs);
            }

            NowMs += tickMs;
            Plant.Advance(NowMs);
            EachTick?.Invoke();
        }

        return this;
    }

    /// <summary>This measure after every advance from now on.</summary>
    public List<double> Record(Func<double> measure)
    {
        List<double> values = [];
        EachTick += () => values.Add(measure());
        return values;
    }
}
