using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace LiftControl.Core;

/// <summary>
/// Words for a person, in any language. The English is written where the message is made, with <see cref="Of(string, string?)"/>;
/// the rest is looked up when it is read. What has no translation reads in English.
/// </summary>
public sealed record Phrase
{
    private readonly Func<Language, string>? word;
    private string? english;
    private string? chinese;
    private Dictionary<string, object>? stored;

    /// <summary>Words that are translated already, as a journal has them.</summary>
    [JsonConstructor]
    public Phrase(string En, string Zh)
    {
        english = En;
        chinese = Zh;
    }

    private Phrase(Func<Language, string> word) => this.word = word;

    public string En
    {
        get => english ??= word?.Invoke(Language.English)!;
        init => english = value;
    }

    public string Zh
    {
        get => chinese ??= word?.Invoke(Language.Chinese)!;
        init => chinese = value;
    }

    /// <summary>In JSON, each further language has a field of its own beside <c>en</c> and <c>zh</c>.</summary>
    [JsonInclude]
    [JsonExtensionData]
    internal Dictionary<string, object>? ByLanguageCode
    {
        get => word is null ? stored : Languages.Further.ToDictionary(language => language.Code(), object (language) => word(language));
        set => stored = value;
    }

    private ImmutableArray<Phrase>? Joined { get; init; }

    private ImmutableArray<Phrase> Sentences => Joined ?? [this];

    /// <summary>A message of the catalogues. Its English must be written out in the call, where the catalogues' tool finds it.</summary>
    /// <param name="context">For the translator, where the same English has two meanings.</param>
    public static Phrase Of([ConstantExpected] string english, [ConstantExpected] string? context = null) =>
        new(new Message(english, context, []).In);

    /// <summary>A message with holes. A hole that holds a phrase is translated too.</summary>
    /// <param name="context">For the translator, where the same English has two meanings.</param>
    public static Phrase Of(MessageBuilder english, [ConstantExpected] string? context = null) => new(english.Build(context).In);

    /// <summary>Text that is the same in every language: a name, or something that a user typed.</summary>
    public static Phrase Verbatim(string text) => new(text, text);

    /// <summary>"a, b, c".</summary>
    public static Phrase List(IEnumerable<Phrase> items) => Join(Phrase.Of(", ", context: "between the items of a list"), items);

    /// <summary>Of names, which are not translated.</summary>
    public static Phrase List(IEnumerable<string> names) => List(names.Select(Verbatim));

    public static Phrase Join(Phrase separator, IEnumerable<Phrase> items)
    {
        Phrase[] all = [.. items];
        return new(language => string.Join(separator.In(language), all.Select(item => item.In(language))));
    }

    public string In(Language language) => language switch
    {
        Language.English => En,
        Language.Chinese => Zh,
        _ => word?.Invoke(language) ?? stored?.GetValueOrDefault(language.Code())?.ToString() ?? En,
    };

    /// <summary>This sentence, then another.</summary>
    public Phrase Then(Phrase next) =>
        Phrase.Of($"{this} {next}", context: "one sentence, then another") with { Joined = [.. Sentences, .. next.Sentences] };

    /// <summary>Whether this was put together, by <see cref="Then"/>, from all that the other was, and perhaps from more.</summary>
    public bool Includes(Phrase other) => other.Sentences.All(Sentences.Contains);

    /// <summary>Whether this was put together, by <see cref="Then"/>, from the other and whatever follows it.</summary>
    public bool BeginsWith(Phrase other) => Sentences.Take(other.Sentences.Length).SequenceEqual(other.Sentences);

    public void Deconstruct(out string En, out string Zh)
    {
        En = this.En;
        Zh = this.Zh;
    }

    public bool Equals(Phrase? other) => ReferenceEquals(this, other) || (other is not null && En == other.En && Zh == other.Zh);

    public override int GetHashCode() => En?.GetHashCode(StringComparison.Ordinal) ?? 0;

    public override string ToString() => En;
}
