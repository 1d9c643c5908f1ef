using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using LiftControl.Dashboard.Words;
using Microsoft.AspNetCore.Components;

namespace LiftControl.Dashboard.Reports.Sheet;

/// <summary>The calculation sheet, or a part of it.</summary>
public abstract class SheetPart : TranslatedComponent
{
    [CascadingParameter]
    private protected SiteCheck Check { get; set; } = null!;

    private protected Site Site => Check.Site;
}
