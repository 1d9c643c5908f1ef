using System.Collections.Immutable;

namespace LiftControl.Supervision;

/// <summary>A trip with its figures, and how far the recovery from it has got.</summary>
internal sealed record TripState(Trip First)
{
    public ImmutableArray<Trip> Consequences { get; init; } = [];

    public string? AcknowledgedBy { get; init; }

    public bool IsReset { get; init; }

    /// <summary>The overloaded column's screw has been backed off.</summary>
    public bool Relieved { get; init; }
}
