using System.Text.Json.Serialization;
using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>The answer to a command. A refusal gives the reason and the next thing to do.</summary>
public sealed record Reply(Phrase? Refusal)
{
    public static Reply Done { get; } = new(Refusal: null);

    public bool Accepted => Refusal is null;

    /// <summary>Null if it was accepted, and in a journal that was written without codes.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public RefusalCode? Code { get; init; }

    public static Reply Refused(RefusalCode code, Phrase reason) => new(reason) { Code = code };
}
