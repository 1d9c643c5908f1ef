using LiftControl.Core.Sites;
using LiftControl.Gateway.Control;
using LiftControl.Plant;
using LiftControl.Simulator;

namespace LiftControl.Cli.Hosting;

/// <summary>The demo's simulated hardware and its time. A trainee can have it set up afresh at any step.</summary>
internal sealed class DemoSite(Site site, DemoSettings settings)
{
    private long nowMs;

    /// <summary>It moves only when the simulation does.</summary>
    public long NowMs
    {
        get => Volatile.Read(ref nowMs);
        set => Volatile.Write(ref nowMs, value);
    }

    /// <summary>The demo's gateway reads these in place of the computer's clocks.</summary>
    public Clocks Clocks => new(() => NowMs, () => NowMs + (long)(1000 * Columns.ClockShiftS));

    public Site Site => site;

    public SimulatedSite Columns { get; private set; } = AtStep(site, settings, settings.Step ?? 1);

    public LiftPlant Plant => Columns.Plant;

    /// <summary>Between cycles, on the simulator's thread.</summary>
    public void Renew(int step) => Columns = AtStep(site, settings, step);

    private static SimulatedSite AtStep(Site site, DemoSettings settings, int step)
    {
        SimulatedSite columns = new(site, settings.Plant, settings.Link);
        foreach (LiftStep done in site.Steps.Take(step - 1).OfType<LiftStep>())
            columns.Plant.Park(done);
        return columns;
    }
}
