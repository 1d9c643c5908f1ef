using LiftControl.Core;
using LiftControl.Plant;
using LiftControl.Simulator;
using LiftControl.Supervision;

namespace LiftControl.Cli.Rig;

/// <summary>
/// The simulated crew at a real gateway's screen: it does the physical work that the programme asks for, and times the faults.
/// </summary>
internal sealed class RigCrew(GatewayApi gateway, RigPlant plant, RigSite site, CrewRole role, IEnumerable<PlannedFault> faults,
    Action<string, string> tell)
{
    private readonly Crew crew = plant.Use(world => new Crew(world));
    private readonly FaultSchedule schedule = plant.Use(world => new FaultSchedule(world, faults));
    private bool metGateway;
    private bool inTouch;

    /// <summary>One look at the screen. Null while the gateway is away.</summary>
    public async Task<Snapshot?> WorkAsync(CancellationToken stop)
    {
        try
        {
            Snapshot snapshot = await LookAsync(stop);
            tell("lift", snapshot.Trip is { } trip ? trip.Cause.Message.En : $"Step {snapshot.Activity.Step}, {snapshot.Activity.Name}.");
            while (plant.Use(_ => schedule.TakeDue(snapshot.Activity, plant.NowMs)) is { } fault)
            {
                site.Inject(fault);
                tell("fault", $"Injected {fault.ToText(plant.Site.Grid)}.");
            }

            foreach (Command command in plant.Use(_ => crew.Work(snapshot, role)).Where(IsWithinReach))
                await GiveAsync(command, stop);
            return snapshot;
        }
        catch (HttpRequestException error)
        {
            inTouch = false;
            tell("lift", $"Waiting for the gateway: {error.Message}");
            return null;
        }
    }

    /// <summary>Whatever answers after a silence may be another gateway, so it is asked again who it is.</summary>
    private async Task<Snapshot> LookAsync(CancellationToken stop)
    {
        if (!inTouch)
        {
            (string name, bool simulated) = await gateway.IdentityAsync(stop);
            if (!simulated)
                throw new BadInputException(
                    "That gateway keeps the record of a real lift. Start one with --simulated and a --data folder of its own.");
            if (name != plant.Site.Name)
                throw new BadInputException(
                    $"That gateway runs the site \"{name}\", not \"{plant.Site.Name}\". Give both the same site file.");
        }

        Snapshot snapshot = await gateway.SnapshotAsync(stop);
        if (snapshot.Columns.Length != plant.Site.Grid.Count || snapshot.Activity.Step > Math.Max(1, plant.Site.Steps.Length))
            throw new BadInputException("That gateway's site has other columns or steps than this one. Give both the same site file.");
        if (!metGateway && snapshot.Activity is { Step: > 1 } or { Phase: > Phase.Rig })
            throw new BadInputException(
                "That gateway is part-way through a lift, and the rig's slabs are as cast. Start it with a new --data folder.");
        metGateway = true;
        inTouch = true;
        return snapshot;
    }

    private bool IsWithinReach(Command command) => !site.IsElsewhere(command switch
    {
        Command.Nudge nudge => nudge.Column,
        Command.FailNudge failed => failed.Column,
        Command.Confirm { Chore: Chore.Nudged } done => done.Column,
        _ => null,
    });

    private async Task GiveAsync(Command command, CancellationToken stop)
    {
        if ((await gateway.SendAsync(command, stop)).Refusal is { } refusal)
            tell("refusal", $"The crew was refused: {refusal.En}");

        // These two take control, which the person who is to press start will need.
        if (role != CrewRole.Everything && command is Command.Reset or Command.Nudge)
            await gateway.ReleaseControlAsync(stop);
    }
}
