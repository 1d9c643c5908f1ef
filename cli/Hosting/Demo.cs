using LiftControl.Core.Columns;
using LiftControl.Core.Sites;
using LiftControl.Gateway;
using LiftControl.Simulator;

namespace LiftControl.Cli.Hosting;

/// <summary>Gateway, broker, simulated columns and dashboard in one process.</summary>
internal sealed class Demo : IAsyncDisposable
{
    private readonly ShutdownStack parts;

    private Demo(ShutdownStack parts, GatewayHost host, Task running)
    {
        this.parts = parts;
        Host = host;
        Running = running;
    }

    public GatewayHost Host { get; }

    public Station Station => Host.Station;

    public Uri Address => Host.Addresses[0];

    /// <summary>Ends only if the simulation fails.</summary>
    public Task Running { get; }

    /// <summary>Returns once the simulated crew has made ready and the dashboard is being served.</summary>
    public static Task<Demo> StartAsync(DemoSettings settings, TextWriter? log = null, CancellationToken cancel = default) =>
        ShutdownStack.AssembleAsync(parts => StartAsync(parts, settings, log ?? TextWriter.Null, cancel));

    public ValueTask DisposeAsync() => parts.DisposeAsync();

    private static async Task<Demo> StartAsync(ShutdownStack parts, DemoSettings settings, TextWriter log, CancellationToken cancel)
    {
        settings.Check();
        Site site = settings.Site.Parse();
        SimulatedSite columns = new(site, settings.Plant, settings.Link);
        DemoClock clock = new(columns);

        string folder = settings.DataFolder ?? TemporaryFolder(parts);
        (GatewayHost host, BrokerLogin login) =
            await GatewayHost.OpenForSimulatorAsync(settings.Site, folder, clock.Clocks, log);
        parts.Add(host);
        LockStep link = parts.Add(new LockStep(columns, host.Engine, login));
        DemoCrew crew = new(columns.Plant, host.Engine, settings);
        DemoControls controls = new(columns, host.Engine, crew) { Speed = settings.Speed };
        host.Station.Simulation = controls;
        DemoLoop loop = parts.Add(new DemoLoop(columns, clock, link, host.Engine, crew, controls));

        // The stop has to reach the simulated columns, so it goes while they still run.
        parts.AddEnding(host.Engine.HaltAsync);
        await await Task.WhenAny(crew.Prepared, loop.Running).WaitAsync(cancel);
        await host.ListenAsync(SiteGateway.WithDashboard(settings.Web));
        crew.Open();
        return new Demo(parts, host, loop.Running);
    }

    private static string TemporaryFolder(ShutdownStack parts)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("liftcontrol-demo-");
        parts.AddEnding(() => Task.Run(() => folder.Delete(recursive: true)));
        return folder.FullName;
    }
}
