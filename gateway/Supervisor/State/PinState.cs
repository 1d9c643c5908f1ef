using System.Collections.Immutable;

namespace LiftControl.Supervision;

/// <summary>This step's rest holes and shims, by column. Levels are in mm from the holes' nominal height.</summary>
internal sealed class PinState
{
    public ImmutableArray<double?> SurveyedMm { get; private set; } = [];

    /// <summary>The survey, corrected by where the slab was found to land.</summary>
    public ImmutableArray<double> BelievedMm { get; private set; } = [];

    /// <summary>Null until every hole has been surveyed.</summary>
    public ImmutableArray<ImmutableArray<double>>? ShimsMm { get; private set; }

    /// <summary>The shims that the last set-down was made on, if it was not accepted.</summary>
    public ImmutableArray<ImmutableArray<double>>? TriedMm { get; private set; }

    /// <summary>Where the top of the curve is to rest.</summary>
    public double LevelMm { get; private set; }

    /// <summary>How many set-downs on these holes have not been accepted.</summary>
    public int Rejections { get; private set; }

    /// <summary>The last of them left some rods carrying, so the pins as they are will not hold the slab.</summary>
    public bool LeftHanging { get; private set; }

    /// <summary>Columns where the shims would not go in, until their holes have been surveyed again.</summary>
    public ImmutableList<Misfit> Misfits { get; private set; } = [];

    public static PinState Unsurveyed(int columns) =>
        new() { SurveyedMm = [.. new double?[columns]], BelievedMm = [.. new double[columns]] };

    public void Survey(int column, double levelMm)
    {
        SurveyedMm = SurveyedMm.SetItem(column, levelMm);
        Believe(column, levelMm);
        Misfits = Misfits.RemoveAll(misfit => misfit.Column == column);
    }

    public string? MisfitBy(int column) => Misfits.Find(misfit => misfit.Column == column)?.By;

    public void NoteMisfit(int column, string by) => Misfits = Misfits.Add(new Misfit(column, by));

    public void Believe(int column, double levelMm) => BelievedMm = BelievedMm.SetItem(column, levelMm);

    /// <summary>The hole is to be surveyed again.</summary>
    public void ForgetSurvey(int column) => SurveyedMm = SurveyedMm.SetItem(column, null);

    public void Shim(double levelMm, ImmutableArray<ImmutableArray<double>> shimsMm)
    {
        LevelMm = levelMm;
        ShimsMm = shimsMm;
    }

    public void Reject(bool leftHanging)
    {
        TriedMm = ShimsMm;
        Fail(leftHanging);
    }

    /// <summary>The last set-down was made on wrong rises, so it says nothing against the pins.</summary>
    public void ForgiveHanging() => LeftHanging = false;

    /// <summary>A set-down has failed that says nothing of the shims.</summary>
    public void Fail(bool leftHanging)
    {
        Rejections++;
        LeftHanging = leftHanging;
    }
}

internal sealed record Misfit(int Column, string By);
