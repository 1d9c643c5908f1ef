using System.Net;
using LiftControl.Core;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Gateway.Web;

/// <summary>Turns away what another web site makes a browser send, and words the errors of everything behind it.</summary>
/// <param name="hostNames">The names that this gateway goes by, beside its addresses.</param>
internal sealed class RequestGuard(IEnumerable<string> hostNames, RefusalLog refusals)
{
    private readonly HashSet<string> names =
        new([.. hostNames, "localhost", Dns.GetHostName(), $"{Dns.GetHostName()}.local"], StringComparer.OrdinalIgnoreCase);

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions) = ("frame-ancestors 'none'", "nosniff");
        headers["Referrer-Policy"] = "same-origin";
        if (context.Request.Path.StartsWithSegments("/api"))
            headers.CacheControl = "no-store";

        IResult? refusal = Screen(context);
        try
        {
            if (refusal is null)
                await next(context);
        }
        catch (BadInputException error) when (!context.Response.HasStarted)
        {
            refusal = Answers.Refuse(StatusCodes.Status400BadRequest, Explain(error));
        }
        catch (BadHttpRequestException error) when (!context.Response.HasStarted)
        {
            if (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
                refusals.Note(Refusal.Oversized, context.Caller());
            refusal = Answers.Refuse(error.StatusCode, Explain(error));
        }

        await (refusal?.ExecuteAsync(context) ?? Task.CompletedTask);
    }

    /// <summary>
    /// Browsers say where a request comes from, and no page can make them lie. A script says nothing, and carries no cookie by itself.
    /// </summary>
    private static bool IsCrossSite(HttpRequest request)
    {
        bool reads = (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)) && request.Headers.Upgrade.Count == 0;
        if (reads)
            return false;
        if (request.Headers["Sec-Fetch-Site"] is [not ("same-origin" or "none"), ..])
            return true;
        string? origin = request.Headers.Origin.FirstOrDefault() ?? request.Headers.Referer.FirstOrDefault();
        return origin is not null && !string.Equals(AuthorityOf(origin), request.Host.Value, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The readers of files and bodies speak only English.</summary>
    private static Phrase Explain(Exception error) => new(error.Message, $"请求未予采用。原因（英文）：{error.Message}");

    private static string AuthorityOf(string url) => Uri.TryCreate(url, UriKind.Absolute, out Uri? parsed) ? parsed.Authority : url;

    private IResult? Screen(HttpContext context)
    {
        if (!IsOurs(context.Request.Host.Host, context.Connection.LocalIpAddress))
        {
            refusals.Note(Refusal.ForeignHost, $"{context.Caller()} for {context.Request.Host.Host}");
            return Answers.Refuse(StatusCodes.Status400BadRequest, new(
                "This gateway does not go by that host name. Use its address, or start it with --host-name.",
                "网关不接受此主机名。请使用其 IP 地址，或启动时加上 --host-name。"));
        }

        if (!IsCrossSite(context.Request))
            return null;
        refusals.Note(Refusal.CrossSite, $"{context.Caller()} from {context.Request.Headers.Origin}");
        return Answers.Refuse(StatusCodes.Status403Forbidden, new("Another web site may not send commands here.", "不接受来自其他网站的指令。"));
    }

    /// <summary>A stranger can point a name of their own at this address, and the browser then takes their page for ours.</summary>
    private bool IsOurs(string host, IPAddress? local) => names.Contains(host)
        || (IPAddress.TryParse(host, out IPAddress? address)
            && (IPAddress.IsLoopback(address) || address.MapToIPv6().Equals(local?.MapToIPv6())));
}
