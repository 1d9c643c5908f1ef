using System.Text;
using System.Text.Json;
using LiftControl.Core;
using LiftControl.Gateway.Access;
using LiftControl.Supervision;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Gateway.Web;

/// <summary>The body of every answer to a request that changes something, and of every error.</summary>
/// <param name="Refusal">The reason and the next thing to do.</param>
internal sealed record Answer(bool Accepted, Phrase? Refusal);

/// <summary>Reads requests and words their answers.</summary>
internal static class Answers
{
    public static Person Person(this HttpContext context) => Access.Person.From(context.User)!;

    public static string Caller(this HttpContext context) => context.Connection.RemoteIpAddress?.ToString() ?? "local";

    /// <summary>200, or 409 for what is not allowed now, or 403 for what this person is never allowed.</summary>
    public static IResult Of(Reply reply) => reply.Refusal is not { } refusal
        ? Results.Json(new Answer(true, null))
        : Refuse(ControlDesk.IsWrongRole(refusal) ? StatusCodes.Status403Forbidden : StatusCodes.Status409Conflict, refusal);

    public static IResult Refuse(int status, Phrase why) => Results.Json(new Answer(false, why), statusCode: status);

    /// <exception cref="BadInputException">The body is not what docs/api.md describes.</exception>
    public static async Task<T> BodyAsync<T>(this HttpContext context)
    {
        using MemoryStream received = new();
        await context.Request.Body.CopyToAsync(received, context.RequestAborted);
        ReadOnlyMemory<byte> body = received.ToArray();
        body = body.Span.StartsWith(Encoding.UTF8.Preamble) ? body[Encoding.UTF8.Preamble.Length..] : body;
        try
        {
            return JsonSerializer.Deserialize<T>(body.Span, Json.Strict) ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new BadInputException(BodyFault.Of(error, body, typeof(T)), error);
        }
    }
}
