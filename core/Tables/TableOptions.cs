namespace LiftControl.Core.Tables;

/// <summary>What the person who gives a table knows, and its file may not show.</summary>
public sealed record TableOptions
{
    /// <summary>The slab that was surveyed. A sheet named after another slab of the site is passed over.</summary>
    public string? Slab { get; init; }

    /// <summary>The sheet to read, where several have the header.</summary>
    public string? Sheet { get; init; }

    /// <summary>Millimetres to the file's unit, where nothing in the file shows it. A file that shows another is refused.</summary>
    public double? UnitMm { get; init; }
}
