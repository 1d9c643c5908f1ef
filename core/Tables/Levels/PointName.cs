using System.Text.RegularExpressions;
using LiftControl.Core.Input;
using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

/// <summary>Which column a surveyed point is, in a file that also holds stations and other points under any names.</summary>
internal static partial class PointName
{
    /// <summary>Null if it is none.</summary>
    /// <param name="error">Puts the file and the row before a sentence.</param>
    public static GridColumn? ColumnOf(string name, string code, Grid grid, Func<Phrase, BadInputException> error)
    {
        GridColumn? named = grid.Find(name);
        GridColumn? coded = grid.Find(code);
        if (named is not null && coded is not null && named != coded)
            throw error(Phrase.Of($"this point is named {named.Id}, but its code says {coded.Id}. Correct one of them."));
        if (named is not null)
            return named;

        // A benchmark's code may say which column it is marked on.
        if (TableWords.IsControlPoint(name))
            return null;
        if (coded is not null)
            return coded;

        // "B2R" or "B2 again" may be a second sight, which would be lost if it were passed over.
        foreach (string text in (string[])[name, code])
        {
            if (LikeColumn().Matches(FullWidth.Fold(text)).Select(part => grid.Find(part.Value)).FirstOrDefault(found => found is not null)
                is { } near)
            {
                throw error(Phrase.Of($"{Spelling.Quote(text)} may be column {near.Id}. " +
                    $"Name it {near.Id} if it is, or give it a name unlike a column's."));
            }
        }

        return null;
    }

    [GeneratedRegex("(?<![A-Za-z])[A-Za-z]{1,3}[-_ ]?[0-9]{1,4}(?![0-9])")]
    private static partial Regex LikeColumn();
}
