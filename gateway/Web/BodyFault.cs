using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace LiftControl.Gateway.Web;

/// <summary>Says what is wrong with a request's body in the API's own words. The JSON library speaks of .NET's types.</summary>
internal static class BodyFault
{
    private const int LongestPath = 80;

    public static string Of(Exception error, ReadOnlyMemory<byte> body, Type type)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(body);
            return InObject(document.RootElement, Json.Strict.GetTypeInfo(type)) ?? InValue(error);
        }
        catch (JsonException syntax)
        {
            return $"The body is not JSON: see line {syntax.LineNumber + 1}, byte {syntax.BytePositionInLine + 1}.";
        }
        catch (InvalidOperationException)
        {
            return "The body has an escape that stands for no character.";
        }
    }

    /// <summary>Null if it has the right fields.</summary>
    private static string? InObject(JsonElement body, JsonTypeInfo shape)
    {
        if (body.ValueKind != JsonValueKind.Object)
            return "The body must be a JSON object.";
        List<string> known = [];
        if (shape.PolymorphismOptions is { } kinds)
        {
            string key = kinds.TypeDiscriminatorPropertyName;
            bool given = body.TryGetProperty(key, out JsonElement word) && word.ValueKind == JsonValueKind.String;
            Type? kind = kinds.DerivedTypes.FirstOrDefault(each => given && word.ValueEquals($"{each.TypeDiscriminator}")).DerivedType;
            if (kind is null)
                return $"Give \"{key}\" as one of: {string.Join(", ", kinds.DerivedTypes.Select(each => each.TypeDiscriminator))}.";
            shape = Json.Strict.GetTypeInfo(kind);
            known.Add(key);
        }

        known.AddRange(shape.Properties.Select(field => field.Name));
        if (body.EnumerateObject().Any(field => !known.Exists(field.NameEquals)))
            return $"The body has a field that is not known. Its fields are: {string.Join(", ", known)}.";
        string[] missing = [.. shape.Properties.Where(field => field.IsRequired && !body.TryGetProperty(field.Name, out _))
            .Select(field => field.Name)];
        return missing.Length > 0 ? $"The body lacks: {string.Join(", ", missing)}." : null;
    }

    private static string InValue(Exception error)
    {
        string where = error is JsonException { Path: { Length: <= LongestPath } path } ? path : "$";
        return error is Json.BadValueException
            ? $"The value at {where} is wrong. {error.Message}"
            : $"The value at {where} is of the wrong kind, or is given twice. /openapi/v1.json describes it.";
    }
}
