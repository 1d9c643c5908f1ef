using LiftControl.Core;

namespace LiftControl.Gateway;

/// <summary>
/// What the slab truly did in a drill, beside what the screen showed. Times are the journal's, which has the trainee's deeds.
/// </summary>
public sealed record Debrief
{
    public required Drill Drill { get; init; }

    public required DrillOutcome Outcome { get; init; }

    /// <summary>Where the fault struck; null for one of the whole unit.</summary>
    public required string? Column { get; init; }

    public required DateTimeOffset Began { get; init; }

    public required DateTimeOffset Ended { get; init; }

    /// <summary>Null, like the next two, if it did not come to that.</summary>
    public required DateTimeOffset? Struck { get; init; }

    /// <summary>When every motor had first lost its power after that.</summary>
    public required DateTimeOffset? MotorsOff { get; init; }

    public required DateTimeOffset? Mended { get; init; }

    /// <summary>Oldest first. Each holds the worst of its stretch of time.</summary>
    public required ImmutableArray<DrillSample> Samples { get; init; }

    /// <summary>The steps of a recovery that an early reset passed over.</summary>
    public required ImmutableArray<Phrase> PassedOver { get; init; }
}

public enum DrillOutcome
{
    /// <summary>The fault was dealt with, and the slab travels again.</summary>
    Resumed,

    Parked,
    MadeSafe,
    GivenUp,

    /// <summary>The simulated crew could not bring the lift to where the drill begins.</summary>
    NotPrepared,
}

/// <summary>The slab and the screen at one time.</summary>
/// <param name="Shown">Null while the screen showed nothing live.</param>
public sealed record DrillSample(DateTimeOffset Time, SlabReading True, SlabReading? Shown);

/// <param name="DifferenceMm">The worst between neighbours.</param>
/// <param name="LoadKn">On the column that the fault struck, or else on the most loaded.</param>
public readonly record struct SlabReading(double DifferenceMm, double LoadKn);
