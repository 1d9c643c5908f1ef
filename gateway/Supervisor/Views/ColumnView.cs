using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>One column in a snapshot. What is not known is null, never zero.</summary>
public readonly record struct ColumnView
{
    public required string Id { get; init; }

    /// <summary>The most that its values can have aged; null until it has been heard.</summary>
    public long? AgeMs { get; init; }

    /// <summary>Heard, but too long ago to move on.</summary>
    public bool Stale { get; init; }

    /// <summary>From the datum mark of the slab that is rigged, or was last.</summary>
    public double RiseMm { get; init; }

    /// <summary>From the mean of all columns, after taking off the bowl curve.</summary>
    public double DeviationMm { get; init; }

    public double? LoadKn { get; init; }

    /// <summary>Its share of the slab, with <see cref="DifferenceForceKn"/>.</summary>
    public double ExpectedLoadKn { get; init; }

    /// <summary>The reaction that the measured differences cause.</summary>
    public double DifferenceForceKn { get; init; }

    public double TripLoadKn { get; init; }

    public double? HeightMm { get; init; }

    public double? ScrewMm { get; init; }

    /// <summary>How far its height sensor disagrees with its screw.</summary>
    public double? MismatchMm { get; init; }

    /// <summary>Its speed as a share of what was asked.</summary>
    public double? Pace { get; init; }

    public Direction Motor { get; init; }

    public bool MainClosed { get; init; }

    public Cause Trip { get; init; }

    /// <summary>The rest hole's surveyed level, once entered.</summary>
    public double? HoleMm { get; init; }

    /// <summary>The plates to put on its pin, thickest first; null until every hole is entered.</summary>
    public ImmutableArray<double>? ShimsMm { get; init; }

    /// <summary>Who has confirmed its pin in this stroke.</summary>
    public string? PinBy { get; init; }

    /// <summary>Who has said that its shims do not fit, until its hole has been surveyed again.</summary>
    public string? MisfitBy { get; init; }
}
