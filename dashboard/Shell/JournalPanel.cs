using LiftControl.Core;
using LiftControl.Dashboard.Words;
using LiftControl.Gateway;
using Microsoft.AspNetCore.Components;

namespace LiftControl.Dashboard.Shell;

/// <summary>
/// A page made from the journal. It reads again every few seconds, off the page's own thread, so live values never wait for the disk.
/// </summary>
public abstract class JournalPanel : TranslatedComponent, IDisposable
{
    private readonly PeriodicTimer timer = new(TimeSpan.FromSeconds(2));

    [Inject]
    private protected Station Station { get; set; } = null!;

    [Inject]
    private protected OperatorSession Session { get; set; } = null!;

    public void Dispose()
    {
        timer.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override Task OnInitializedAsync() => ReadAgainAsync();

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        while (firstRender && await timer.WaitForNextTickAsync())
            await ReadAgainAsync();
    }

    private protected abstract void Read();

    private protected async Task ReadAgainAsync()
    {
        try
        {
            await Task.Run(Read);
        }
        catch (BadInputException damaged)
        {
            Session.Tell(Phrase.Of("This page cannot be brought up to date."), damaged);
        }

        StateHasChanged();
    }
}
