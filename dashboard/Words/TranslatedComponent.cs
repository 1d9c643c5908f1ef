using System.Diagnostics.CodeAnalysis;
using LiftControl.Core;
using Microsoft.AspNetCore.Components;

namespace LiftControl.Dashboard.Words;

/// <summary>A component that speaks the reader's language.</summary>
public abstract class TranslatedComponent : Worded
{
    [CascadingParameter]
    private protected Language Language { get; set; }

    private protected string T(Phrase phrase) => phrase.In(Language);

    /// <summary>Short for <see cref="Phrase.Of(string, string?)"/>, in the reader's language.</summary>
    private protected string T([ConstantExpected] string english, [ConstantExpected] string? context = null) =>
        T(Phrase.Of(english, context));

    private protected string T(MessageBuilder english, [ConstantExpected] string? context = null) => T(Phrase.Of(english, context));
}
