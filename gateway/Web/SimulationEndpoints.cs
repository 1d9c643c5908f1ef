using LiftControl.Supervision;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace LiftControl.Gateway.Web;

/// <summary>The API's routes for the simulated hardware. Only the demo has them.</summary>
internal static class SimulationEndpoints
{
    public static void MapSimulation(this IEndpointRouteBuilder app, ISimulation simulation)
    {
        app.MapGet("/api/simulation", () =>
            new SimulationStatus(simulation.Speed, simulation.Auto, simulation.Faults, simulation.FaultChoices))
            .WithSummary("The speed, the faults present and those to choose from.");
        app.MapAction<Pace>("/api/simulation/speed", "Sets the speed.", (pace, _) => Done(() => simulation.Speed = pace.Speed));
        app.MapAction("/api/simulation/chores", "Has the simulated crew do the chores that are waiting.", _ => Done(simulation.DoChores));
        app.MapAction<InjectedFault>("/api/simulation/inject", "Injects a fault.", (fault, _) => simulation.InjectAsync(fault));
        app.MapAction<InjectedFault>("/api/simulation/clear", "Clears a fault.", (fault, _) => simulation.ClearAsync(fault));
    }

    private static Task<Reply> Done(Action action)
    {
        action();
        return Task.FromResult(Reply.Done);
    }

    private sealed record SimulationStatus(
        double Speed, bool Auto, ImmutableArray<InjectedFault> Faults, ImmutableArray<FaultChoice> FaultChoices);

    private sealed record Pace(double Speed);
}
