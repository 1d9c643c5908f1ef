namespace LiftControl.Core.Tables;

/// <summary>What the person who gives a survey of rest holes knows, and its file may not show.</summary>
public sealed record HoleOptions
{
    /// <summary>The row of holes that deviations are for, by its height above the casting bed, where the file does not say.</summary>
    public double? HoleM { get; init; }

    /// <summary>The casting bed's elevation in the file's datum; null if heights are from the bed.</summary>
    public double? BedM { get; init; }

    /// <summary>The line of sight's height above the bed, for staff readings: height = sight − reading.</summary>
    public double? SightM { get; init; }

    /// <inheritdoc cref="TableOptions.UnitMm"/>
    public double? UnitMm { get; init; }

    /// <inheritdoc cref="TableOptions.Sheet"/>
    public string? Sheet { get; init; }
}
