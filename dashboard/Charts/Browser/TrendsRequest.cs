using LiftControl.Core;
using LiftControl.Core.Sites;
using LiftControl.Dashboard.Words;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Dashboard.Charts;

/// <summary>What the Trends page asks for. Equal requests get the same answer, made once.</summary>
/// <param name="Points">Into how many stretches, at most, the time is cut.</param>
/// <param name="Columns">Their names, with commas between. Empty for the whole unit.</param>
internal sealed record TrendsRequest(Language Language, int Points, string Columns, ChartPeriod Period)
{
    /// <summary>As many lines as can be told apart without the colours of alarms.</summary>
    public const int MostColumns = 4;

    public const int MostPoints = 2000;

    /// <exception cref="BadInputException">A parameter is not in its range.</exception>
    public static TrendsRequest Read(HttpRequest request) => new(
        LanguageChoice.Of(request),
        Points: (int)(request.WholeNumber("points", 10, MostPoints) ?? 900),
        Columns: request.Query["columns"].ToString(),
        ChartPeriod.Read(request));

    public static string[] NamesIn(string? columns) =>
        (columns ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <exception cref="BadInputException">There are too many, or the site lacks one.</exception>
    public GridColumn[] ColumnsOf(Site site)
    {
        string[] names = NamesIn(Columns);
        if (names.Length > MostColumns)
            throw new BadInputException($"columns may name at most {MostColumns} columns.");
        return [.. names.Select(name => site.Grid.Find(name) ?? throw new BadInputException($"The site has no column {name}.")).Distinct()];
    }
}
