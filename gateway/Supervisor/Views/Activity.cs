namespace LiftControl.Supervision;

/// <summary>The parts of a step, in the order that a stroke usually takes them.</summary>
public enum Phase
{
    RunBack,
    Checklist,
    Trial,
    Rig,
    Datum,
    Preload,
    BreakOut,
    Level,
    Weigh,

    /// <summary>Steady travel.</summary>
    Lift,
    Pin,
    SetDown,

    /// <summary>Back up off the pins, to change shims.</summary>
    LiftClear,
    Release,

    /// <summary>Down to where the stroke began.</summary>
    Lower,

    /// <summary>Undoing the bowl, to go back on the casting bed.</summary>
    Flatten,
    Tie,
    Fix,
    Done,

    /// <summary>
    /// After the set-down: finding how the slab rests. From here on, phases stand last so that the rest keep their numbers.
    /// </summary>
    Survey,

    /// <summary>Taking the rods off a slab at rest, to begin its step afresh.</summary>
    Unrig,
}

/// <summary>What the motors are about.</summary>
public enum RunState
{
    /// <summary>The crew has chores to do.</summary>
    Waiting,

    /// <summary>The next move wants only a start.</summary>
    Ready,
    Running,

    /// <summary>A jog, a nudge or a levelling, outside the programme.</summary>
    Manual,

    /// <summary>A move was stopped part-way.</summary>
    Stopped,
    Tripped,
}

/// <summary>Where the programme stands.</summary>
/// <param name="Step">Counted from 1. It stays at the last step once that is done.</param>
public readonly record struct Activity(int Step, Phase Phase, RunState State)
{
    /// <summary>One word for scripts and traces: the phase while it is under way, otherwise why it is not.</summary>
    public string Name => State is RunState.Running or RunState.Waiting ? NameOf(Phase) : NameOf(State);

    private static string NameOf(Enum value) => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
