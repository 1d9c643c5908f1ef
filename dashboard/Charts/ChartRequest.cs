using LiftControl.Core;
using LiftControl.Dashboard.Words;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Dashboard.Charts;

/// <summary>What a chart shows.</summary>
public enum ChartKind
{
    Rise,
    Difference,
    Deviation,
    Load,
    Wind,
    Eta,
    Shape,
    Programme,
    Stability,
}

/// <summary>One picture. Equal requests get the same picture, drawn once.</summary>
/// <param name="Column">Null for the whole unit.</param>
internal sealed record ChartRequest(ChartKind Kind, Language Language, int WidthPx, int HeightPx, string? Column, ChartPeriod Period)
{
    /// <exception cref="BadInputException">A parameter is not in its range.</exception>
    public static ChartRequest Read(string kind, HttpRequest request)
    {
        string[] kinds = Enum.GetNames<ChartKind>();
        if (!kinds.Contains(kind, StringComparer.OrdinalIgnoreCase))
            throw new BadInputException($"There is no such chart. Ask for one of: {string.Join(", ", kinds)}.");
        return new(
            Enum.Parse<ChartKind>(kind, ignoreCase: true), LanguageChoice.Of(request),
            (int)(request.WholeNumber("width", 40, 4000) ?? 900), (int)(request.WholeNumber("height", 40, 1000) ?? 300),
            request.Query["column"].FirstOrDefault(), ChartPeriod.Read(request));
    }

    public static string Between(DateTimeOffset from, DateTimeOffset to) =>
        $"from={from.ToUnixTimeMilliseconds()}&to={to.ToUnixTimeMilliseconds()}";
}
