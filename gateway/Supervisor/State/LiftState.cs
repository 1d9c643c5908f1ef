using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>
/// All that the gateway must still know after a restart. It is stored as it stands, so its names are part of the journal's format.
/// </summary>
internal sealed class LiftState
{
    public required int Format { get; init; }

    /// <summary>The columns and slabs that the arrays are for.</summary>
    public required string Shape { get; init; }

    /// <summary>Counted from 0; one past the last when the programme is done.</summary>
    public int StepIndex { get; set; }

    public Phase Phase { get; set; }

    /// <summary>This phase's move has been started and has not finished.</summary>
    public bool Begun { get; set; }

    /// <summary>A trip has been reset and the programme not yet resumed: a jog may only reduce a difference.</summary>
    public bool Recovering { get; set; }

    /// <summary>The checklist for the first lift and the trial of every column are behind us.</summary>
    public bool Commissioned { get; set; }

    /// <summary>How far the last stroke ran the screws out.</summary>
    public double ScrewsOutMm { get; set; }

    /// <summary>This step's confirmations.</summary>
    public List<Confirmation> Confirmed { get; init; } = [];

    /// <summary>
    /// Entered readings that are over their limits. Others are simply taken again after a restart; these must outlast it.
    /// </summary>
    public List<StandingEntry> OverLimit { get; set; } = [];

    public required SlabState[] Slabs { get; init; }

    public required PinState Pins { get; set; }

    /// <summary>From the datum being taken until the rods are released.</summary>
    public StrokeState? Stroke { get; set; }

    /// <summary>How far each column's height sensor has come to disagree with its screw in this stroke.</summary>
    public required double[] MismatchMm { get; init; }

    /// <summary>Rises and loads when the slab last came to rest, to compare before it moves again.</summary>
    public required double[] StoodMm { get; init; }

    public required double[] StoodKn { get; init; }

    public static LiftState AtStart(Site site, int format, string shape) => new()
    {
        Format = format,
        Shape = shape,
        Slabs = [.. site.Slabs.Select(_ =>
            new SlabState { RiseMm = new double[site.Grid.Count], MismatchMm = new double[site.Grid.Count] })],
        Pins = PinState.Unsurveyed(site.Grid.Count),
        MismatchMm = new double[site.Grid.Count],
        StoodMm = new double[site.Grid.Count],
        StoodKn = new double[site.Grid.Count],
    };

    public string? WhoDid(Chore chore, string? column = null) => Confirmed.Find(done => done.Chore == chore && done.Column == column)?.By;

    public void Withdraw(Chore chore) => Confirmed.RemoveAll(done => done.Chore == chore);
}

internal sealed record Confirmation(Chore Chore, string? Column, string By);

internal sealed record StandingEntry(Gauge Gauge, double Value, int Column, string By);

/// <summary>A slab between strokes.</summary>
internal sealed class SlabState
{
    /// <summary>From its datum marks, at each column.</summary>
    public required double[] RiseMm { get; set; }

    /// <summary>What its last stroke left unexplained, so that a slow drift adds up across strokes instead of hiding in each.</summary>
    public required double[] MismatchMm { get; set; }

    /// <summary>How well its rises are known; null until it has been parked.</summary>
    public RiseDoubt[]? Doubts { get; set; }

    /// <summary>It has been broken out from whatever it was cast on.</summary>
    public bool Freed { get; set; }

    /// <summary>It has left the casting bed, alone or in a stack, and so has taken the bowl's shape if there is one.</summary>
    public bool Lifted { get; set; }

    /// <summary>A slab that was parked with no doubts stored has only the wire's word for its whole rise.</summary>
    public RiseDoubt DoubtAt(int column, WireGrade wire) => Doubts?[column] ?? RiseDoubt.OnTheBed(wire).CarriedTo(RiseMm[column], wire);
}
