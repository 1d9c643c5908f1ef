using LiftControl.Core.Sites;
using LiftControl.Dashboard.Words;
using LiftControl.Supervision;
using Microsoft.AspNetCore.Components;

namespace LiftControl.Dashboard.Shell;

/// <summary>A component that is drawn again with every scene.</summary>
public abstract class LivePanel : TranslatedComponent
{
    [CascadingParameter]
    private protected Scene Scene { get; set; } = null!;

    private protected Site Site => Scene.Site;

    private protected Snapshot Now => Scene.Snapshot;
}
