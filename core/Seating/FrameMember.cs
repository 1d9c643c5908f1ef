namespace LiftControl.Core.Seating;

/// <summary>A beam or column of an equivalent frame, which may be stiffer for a length at each end.</summary>
/// <param name="RigidityKnm2">EI between its end zones.</param>
/// <param name="ZoneFlexibility">The zones' 1/EI over that between them; 0 makes them rigid.</param>
internal readonly record struct FrameMember(double LengthM, double RigidityKnm2,
    double StartZoneM = 0, double EndZoneM = 0, double ZoneFlexibility = 0)
{
    /// <summary>The start's rotation under a unit moment there, simply supported.</summary>
    public double StartPerKnm => Flexibility(share => (1 - share) * (1 - share));

    public double EndPerKnm => Flexibility(share => share * share);

    /// <summary>One end's rotation under a unit moment at the other.</summary>
    public double CrossPerKnm => Flexibility(share => share * (1 - share));

    /// <summary>The moment that turns the start through one radian, with the end held.</summary>
    public double StartKnm => EndPerKnm / Determinant;

    public double EndKnm => StartPerKnm / Determinant;

    public double CarryOverKnm => CrossPerKnm / Determinant;

    private double Determinant => (StartPerKnm * EndPerKnm) - (CrossPerKnm * CrossPerKnm);

    /// <summary>The hogging moments, as positive numbers, that hold both ends level under a uniform load.</summary>
    public (double StartKnm, double EndKnm) FixedEnds(double loadKnM)
    {
        double freeKnm = loadKnM * LengthM * LengthM / 2;
        double start = freeKnm * Flexibility(share => share * (1 - share) * (1 - share));
        double end = freeKnm * Flexibility(share => share * share * (1 - share));
        return ((StartKnm * start) - (CarryOverKnm * end), (EndKnm * end) - (CarryOverKnm * start));
    }

    /// <summary>∫ f / EI along the member. Simpson's rule is exact for the cubics that it is given.</summary>
    private double Flexibility(Func<double, double> f)
    {
        double Over(double from, double to) => (to - from) * (f(from) + (4 * f((from + to) / 2)) + f(to)) / 6;
        double first = StartZoneM / LengthM;
        double last = 1 - (EndZoneM / LengthM);
        return LengthM / RigidityKnm2 * (Over(first, last) + (ZoneFlexibility * (Over(0, first) + Over(last, 1))));
    }
}
