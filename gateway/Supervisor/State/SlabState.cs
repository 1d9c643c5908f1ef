using System.Collections.Immutable;

namespace LiftControl.Supervision;

/// <summary>A slab between strokes.</summary>
internal sealed class SlabState
{
    /// <summary>From its datum marks, at each column.</summary>
    public ImmutableArray<double> RiseMm { get; private set; } = [];

    /// <summary>What its last stroke left unexplained, so that a slow drift adds up across strokes instead of hiding in each.</summary>
    public ImmutableArray<double> MismatchMm { get; private set; } = [];

    /// <summary>How well its rises are known; null until it has been parked.</summary>
    public ImmutableArray<RiseDoubt>? Doubts { get; private set; }

    /// <summary>It has been broken out from whatever it was cast on.</summary>
    public bool Freed { get; private set; }

    /// <summary>It has left the casting bed, alone or in a stack, and so has taken the bowl's shape if there is one.</summary>
    public bool Lifted { get; private set; }

    /// <summary>It was parked while the journal was away, so its rises must be measured before it is rigged again.</summary>
    public bool Unrecorded { get; private set; }

    public static SlabState AsCast(int columns) => new() { RiseMm = [.. new double[columns]], MismatchMm = [.. new double[columns]] };

    /// <summary>A slab that was parked with no doubts stored has only the wire's word for its whole rise.</summary>
    public RiseDoubt DoubtAt(int column, WireGrade wire) => Doubts?[column] ?? RiseDoubt.OnTheBed(wire).CarriedTo(RiseMm[column], wire);

    public void Free() => Freed = true;

    public void Park(IEnumerable<double> riseMm, IEnumerable<RiseDoubt> doubts, IEnumerable<double> mismatchMm)
    {
        RiseMm = [.. riseMm];
        Doubts = [.. doubts];
        MismatchMm = [.. mismatchMm];
        Lifted = true;
        Unrecorded = false;
    }

    /// <summary>The programme says that it rests on pins, and the journal does not say how.</summary>
    public void ParkUnrecorded()
    {
        Lifted = true;
        Unrecorded = true;
    }

    /// <summary>The programme says that it has never been lifted.</summary>
    public void PutBackAsCast()
    {
        RiseMm = [.. new double[RiseMm.Length]];
        MismatchMm = RiseMm;
        Doubts = null;
        Freed = false;
        Lifted = false;
        Unrecorded = false;
    }

    public void ForgiveWire(int column) => MismatchMm = MismatchMm.SetItem(column, 0);
}
