using LiftControl.Core;
using LiftControl.Gateway.Journal;
using LiftControl.Gateway.Web;
using LiftControl.Plant;
using LiftControl.Simulator;

namespace LiftControl.Cli.Hosting;

/// <summary>How the demo is run.</summary>
internal sealed record DemoSettings
{
    public const double DefaultSpeed = 10;
    public const double LeastSpeed = 0.1;
    public const double MostSpeed = 1_000_000;

    public Entry.SiteLoaded Site { get; init; } = SiteGateway.ReadSite(null);

    public double Speed { get; init; } = DefaultSpeed;

    /// <summary>The simulated crew works the whole lift.</summary>
    public bool Auto { get; init; }

    /// <summary>Opens at the first checklist, instead of with the slab rigged and ready.</summary>
    public bool Checklist { get; init; }

    /// <summary>Opens at the checklist of this step, counted from 1, with every earlier one done.</summary>
    public int? Step { get; init; }

    /// <summary>A person does the chores and reads the level.</summary>
    public bool ForATrainee => Checklist || Step is not null;

    public WebSettings Web { get; init; } = new() { Urls = "http://127.0.0.1:0" };

    /// <summary>Null for a temporary folder, which is removed afterwards.</summary>
    public string? DataFolder { get; init; }

    public PlantSettings Plant { get; init; } = new();

    public LinkSettings Link { get; init; } = new();

    /// <exception cref="BadInputException">The speed or an address is not allowed, or the port is taken.</exception>
    internal void Check()
    {
        CheckedSpeed(Speed);
        Web.Check(haveCertificate: false);
    }

    /// <exception cref="BadInputException">The site has no such step.</exception>
    internal void CheckStep(Core.Sites.Site site)
    {
        if (Step < 1 || Step > site.Steps.Length)
            throw new BadInputException($"--step is {Step}; this site's steps run from 1 to {site.Steps.Length}.");
    }

    internal static double CheckedSpeed(double speed) => speed is >= LeastSpeed and <= MostSpeed
        ? speed
        : throw new BadInputException($"The speed is {speed}; it must be {LeastSpeed} to {MostSpeed} times real time.");
}
