using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using LiftControl.Core;
using LiftControl.Gateway.Access;
using LiftControl.Supervision;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Gateway.Web;

/// <summary>The body of every answer to a request that changes something, and of every error.</summary>
/// <param name="Refusal">The reason and the next thing to do.</param>
/// <param name="Code">The same reason for a program, which does not change with the words.</param>
internal sealed record Answer(
    bool Accepted, Phrase? Refusal, [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] RefusalCode? Code = null);

/// <summary>Reads requests and words their answers.</summary>
internal static class Answers
{
    public static Person Person(this HttpContext context) => Access.Person.From(context.User)!;

    public static string Caller(this HttpContext context) => context.Connection.RemoteIpAddress?.ToString() ?? "local";

    /// <summary>200, or 409 for what is not allowed now, or 403 for what this person is never allowed.</summary>
    public static IResult Of(Reply reply) => Results.Json(new Answer(reply.Accepted, reply.Refusal, reply.Code), statusCode: reply switch
    {
        { Accepted: true } => StatusCodes.Status200OK,
        { Code: RefusalCode.WrongRole } => StatusCodes.Status403Forbidden,
        _ => StatusCodes.Status409Conflict,
    });

    public static IResult Refuse(int status, RefusalCode code, Phrase why) =>
        Results.Json(new Answer(Accepted: false, why, code), statusCode: status);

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
