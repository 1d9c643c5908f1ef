using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Core.Tables;

namespace LiftControl.Supervision;

/// <summary>What makes a surveyed hole implausible. The supervisor questions such a figure, and a page marks it as it is typed.</summary>
public static class HoleDoubt
{
    /// <summary>A hole's height, or that of the slab on it, is no further than this from its nominal one.</summary>
    private const double NearItsHeightM = 0.25;

    /// <summary>Half of the last digit that a level gives.</summary>
    private const double FinestMm = 0.05;

    /// <param name="earlierMm">What the hole was surveyed at before, if it was.</param>
    /// <returns>Null for a plausible figure.</returns>
    public static Phrase? Of(Site site, HoleReading hole, double? earlierMm)
    {
        if (AsMetres(hole) is { } metres)
            return metres;
        if (Math.Abs(hole.LevelMm) < FinestMm && hole.LevelMm != 0)
            return Phrase.Of($"{NameOf(hole)} is given as {hole.LevelMm:0.####} mm, which is finer than a level reads. Is it in metres?");
        if (!IsWithinTheCode(hole.LevelMm))
            return Phrase.Of($"{NameOf(hole)} is given as {hole.LevelMm:+0.#;-0.#} mm; GBJ 130-90 7.1.2 allows 0 to −15 mm.");
        return earlierMm is { } wasMm && Math.Abs(hole.LevelMm - wasMm) > 2 * site.Control.HoleSurveyErrorMm
            ? Phrase.Of($"{NameOf(hole)} is given as {hole.LevelMm:0.#} mm, and was {wasMm:0.#} mm before.")
            : null;
    }

    /// <summary>Whether a hole is where GBJ 130-90 7.1.2 wants it, give or take the millimetre that a survey may be out by.</summary>
    internal static bool IsWithinTheCode(double levelMm) => levelMm is >= -16 and <= 1;

    internal static Phrase NameOf(HoleReading hole) => Phrase.Of($"At {hole.HoleM:0.0##} m, {hole.Column}'s hole");

    internal static Phrase? AsMetres(HoleReading hole)
    {
        bool couldBeMm = IsWithinTheCode(hole.LevelMm) && Math.Round(hole.LevelMm, 1) == hole.LevelMm;
        return hole.LevelMm > 0 && Math.Abs(hole.LevelMm - hole.HoleM) <= NearItsHeightM && !couldBeMm
            ? Phrase.Of($"{NameOf(hole)} is given as {hole.LevelMm:0.####} mm from nominal, which looks like its height in metres.")
            : null;
    }
}
