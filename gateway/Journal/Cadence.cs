namespace LiftControl.Gateway.Journal;

/// <summary>How often the journal looks at the lift.</summary>
public static class Cadence
{
    public const int SampleMs = 1000;

    /// <summary>While no slab is rigged and nothing moves, as at night.</summary>
    public const int IdleSampleMs = 10_000;

    /// <summary>Every cycle is kept from this long before a trip to <see cref="AfterTripMs"/> after it.</summary>
    public const int BeforeTripMs = 60_000;

    public const int AfterTripMs = 10_000;
}
