using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>A step on the way from a trip back to lifting.</summary>
public enum RecoveryStep
{
    /// <summary>An engineer gives the step and the measured rises.</summary>
    TakeOver,
    WedgesIn,
    Inspect,
    Measure,
    Reset,

    /// <summary>The overloaded jack is backed off.</summary>
    Relieve,
    WedgesOut,
    Resume,
}

/// <summary>One line of the way back from the latest trip.</summary>
public sealed record RecoveryView(RecoveryStep Step, Phrase Label, bool Done);
