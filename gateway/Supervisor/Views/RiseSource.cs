namespace LiftControl.Supervision;

/// <summary>The best witness to a column's rise in a stroke, besides its draw-wire.</summary>
public enum RiseSource
{
    /// <summary>None: the draw-wire alone.</summary>
    Wire,

    /// <summary>The surveyed hole and its shims.</summary>
    Hole,

    /// <summary>A tape from the datum mark.</summary>
    Tape,

    /// <summary>A level that was set up off the columns.</summary>
    Level,
}
