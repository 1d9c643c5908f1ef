using LiftControl.Cli.Training;
using LiftControl.Core.Columns;
using LiftControl.Core.Sites;
using LiftControl.Gateway;
using LiftControl.Plant;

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
        settings.CheckStep(site);
        DemoSite simulated = new(site, settings);

        string folder = settings.DataFolder ?? TemporaryFolder(parts);
        (GatewayHost host, BrokerLogin login) =
            await GatewayHost.OpenForSimulatorAsync(settings.Site, folder, simulated.Clocks, log);
        parts.Add(host);
        LockStep link = parts.Add(new LockStep(simulated, host.Engine, login));
        BetweenCycles requests = new();
        DemoCrew crew = new(simulated, host.Engine, settings);
        DemoControls controls = new(simulated, host.Engine, crew, requests) { Speed = settings.Speed };
        Trainer trainer = new(simulated, host.Engine, crew, requests, new Dice(settings.Plant.Seed));
        host.Station.Simulation = controls;
        host.Station.Training = trainer;
        DemoLoop loop = parts.Add(new DemoLoop(simulated, link, host.Engine, crew, controls, trainer, requests));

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
