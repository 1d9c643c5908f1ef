using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>The heights above the casting bed at which a site's lifts end, and so its rest holes should be.</summary>
internal sealed class NominalHoles
{
    /// <summary>A height that names a hole is written to the millimetre.</summary>
    private const double SameMm = 0.5;

    private readonly double[] heightsM;
    private readonly double? bedM;

    public NominalHoles(Site site, string name, HoleOptions options)
    {
        heightsM = [.. site.Lifts().Select(each => each.Lift.ToM).Distinct().Order()];
        bedM = options.BedM;
        if (heightsM.Length == 0)
            throw BadInputException.Of(Phrase.Of($"{name}: the site's programme has no lifts, so it has no rest holes. Add the steps."));
        if (!double.IsFinite((options.BedM ?? 0) + (options.SightM ?? 0)))
            throw BadInputException.Of(Phrase.Of($"{name}: the bed's elevation and the line of sight must be numbers, in metres."));
        if (options.HoleM is { } holeM)
            Chosen = Within(1000 * holeM, SameMm) ?? throw BadInputException.Of(Phrase.Of($"{name}: {NoHoleAt(holeM)}"));
    }

    /// <summary>The row of holes that the user said the figures are for.</summary>
    public double? Chosen { get; }

    /// <summary>"1.8, 3.6 or 5.4".</summary>
    public Phrase Words => Input.Spelling.Alternatives(heightsM.Select(heightM => $"{heightM:0.0##}"));

    /// <summary>The hole that a measured height above the bed belongs to; null if none is near enough.</summary>
    public double? Near(double heightMm) => Within(heightMm, ColumnFigures.DeviationMm.Max);

    /// <summary>The hole that a file names by its nominal height, from the bed or in the file's datum.</summary>
    /// <param name="error">Puts the file and the row before a sentence.</param>
    /// <param name="deviationMm">The height may also be the measured one, which is this far from nominal.</param>
    public double Named(double statedMm, Func<Phrase, BadInputException> error, double deviationMm = 0)
    {
        double?[] HolesAt(double mm) => [Within(mm, SameMm), Within(mm - deviationMm, 2 * SameMm)];

        double[] holesM = [.. HolesAt(statedMm).Concat(HolesAt(statedMm - (1000 * (bedM ?? 0)))).OfType<double>().Distinct()];
        return holesM switch
        {
            [double only] => only,
            [] => throw error(NoHoleAt(statedMm / 1000)),
            _ => throw error(Phrase.Of($"{statedMm / 1000:0.0##} m could be a hole's height above the bed, or another's elevation. " +
                $"Write heights above the bed, and give no elevation for the casting bed.")),
        };
    }

    private Phrase NoHoleAt(double heightM) =>
        Phrase.Of($"no rest hole is at {heightM:0.0##} m. They are {Words} m above the casting bed.");

    private double? Within(double heightMm, double reachMm)
    {
        double nearestM = heightsM.MinBy(heightM => Math.Abs((1000 * heightM) - heightMm));
        return Math.Round(Math.Abs((1000 * nearestM) - heightMm), 6) <= reachMm ? nearestM : null;
    }
}
