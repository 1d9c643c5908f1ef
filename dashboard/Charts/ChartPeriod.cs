using LiftControl.Core;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Dashboard.Charts;

/// <summary>The time that a chart is asked to show. With none of the three it is the whole journal.</summary>
/// <param name="LastS">The stretch up to the end.</param>
/// <param name="ToMs">Null for now.</param>
internal sealed record ChartPeriod(long? LastS, long? FromMs, long? ToMs)
{
    /// <summary>The start of the year 9999.</summary>
    public const long LatestMs = 253_370_764_800_000;

    private const long LongestS = 10L * 365 * 86_400;

    /// <exception cref="BadInputException">A parameter is not in its range.</exception>
    public static ChartPeriod Read(HttpRequest request)
    {
        ChartPeriod asked = new(
            request.WholeNumber("last", 1, LongestS), request.WholeNumber("from", 0, LatestMs), request.WholeNumber("to", 0, LatestMs));
        return asked.FromMs >= asked.ToMs ? throw new BadInputException("from must be before to.") : asked;
    }

    public DateTimeOffset End(DateTimeOffset now) => ToMs is { } toMs ? DateTimeOffset.FromUnixTimeMilliseconds(toMs) : now;

    /// <summary>A young journal fills the chart, rather than huddling at its right edge.</summary>
    public DateTimeOffset Beginning(DateTimeOffset end, DateTimeOffset journalBegan)
    {
        if (FromMs is { } fromMs)
            return DateTimeOffset.FromUnixTimeMilliseconds(fromMs);
        double heldS = Math.Max(60, (end - journalBegan).TotalSeconds);
        return end.AddSeconds(-Math.Min(heldS, LastS ?? heldS));
    }
}
