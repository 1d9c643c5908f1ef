namespace LiftControl.Core.Tables;

/// <summary>The units that a table's lengths may be in, each as millimetres to the unit.</summary>
internal static class LengthUnit
{
    public const double Millimetre = 1;
    public const double Centimetre = 10;
    public const double Foot = 304.8;
    public const double Metre = 1000;

    public static ImmutableArray<double> All { get; } = [Millimetre, Centimetre, Foot, Metre];

    public static string Symbol(double unitMm) => unitMm switch
    {
        Millimetre => "mm",
        Centimetre => "cm",
        Foot => "ft",
        Metre => "m",
        _ => $"{unitMm} mm",
    };

    /// <summary>Rounding takes off what binary fractions add on the way from metres.</summary>
    public static double ToMm(double value, double unitMm) => Math.Round(value * unitMm, 7);

    /// <summary>Why a unit that was given cannot overrule the file's; null if they agree, or none was given.</summary>
    public static Phrase? Conflict(double shownMm, double? givenMm) => givenMm is { } given && given != shownMm
        ? Phrase.Of($"the file is in {Symbol(shownMm)}, but the unit given is {Symbol(given)}. Give no unit, or correct the file.")
        : null;
}
