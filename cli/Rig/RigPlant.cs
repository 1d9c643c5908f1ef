using System.Diagnostics;
using LiftControl.Controller;
using LiftControl.Plant;

namespace LiftControl.Cli.Rig;

/// <summary>The simulated plant on the wall clock, safe on any thread.</summary>
/// <param name="startMs">The plant's own time, if it has been run before.</param>
internal sealed class RigPlant(LiftPlant plant, long startMs = 0)
{
    /// <summary>The rig's grain of time. The slab is solved again when a reader finds it this old, not for each of forty.</summary>
    internal const int BeatMs = 10;

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long advancedMs;

    /// <summary>A column's pins have been set. It is raised on the thread that set them.</summary>
    public event Action<int, ColumnOutputs>? Driven;

    public Core.Sites.Site Site => plant.Site;

    public long NowMs => startMs + clock.ElapsedMilliseconds;

    public ColumnInputs Read(int column)
    {
        lock (gate)
            return Current().Read(column);
    }

    public void Drive(int column, in ColumnOutputs outputs)
    {
        lock (gate)
            plant.Drive(column, outputs, NowMs);
        Driven?.Invoke(column, outputs);
    }

    /// <summary>Every column waits meanwhile, so the work must be brief.</summary>
    public T Use<T>(Func<LiftPlant, T> work)
    {
        lock (gate)
            return work(Current());
    }

    public void Use(Action<LiftPlant> work)
    {
        lock (gate)
            work(Current());
    }

    private LiftPlant Current()
    {
        if (NowMs - advancedMs >= BeatMs)
            plant.Advance(advancedMs = NowMs);
        return plant;
    }
}
