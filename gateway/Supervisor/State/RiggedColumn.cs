namespace LiftControl.Supervision;

/// <summary>What has been learnt of one column since its rods were hung on this slab.</summary>
internal sealed class RiggedColumn
{
    /// <summary>What its load cell read on slack rods.</summary>
    public double ZeroKn { get; set; }

    /// <summary>How far jack, couplers and collar give beyond the rods' own stretch; null until a preload has shown it.</summary>
    public double? GiveMmPerKn { get; set; }

    /// <summary>How far the column shortens, and takes the draw-wire down with it, as its jack takes load.</summary>
    public double ShorteningMmPerKn { get; set; }

    public RiseDoubt Doubt { get; set; }

    public RiseSource Source { get; set; }

    /// <summary>This stroke's hole has been weighed against the wire. Its survey's error is the same at every landing.</summary>
    public bool HoleUsed { get; set; }

    /// <summary>Its rise must be read by the level before the slab is lifted or released.</summary>
    public bool LevelWanted { get; set; }

    /// <summary>It has been read by the level since the slab last moved.</summary>
    public bool Levelled { get; set; }

    /// <summary>Null until the wire is counted against the screw.</summary>
    public WireAnchor? Anchor { get; set; }

    /// <summary>How far the level has shown it to sink. That much is out of its datum.</summary>
    public double SunkMm { get; set; }

    /// <summary>The slab's level when its sinking was last read; null before that.</summary>
    public double? SinkingReadAtMm { get; set; }
}

/// <summary>Where the count of wire against screw begins.</summary>
/// <param name="Boot">A screw's count means nothing after its column has restarted.</param>
/// <param name="GapMm">The wire's reading less the rise that the screw gives, with no mismatch.</param>
internal readonly record struct WireAnchor(uint Boot, double GapMm, double LoadKn);
