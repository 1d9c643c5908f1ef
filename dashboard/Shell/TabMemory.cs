using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Components.Server.ProtectedBrowserStorage;
using Microsoft.JSInterop;

namespace LiftControl.Dashboard.Shell;

/// <summary>
/// What one browser tab keeps across its pages, a reload and a change of language. Nothing depends on it: a browser that keeps nothing,
/// or has what another gateway left, merely begins afresh.
/// </summary>
internal sealed class TabMemory(ProtectedSessionStorage storage)
{
    public async Task<T?> RecallAsync<T>(string name)
    {
        try
        {
            return (await storage.GetAsync<T>(name)).Value;
        }
        catch (Exception error) when (error is CryptographicException or JsonException || IsOfTheBrowser(error))
        {
            return default;
        }
    }

    public async Task KeepAsync(string name, object value)
    {
        try
        {
            await storage.SetAsync(name, value);
        }
        catch (Exception error) when (IsOfTheBrowser(error))
        {
            // The page itself still has it.
        }
    }

    private static bool IsOfTheBrowser(Exception error) => error is JSException or JSDisconnectedException or OperationCanceledException;
}
