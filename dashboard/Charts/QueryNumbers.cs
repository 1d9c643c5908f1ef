using System.Globalization;
using LiftControl.Core;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Dashboard.Charts;

/// <summary>Reads the numbers in a chart's address.</summary>
internal static class QueryNumbers
{
    /// <summary>Null if it is not given.</summary>
    /// <exception cref="BadInputException">It is not a whole number in the range.</exception>
    public static long? WholeNumber(this HttpRequest request, string name, long least, long most) =>
        request.Query[name].FirstOrDefault() switch
        {
            null => null,
            string text when long.TryParse(text, CultureInfo.InvariantCulture, out long value) && value >= least && value <= most => value,
            _ => throw new BadInputException($"{name} must be a whole number from {least} to {most}."),
        };
}
