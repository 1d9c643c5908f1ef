namespace LiftControl.Plant;

/// <summary>
/// The columns' rest holes as they were cast. A row is drawn when it is first needed, and is the same for every slab after.
/// </summary>
internal sealed class RestHoles(int columns, PlantSettings settings)
{
    private readonly Dictionary<double, CastHoles> rows = [];

    /// <param name="dice">Used only if nobody has met these holes before.</param>
    public CastHoles At(double holeM, Dice dice)
    {
        if (!rows.TryGetValue(holeM, out CastHoles? row))
            rows[holeM] = row = Draw(dice);
        return row;
    }

    /// <summary>The holes have passed inspection: both the true level and the surveyed one lie in the allowed range.</summary>
    private CastHoles Draw(Dice dice)
    {
        double[] errorsMm = [.. Enumerable.Range(0, columns).Select(_ => dice.Within(settings.HoleSurveyErrorMm))];
        double[] levelsMm =
            [.. errorsMm.Select(errorMm => dice.Between(Math.Max(0, -errorMm) - settings.LowestHoleMm, Math.Min(0, -errorMm)))];
        return new CastHoles(levelsMm, SurveyMm: [.. levelsMm.Zip(errorsMm, (levelMm, errorMm) => Math.Round(levelMm + errorMm, 1) + 0.0)]);
    }
}

/// <summary>One row of holes by column, from their nominal level: as they are, and as a surveyor finds them.</summary>
internal sealed record CastHoles(double[] LevelMm, double[] SurveyMm);
