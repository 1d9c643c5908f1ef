namespace LiftControl.Core.Tables;

/// <summary>One rest hole, as surveyed.</summary>
/// <param name="HoleM">Its nominal height above the casting bed: where one of the site's lifts ends.</param>
/// <param name="LevelMm">From nominal, low being negative.</param>
public sealed record HoleReading(string Column, double HoleM, double LevelMm);
