namespace LiftControl.Core.Tables;

/// <summary>Turns elevations or staff readings of rest holes into deviations, each from the nominal hole nearest to it.</summary>
internal static class HoleHeights
{
    /// <param name="statedM">The hole that the file says each figure is for, where it says.</param>
    public static HoleTable Read(ColumnFigures figures, NominalHoles nominal, HoleOptions options, IReadOnlyList<double>? statedM = null)
    {
        if (figures.Staff && options.SightM is null)
        {
            throw BadInputException.Of(Phrase.Of($"{figures.Name}: the file has staff readings, not heights. " +
                $"Give the line of sight: its height above the casting bed, in metres."));
        }

        List<ColumnFigure> deviations = [];
        List<double> holesM = [];
        foreach ((int index, ColumnFigure figure) in figures.All.Index())
        {
            double heightMm = figures.Staff ? (1000 * options.SightM!.Value) - figure.Mm : figure.Mm - (1000 * (options.BedM ?? 0));
            double holeM = nominal.Near(heightMm) ?? throw figures.Error(figure.Row, Far(figure, heightMm, nominal, figures.Staff));
            if (statedM is not null && statedM[index] != holeM)
            {
                throw figures.Error(figure.Row, Phrase.Of($"{figure.Column.Id} comes out {heightMm / 1000:0.000} m above the bed, " +
                    $"but the file says that it is the hole at {statedM[index]:0.0##} m. Correct one of them."));
            }

            holesM.Add(holeM);
            deviations.Add(figure with { Mm = Math.Round(heightMm - (1000 * holeM), 4) + 0.0 });
        }

        TableSource source = figures.Staff
            ? figures.Source.With(ColumnFigures.StaffCaveat)
                .With(Phrase.Of($"The line of sight was taken as {options.SightM:0.000#} m above the casting bed."))
            : figures.Source.With(options.BedM is { } bedM
                ? Phrase.Of($"The figures were taken as elevations, with the casting bed at {bedM:0.000#} m.")
                : Phrase.Of("The figures were taken as heights above the casting bed."));
        return HoleTable.Of(figures with { All = [.. deviations], Source = source }, holesM);
    }

    private static Phrase Far(ColumnFigure figure, double heightMm, NominalHoles nominal, bool staff) =>
        Phrase.Of($"{figure.Column.Id} comes out {heightMm / 1000:0.000} m above the bed, which is more than 100 mm from any rest hole " +
            $"({nominal.Words} m).").Then(staff
            ? Phrase.Of("Check the reading and the line of sight. An inverted staff's reading is negative.")
            : Phrase.Of("Check the figure and its unit, and give the elevation of the casting bed in the file's datum."));
}
