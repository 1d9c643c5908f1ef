using LiftControl.Core;
using LiftControl.Core.Standards;

namespace LiftControl.Dashboard.Reports.Sheet;

/// <summary>The checks with their working shown, as one printable page that needs no other file.</summary>
public static class CalculationSheet
{
    public static Task<string> RenderAsync(SiteCheck check, Language language) =>
        PrintedPage.RenderAsync<SheetPage, SiteCheck>(check, language);
}
