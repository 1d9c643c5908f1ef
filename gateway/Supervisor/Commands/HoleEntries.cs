using LiftControl.Core;
using LiftControl.Core.Tables;

namespace LiftControl.Supervision;

/// <summary>
/// Takes surveyed holes into the survey book. An impossible figure is refused, and an implausible one is questioned until the person
/// says that they have read it again. Each method returns why it was refused, or null; a refused entry changes nothing.
/// </summary>
internal sealed class HoleEntries(LiftingUnit unit, Interlocks interlocks, CrewEntries entries)
{
    /// <summary>Shims can mend a little more than the code allows; beyond this it is a mistyped figure.</summary>
    private const double LowestMm = -30;

    private const double HighestMm = 5;

    /// <summary>A hole's height, or that of the slab on it, is no further than this from its nominal one.</summary>
    private const double NearItsHeightM = 0.25;

    /// <summary>So many holes are never cast exactly alike.</summary>
    private const int MostAlike = 7;

    private const int MostNamed = 4;

    /// <summary>Whether a hole is where GBJ 130-90 7.1.2 wants it, give or take the millimetre that a survey may be out by.</summary>
    public static bool IsWithinTheCode(double levelMm) => levelMm is >= -16 and <= 1;

    /// <summary>Scripts send this with no person to ask, so it questions only what cannot be a level in millimetres.</summary>
    public CommandRefusal? EnterHoles(Command.EnterHoles command)
    {
        HoleReading[] holes = [.. command.LevelsMm?.Select(hole => new HoleReading(hole.Key, unit.Model.Step.ToM, hole.Value)) ?? []];
        return Impossible(holes) ?? Question(command.ReadAgain ? [] : holes.Select(AsMetres)) ?? Take(holes);
    }

    public CommandRefusal? SurveyHoles(Command.SurveyHoles command)
    {
        HoleReading[] holes = [.. command.Holes ?? []];
        if ((Impossible(holes) ?? Repeated(holes)) is { } refusal)
            return refusal;

        // A whole book may be sent again. What it already has must not undo what a set-down has shown.
        HoleReading[] fresh = [.. holes.Where(hole => Booked(hole) != hole.LevelMm)];
        return UnderTheSlab(fresh) ?? Question(command.ReadAgain ? [] : Doubts(fresh)) ?? Take(fresh);
    }

    private static Phrase NameOf(HoleReading hole) => Phrase.Of($"At {hole.HoleM:0.0##} m, {hole.Column}'s hole");

    private static Phrase? AsMetres(HoleReading hole)
    {
        bool couldBeMm = IsWithinTheCode(hole.LevelMm) && Math.Round(hole.LevelMm, 1) == hole.LevelMm;
        return hole.LevelMm > 0 && Math.Abs(hole.LevelMm - hole.HoleM) <= NearItsHeightM && !couldBeMm
            ? Phrase.Of($"{NameOf(hole)} is given as {hole.LevelMm:0.####} mm from nominal, which looks like its height in metres.")
            : null;
    }

    private static CommandRefusal? Question(IEnumerable<Phrase?> doubts)
    {
        Phrase[] found = [.. doubts.OfType<Phrase>()];
        if (found.Length == 0)
            return null;
        Phrase named = found.Take(MostNamed).Aggregate((earlier, next) => earlier.Then(next));
        Phrase all = found.Length > MostNamed ? named.Then(Phrase.Of($"Others in doubt: {found.Length - MostNamed}.")) : named;
        return new CommandRefusal(RefusalCode.ReadAgain, all.Then(Phrase.Of("Correct them, or read them again and say that you have.")));
    }

    private CommandRefusal? Impossible(HoleReading[] holes)
    {
        if (holes.Length == 0)
            return new CommandRefusal(RefusalCode.BadValue, Phrase.Of("No hole levels were given."));
        if (entries.Unknown(holes.Select(hole => hole?.Column)) is { } unknown)
            return unknown;
        if (holes.FirstOrDefault(hole => !IsOfTheProgramme(hole)) is { } unused)
            return new CommandRefusal(RefusalCode.BadValue, Phrase.Of($"No step ends on holes at {unused.HoleM:0.0##} m."));
        return holes.FirstOrDefault(hole => hole.LevelMm is not (>= LowestMm and <= HighestMm)) is { } wild
            ? new CommandRefusal(RefusalCode.BadValue, Phrase.Of($"{NameOf(wild)} is given as {wild.LevelMm:0.#} mm. "
                + $"Give {LowestMm} to +{HighestMm} mm from its nominal level, low being negative."))
            : null;
    }

    private bool IsOfTheProgramme(HoleReading hole) => unit.Site.Lifts().Any(step => new HoleRow(step.Lift.ToM, []).IsAt(hole.HoleM));

    private CommandRefusal? Repeated(HoleReading[] holes) => holes
        .GroupBy(hole => (unit.IndexOf(hole.Column), Math.Round(hole.HoleM, 3)))
        .Where(same => same.Count() > 1)
        .Select(same => new CommandRefusal(RefusalCode.BadValue, Phrase.Of($"{NameOf(same.First())} is given twice. Keep one.")))
        .FirstOrDefault();

    /// <summary>The holes of the step in hand cannot change once the slab is coming down on them.</summary>
    private CommandRefusal? UnderTheSlab(HoleReading[] holes) =>
        holes.Any(hole => unit.Shims.IsInHand(hole.HoleM)) ? interlocks.Against(Interlocks.EnteringHoles) : null;

    private IEnumerable<Phrase?> Doubts(HoleReading[] holes) => holes.Select(Doubt).Concat(holes
        .GroupBy(hole => hole.HoleM)
        .Where(row => row.Count() > MostAlike && row.All(hole => hole.LevelMm == row.First().LevelMm))
        .Select(row => Phrase.Of($"All {row.Count()} holes at {row.Key:0.0##} m are given alike, as on a drawing.")));

    private Phrase? Doubt(HoleReading hole)
    {
        if (AsMetres(hole) is { } metres)
            return metres;
        if (Math.Abs(hole.LevelMm) < 0.05 && hole.LevelMm != 0)
            return Phrase.Of($"{NameOf(hole)} is given as {hole.LevelMm:0.####} mm, which is finer than a level reads. Is it in metres?");
        if (!IsWithinTheCode(hole.LevelMm))
            return Phrase.Of($"{NameOf(hole)} is given as {hole.LevelMm:+0.#;-0.#} mm; GBJ 130-90 7.1.2 allows 0 to −15 mm.");
        return Booked(hole) is { } bookedMm && Math.Abs(hole.LevelMm - bookedMm) > 2 * unit.Site.Control.HoleSurveyErrorMm
            ? Phrase.Of($"{NameOf(hole)} is given as {hole.LevelMm:0.#} mm, and the book has {bookedMm:0.#} mm.")
            : null;
    }

    private double? Booked(HoleReading hole) => unit.Shims.RowAt(hole.HoleM).LevelsMm[unit.IndexOf(hole.Column)];

    private CommandRefusal? Take(HoleReading[] holes)
    {
        unit.Shims.Survey(holes);
        return null;
    }
}
