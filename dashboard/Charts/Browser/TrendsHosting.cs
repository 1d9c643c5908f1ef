using LiftControl.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace LiftControl.Dashboard.Charts;

/// <summary>The routes of the Trends page: its figures and its scripts.</summary>
internal static class TrendsHosting
{
    /// <summary>
    /// The scripts import each other by bare file names. The build is therefore named in their folder, so that a browser may keep them
    /// for good and still never mix two versions.
    /// </summary>
    public static string ScriptUrl { get; } = $"/trends/scripts/{typeof(Asset).Module.ModuleVersionId:N}/trends.js";

    public static void MapTrends(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/trends/data.json", ServeDataAsync);
        routes.MapGet("/trends/scripts/{build}/{name}.js", ServeScript);
    }

    private static async Task<IResult> ServeDataAsync(HttpContext http, ChartStudio studio)
    {
        http.Response.Headers.CacheControl = "no-store";
        try
        {
            return Results.Bytes(await studio.JsonAsync(TrendsRequest.Read(http.Request), http.RequestAborted), "application/json");
        }
        catch (BadInputException error)
        {
            return Results.Text(error.Message, statusCode: StatusCodes.Status400BadRequest);
        }
    }

    private static IResult ServeScript(string name, HttpResponse response)
    {
        if (Asset.Find($"{name}.js") is not { } script)
            return Results.NotFound();
        response.Headers.CacheControl = "private, max-age=31536000, immutable";
        return Results.Bytes(script.Bytes, "text/javascript");
    }
}
