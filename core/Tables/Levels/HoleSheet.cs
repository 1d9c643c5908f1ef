using LiftControl.Core.Input;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>Tells how a table of rest holes is laid out: what its figures are, and which hole each is for.</summary>
internal sealed class HoleSheet(Table table, Grid grid, NominalHoles nominal, HoleOptions options)
{
    public HoleTable Read()
    {
        Heading heading = FiguresHeading();
        if (heading == LevelHeadings.HolesByHeight)
            return ReadColumnPerHole();

        Field field = table.FieldOf(heading)!;
        Field? stated = StatedHole(field);
        ColumnFigures figures = ColumnFigures.Under(table, grid, field, ColumnFigures.LevelMm);
        bool deviations = AreDeviations(figures, field);
        Dictionary<int, TableRow> rows = table.Rows.ToDictionary(row => row.RowNumber);
        double[]? statedM = stated is null ? null : [.. figures.All.Select(figure => nominal.Named(
            rows[figure.Row].Number(stated, ColumnFigures.LevelMm), rows[figure.Row].Error, deviations ? figure.Mm : 0))];
        if (!deviations)
            return HoleHeights.Read(figures, nominal, options, statedM);
        if (statedM is not null)
            return FromDeviations(figures, statedM, field);

        double holeM = nominal.Chosen ?? throw table.Header.Error(Phrase.Of($"the file does not say which holes these deviations are " +
            $"for. Choose the row of holes ({nominal.Words} m), or add a column headed \"hole_m\"."));
        TableSource source = figures.Source.With(Phrase.Of($"The figures were taken as deviations of the holes at {holeM:0.0##} m."));
        return FromDeviations(figures with { Source = source }, [.. figures.All.Select(_ => holeM)], field);
    }

    /// <summary>A deviation is taken before anything else. Of the rest, what is said to be measured is taken before what is not.</summary>
    private Heading FiguresHeading()
    {
        Heading best = table.Header.Which(LevelHeadings.HoleDeviation)!;
        if (best == LevelHeadings.HoleDeviation)
            return best;

        // "Hole height" beside other figures only says which hole they are for.
        Heading[] found = [.. ((Heading[])[LevelHeadings.HoleLevel, LevelHeadings.HoleElevation, LevelHeadings.Reading])
            .Where(heading => table.Header.Places(heading).Any())];
        Heading[] figures = [.. found.Where(heading => !table.Header.Places(heading).All(place => NamesHole(place.Index, heading)))];
        if (figures is [Heading first, Heading second, ..] && second != LevelHeadings.Reading)
        {
            Heading[] measured = [.. figures.Where(each => table.Header.Place(each)!.Value.Match.Qualifier == Qualifier.Measured)];
            return measured is [Heading only] ? only : throw table.Header.Error(Phrase.Of(
                $"both {Spelling.Quote(table.FieldOf(first)!.Written)} and {Spelling.Quote(table.FieldOf(second)!.Written)} could be " +
                    $"the {first}. Remove or rename one."));
        }

        // A plain level beside staff readings may be the nominal one, which would make every hole exact.
        if (figures is [Heading level, _] && table.Header.Place(level)!.Value.Match.Qualifier == Qualifier.None
            && options.SightM is not null)
            return LevelHeadings.Reading;
        return figures.FirstOrDefault() ?? best;
    }

    private bool NamesHole(int index, Heading heading) => heading == LevelHeadings.HoleElevation
        && LevelHeadings.HoleNominal.Match(table.Header.Labels[index]) is { Named: true, Qualifier: Qualifier.None };

    /// <summary>The table's column that says which hole each row is for; null if it has none.</summary>
    private Field? StatedHole(Field figures)
    {
        Heading[] headings = figures.Heading == LevelHeadings.HoleDeviation
            ? [LevelHeadings.HoleNominal, LevelHeadings.HoleLevel, LevelHeadings.HoleElevation]
            : [LevelHeadings.HoleNominal];
        return headings
            .SelectMany(heading => table.FieldsOf(heading))
            .Where(field => field.Index != figures.Index && !field.Label.Mentions(TableWords.Allowed))
            .Select(field => field with { IsAside = true })
            .OrderBy(field => field.Label.Mentions(TableWords.Measured))
            .FirstOrDefault(field => field.Heading != LevelHeadings.HoleNominal || !IsAllZero(field));
    }

    /// <summary>The design value of a deviation is nothing, and names no hole.</summary>
    private bool IsAllZero(Field field) => table.Rows.Select(row => row.Line[field.Index])
        .Where(cell => cell.IsFigure).All(cell => WrittenNumber.Of(cell.Text).WithPoint == 0);

    private HoleTable ReadColumnPerHole()
    {
        ImmutableArray<Field> fields = table.FieldsOf(LevelHeadings.HolesByHeight);
        Dictionary<int, double> holeOf =
            fields.ToDictionary(field => field.Index, field => nominal.Named(1000 * field.Label.HeightM!.Value, table.Header.Error));
        List<ColumnFigure> all = [];
        List<double> holesM = [];
        foreach ((TableRow row, GridColumn column) in ColumnRows.Of(table, grid, fields))
        {
            // An empty cell is a hole that was not surveyed.
            Field[] filled = [.. fields.Where(field => row.Line[field.Index].Text.Length > 0)];
            if (filled.Length == 0)
                row.PassOver(column.Id);
            all.AddRange(filled.Select(field => new ColumnFigure(column, row.RowNumber, row.Number(field, ColumnFigures.LevelMm))));
            holesM.AddRange(filled.Select(field => holeOf[field.Index]));
        }

        if (all.Count == 0)
            throw table.Header.Error(Phrase.Of("there are no figures under these headings."));
        ColumnFigures figures = new(table.Name, [.. all], Staff: false, fields.Max(field => field.Lengths.StepMm), table.Finish());
        Field read = fields.First(field => field.WasRead);
        return AreDeviations(figures, read) ? FromDeviations(figures, holesM, read) : HoleHeights.Read(figures, nominal, options, holesM);
    }

    /// <summary>Under "level", the figures tell: a hole is never within 100 mm of the bed.</summary>
    private bool AreDeviations(ColumnFigures figures, Field field)
    {
        if (field.Heading == LevelHeadings.HoleDeviation)
            return true;
        if (figures.Staff || field.Heading == LevelHeadings.HoleElevation || field.Heading == LevelHeadings.HeightLetter)
            return false;
        if (2 * figures.All.Count(figure => ColumnFigures.DeviationMm.Contains(figure.Mm)) <= figures.All.Length)
            return false;
        if (options.BedM is { } bedM && figures.All.All(figure => nominal.Near(figure.Mm - (1000 * bedM)) is not null))
        {
            throw table.Header.Error(Phrase.Of($"with the casting bed at {bedM:0.000#} m, the figures under " +
                $"{Spelling.Quote(field.Written)} could be deviations or elevations. Head them \"deviation\" or \"elevation\"."));
        }

        return true;
    }

    private HoleTable FromDeviations(ColumnFigures figures, IReadOnlyList<double> holesM, Field field)
    {
        if (figures.All.FirstOrDefault(figure => !ColumnFigures.DeviationMm.Contains(figure.Mm)) is { } far)
        {
            throw figures.Error(far.Row, Phrase.Of($"{far.Column.Id} would be {far.Mm:0.#} mm from nominal, and no more than 100 mm is " +
                $"believed. Check the figure and its unit. If the figures are heights, head them \"elevation\"."));
        }

        // Heights in metres that were rounded to 1.8 and 3.61 have no thousandths to betray them.
        if (figures.All.Length >= 3 && figures.All.All(figure => nominal.Near(1000 * figure.Mm) is not null)
            && figures.All.Any(figure => !double.IsInteger(figure.Mm)))
            throw field.Lengths.MayBeMetres(field.Written, table.Header);
        return HoleTable.Of(figures, holesM);
    }
}
