using System.Threading.RateLimiting;
using LiftControl.Core;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace LiftControl.Gateway.Web;

/// <summary>How much one caller may ask of the web server.</summary>
internal static class RequestLimits
{
    public const int MaxBodyBytes = 128 * 1024;
    public const int SignInsPerMinute = 10;
    public const int RequestsPerS = 100;

    public static void Apply(KestrelServerLimits limits)
    {
        limits.MaxRequestBodySize = MaxBodyBytes;
        limits.MaxRequestBufferSize = MaxBodyBytes;
        limits.RequestHeadersTimeout = TimeSpan.FromSeconds(10);
        limits.MaxConcurrentConnections = 2000;
    }

    public static void Apply(RateLimiterOptions options, RefusalLog refusals)
    {
        // In this order, because a request that has to queue is put through the chain twice.
        options.GlobalLimiter = PartitionedRateLimiter.CreateChained(
            PartitionedRateLimiter.Create<HttpContext, bool>(OneSignInAtATime),
            PartitionedRateLimiter.Create<HttpContext, string>(ByCaller));
        options.OnRejected = async (rejected, _) =>
        {
            HttpContext context = rejected.HttpContext;
            refusals.Note(Refusal.Flood, $"HTTP from {context.Caller()}");
            context.Response.Headers.RetryAfter = IsSignIn(context) ? "60" : "1";
            IResult answer = IsSignIn(context) && context.Request.HasFormContentType
                ? Results.Redirect($"{SignIn.Page}?failed=limit")
                : Answers.Refuse(StatusCodes.Status429TooManyRequests, RefusalCode.TooManyRequests,
                    Phrase.Of("Too many requests. Wait, then try again."));
            await answer.ExecuteAsync(context);
        };
    }

    private static bool IsSignIn(HttpContext context) => context.GetEndpoint()?.Metadata.GetMetadata<SignIn.Attempt>() is not null;

    private static RateLimitPartition<string> ByCaller(HttpContext context)
    {
        string? name = Person.From(context.User)?.Name;
        if (name is not null && context.Request.Path == LiftEndpoints.StopPath)
            return RateLimitPartition.GetNoLimiter("stop");
        if (IsSignIn(context))
            return RateLimitPartition.GetFixedWindowLimiter(
                $"sign-in {context.Caller()}", _ => new() { PermitLimit = SignInsPerMinute, Window = TimeSpan.FromMinutes(1) });

        // The queue slows a script that asks too often, and refuses only one that does not wait for its answers.
        return RateLimitPartition.GetTokenBucketLimiter($"caller {context.Caller()} {name}", _ => new()
        {
            TokenLimit = 3 * RequestsPerS,
            TokensPerPeriod = RequestsPerS / 10,
            ReplenishmentPeriod = TimeSpan.FromMilliseconds(100),
            QueueLimit = RequestsPerS / 2,
        });
    }

    /// <summary>Hashing a password keeps a core busy, and the control cycle needs one.</summary>
    private static RateLimitPartition<bool> OneSignInAtATime(HttpContext context) => IsSignIn(context)
        ? RateLimitPartition.GetConcurrencyLimiter(true, _ => new() { PermitLimit = 1, QueueLimit = 20 })
        : RateLimitPartition.GetNoLimiter(false);
}
