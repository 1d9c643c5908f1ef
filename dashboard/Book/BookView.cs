using LiftControl.Dashboard.Lift;
using LiftControl.Dashboard.Words;

namespace LiftControl.Dashboard.Book;

internal enum HoleFigures
{
    Levels,
    Elevations,
    StaffReadings,
}

/// <summary>Which holes a person is entering, and what their figures are. The two heights are as they were typed.</summary>
internal sealed record BookView(double HoleM, HoleFigures Kind = HoleFigures.Levels, string Bed = "", string Sight = "")
{
    public double? BedM() => Kind == HoleFigures.Elevations ? Figures.Typed(Bed) : null;

    public double? SightM() => Kind == HoleFigures.StaffReadings ? Figures.Typed(Sight) : null;

    /// <summary>Null until the height that such figures need has been given.</summary>
    public ReadingScale? Scale() => Kind switch
    {
        HoleFigures.Elevations => BedM() is { } bedM ? ReadingScale.OfElevations(HoleM, bedM) : null,
        HoleFigures.StaffReadings => SightM() is { } sightM ? ReadingScale.OfStaffReadings(HoleM, sightM) : null,
        _ => ReadingScale.Millimetres,
    };
}
