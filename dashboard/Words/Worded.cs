using LiftControl.Core;
using Microsoft.AspNetCore.Components;

namespace LiftControl.Dashboard.Words;

/// <summary>A component that speaks the reader's language.</summary>
public abstract class Worded : ComponentBase
{
    [CascadingParameter]
    private protected Language Language { get; set; }

    private protected string T(Phrase phrase) => phrase.In(Language);

    private protected string T(string en, string zh) => Language.Say(en, zh);
}
