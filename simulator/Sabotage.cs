namespace LiftControl.Simulator;

/// <summary>
/// A safeguard that the simulator defeats from outside, to show that the judge notices. The product itself has no such switch.
/// </summary>
public enum Sabotage
{
    None,

    /// <summary>Every permit's ceiling is rewritten on its way, to out of reach.</summary>
    Ceiling,

    /// <summary>Every column's last permit is re-dated each cycle.</summary>
    Expiry,

    /// <summary>The screw's pulses are made to tell the same lie as the height sensor.</summary>
    CrossCheck,
}
