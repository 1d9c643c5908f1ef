using System.Globalization;
using LiftControl.Dashboard.Words;

namespace LiftControl.Dashboard.Lift;

/// <summary>How a figure that is typed becomes the millimetres that are sent: (typed − zero) × millimetres to a unit.</summary>
public sealed record ReadingScale(string Unit, double MmPerUnit, double Zero)
{
    public static ReadingScale Millimetres { get; } = new("mm", MmPerUnit: 1, Zero: 0);

    /// <param name="bedM">The casting bed's elevation, in the datum that the holes' elevations are given in.</param>
    internal static ReadingScale OfElevations(double holeM, double bedM) => new("m", MmPerUnit: 1000, Zero: bedM + holeM);

    /// <summary>A smaller reading is a higher hole. A staff that hangs upside down from the hole reads negative.</summary>
    /// <param name="sightM">The height of the level's line of sight above the casting bed.</param>
    internal static ReadingScale OfStaffReadings(double holeM, double sightM) => new("m", MmPerUnit: -1000, Zero: sightM - holeM);

    /// <summary>Null if the text is not a number. Rounding takes off what binary fractions add on the way from metres.</summary>
    internal double? ReadMm(string text) => Figures.Typed(text) is { } value ? Math.Round((value - Zero) * MmPerUnit, 6) + 0.0 : null;

    internal string Write(double mm) =>
        (Zero + (mm / MmPerUnit)).ToString(MmPerUnit == 1 ? "0.##" : "0.0000", CultureInfo.InvariantCulture);
}
