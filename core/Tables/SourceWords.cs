using LiftControl.Core.Input;

namespace LiftControl.Core.Tables;

/// <summary>Says what was read from a file, in the same words for every format.</summary>
internal static class SourceWords
{
    public static TableSource Of(
        TableFormat format,
        string? sheet,
        string[] headings,
        IEnumerable<double> unitsMm,
        IEnumerable<(int Row, Phrase What)> passedOver,
        IEnumerable<Phrase> caveats)
    {
        string[] units = [.. unitsMm.Distinct().Select(LengthUnit.Symbol)];
        List<Phrase> facts = [Phrase.Verbatim(format.Name)];
        if (sheet is not null)
            facts.Add(Phrase.Of($"sheet {Spelling.Quote(sheet)}"));
        if (headings.Length > 0)
            facts.Add(Phrase.Of($"figures under {Phrase.List(headings.Select(Spelling.Quote))}"));
        if (units.Length > 0)
            facts.Add(Phrase.Of($"in {Spelling.AllOf(units)}", context: "a unit of length"));

        TableSource source = new()
        {
            Words = Phrase.Of($"Read as {Phrase.List(facts)}."),
            PassedOver = [.. passedOver.OrderBy(each => each.Row).Select(each => Phrase.Of($"row {each.Row}: {each.What}"))],
            Format = format.Key,
            Sheet = sheet,
            Heading = headings.Length > 0 ? string.Join(", ", headings) : null,
            Unit = units.Length > 0 ? string.Join(", ", units) : null,
        };
        return caveats.Aggregate(source, (soFar, caveat) => soFar.With(caveat));
    }

    /// <summary>Where something is missing, it may only be hidden.</summary>
    public static Phrase WithHidden(Phrase missing, Sheet? sheet) =>
        sheet is null || (sheet.HiddenRows.IsEmpty && sheet.HiddenColumns.IsEmpty)
            ? missing
            : missing.Then(Phrase.Of("This sheet has hidden rows or columns, which are not read."));
}
