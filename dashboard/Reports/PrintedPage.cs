using System.Text.Encodings.Web;
using System.Text.Unicode;
using LiftControl.Core;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace LiftControl.Dashboard.Reports;

/// <summary>Renders a component once, as a page that needs no server. Razor escapes every text in it.</summary>
internal static class PrintedPage
{
    /// <summary>The body of sheet.css with its padding. A phone shows it whole, as it would paper.</summary>
    public const int WidthPx = 832;

    /// <param name="subject">What the page is about. Each part of the page gets it as a cascading value.</param>
    public static async Task<string> RenderAsync<TPage, TSubject>(TSubject subject, Language language)
        where TPage : IComponent
    {
        // The default encoder would write every Chinese character and Greek letter as an entity.
        await using ServiceProvider services = new ServiceCollection()
            .AddSingleton(HtmlEncoder.Create(UnicodeRanges.All))
            .AddCascadingValue(_ => language)
            .AddCascadingValue(_ => subject)
            .BuildServiceProvider();
        await using HtmlRenderer renderer = new(services, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<TPage>()).ToHtmlString());
    }
}
