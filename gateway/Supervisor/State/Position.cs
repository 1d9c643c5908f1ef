namespace LiftControl.Supervision;

/// <summary>What holds the slab of the step in hand. With <see cref="Motors"/>, it is the state that commands are judged in.</summary>
[Flags]
internal enum Position
{
    /// <summary>The journal does not explain what the columns report.</summary>
    Unknown = 1,

    Unrigged = 2,

    /// <summary>Rigged, with every rod slack, and waiting to be picked up.</summary>
    Resting = 4,

    /// <summary>Partly on its rods and partly on its supports: in preload or break-out, or after a set-down that failed.</summary>
    Shared = 8,

    Hanging = 16,

    /// <summary>Set down on this stroke's pins, to be surveyed and released.</summary>
    Parked = 32,

    Rigged = Resting | Shared | Hanging | Parked,
    Known = Unrigged | Rigged,
    Any = Unknown | Known,
}

[Flags]
internal enum Motors
{
    Still = 1,
    Moving = 2,
    Tripped = 4,
    Off = Still | Tripped,
    Any = Off | Moving,
}
