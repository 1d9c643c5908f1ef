using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator;

/// <summary>What one run of a campaign showed.</summary>
/// <param name="Fault">Null for a run without one.</param>
public sealed record RunResult(int Run, string Summary, FaultKind? Fault)
{
    /// <summary>The true slab's, over the whole run.</summary>
    public double WorstMm { get; init; }

    public double LimitMm { get; init; }

    public Alarm? Cause { get; init; }

    /// <summary>From the fault to the last motor losing power; null if the lift did not stop.</summary>
    public double? StopS { get; init; }

    /// <summary>Null if the lift did not stop, or the fault has no column.</summary>
    public bool? RightColumn { get; init; }

    /// <summary>The promise that was broken, if one was.</summary>
    public string? Violation { get; init; }

    /// <summary>It stopped with nothing to stop for.</summary>
    public bool FalseTrip { get; init; }

    public bool Failed => Violation is not null || FalseTrip;
}
