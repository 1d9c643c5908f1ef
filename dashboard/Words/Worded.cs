using System.ComponentModel;
using Microsoft.AspNetCore.Components;

namespace LiftControl.Dashboard.Words;

/// <summary>A released name for the base of every page, kept for programs that use it. See <see cref="TranslatedComponent"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Worded : ComponentBase;
