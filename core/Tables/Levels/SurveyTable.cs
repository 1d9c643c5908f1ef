using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Tables;

/// <summary>The levels of one slab at every column, as a file gives them, and what that file is good enough to show.</summary>
public sealed class SurveyTable
{
    private readonly ColumnFigures figures;

    private SurveyTable(ColumnFigures figures, Grid grid)
    {
        this.figures = figures;
        LevelsMm = figures.AtEveryColumn(grid);
        Source = figures.Staff ? figures.Questioned().With(ColumnFigures.StaffCaveat) : figures.Questioned();
    }

    /// <summary>By column index, from any one datum. Of staff readings, the datum is the line of sight.</summary>
    public ImmutableArray<double> LevelsMm { get; }

    public TableSource Source { get; }

    public static SurveyTable Read(Stream stream, string name, Site site, TableOptions options) =>
        new(ColumnFigures.Levels(stream, name, site.Grid, site, options, whole: true), site.Grid);

    /// <summary>Refuses a pass that these figures cannot show. A failure always stands.</summary>
    /// <param name="survey">Made from <see cref="LevelsMm"/>.</param>
    /// <param name="allLevel">Whether the surveyor vouches for levels that are all the same.</param>
    public void RequireConclusive(Survey survey, bool allLevel)
    {
        if (!survey.Pass)
            return;

        // Rounding can hide one step of any difference. Limits are whole millimetres, and so is the reading of an ordinary level.
        double stepMm = figures.StepMm;
        bool Hides(double valueMm, double limitMm) => stepMm > Math.Min(1, limitMm) && valueMm + stepMm >= limitMm;
        if (Hides(survey.WorstDifferenceMm, survey.LimitMm) || (stepMm > 1 && survey.Findings.Any(finding =>
            finding is { Value: { } valueMm, Limit: { } limitMm } && Hides(valueMm, limitMm))))
        {
            throw BadInputException.Of(Phrase.Of($"{figures.Name}: the levels are written only to {stepMm:0.#} mm, which cannot show " +
                $"that the limit of {survey.LimitMm} mm is kept. Give them with every digit that was read, as in 1.8015 m."));
        }

        if (!allLevel && LevelsMm.All(levelMm => levelMm == LevelsMm[0]))
        {
            throw BadInputException.Of(Phrase.Of($"{figures.Name}: all {LevelsMm.Length} levels are the same, as design figures are and " +
                $"measured ones seldom are. Give the measured levels; if these are they, say so (--all-level)."));
        }

        // A bowl's design figures differ from each other, but not from its curve.
        if (!allLevel && survey.Columns.All(column => column.DifferenceMm == 0))
        {
            throw BadInputException.Of(Phrase.Of($"{figures.Name}: every level lies exactly on the design curve, as measured ones " +
                $"seldom do. Give the measured levels; if these are they, say so (--all-level)."));
        }
    }
}
