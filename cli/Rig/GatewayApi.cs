using System.Net;
using System.Text.Json;
using LiftControl.Core;
using LiftControl.Gateway;
using LiftControl.Supervision;

namespace LiftControl.Cli.Rig;

/// <summary>
/// A gateway's HTTP API, as a script with a token uses it. A gateway that is away throws <see cref="HttpRequestException"/>.
/// </summary>
internal sealed class GatewayApi(Uri address, string token) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = !address.IsLoopback, AllowAutoRedirect = false })
    {
        BaseAddress = address,
        Timeout = TimeSpan.FromSeconds(5),
        DefaultRequestHeaders = { Authorization = new("Bearer", token) },
    };

    public async Task<(string Site, bool Simulated)> IdentityAsync(CancellationToken stop)
    {
        Identity identity = await CallAsync<Identity>(HttpMethod.Get, "/api/status", body: null, stop);
        return (identity.Site, identity.Simulated);
    }

    public Task<Snapshot> SnapshotAsync(CancellationToken stop = default) =>
        CallAsync<Snapshot>(HttpMethod.Get, "/api/snapshot", body: null, stop);

    public Task<Reply> SendAsync(Command command, CancellationToken stop = default) => PostAsync("/api/command", command, stop);

    public Task<Reply> ReleaseControlAsync(CancellationToken stop) => PostAsync("/api/control/release", command: null, stop);

    public void Dispose() => http.Dispose();

    private async Task<Reply> PostAsync(string path, Command? command, CancellationToken stop) =>
        new((await CallAsync<GatewayAnswer>(HttpMethod.Post, path, command, stop)).Refusal);

    private async Task<T> CallAsync<T>(HttpMethod method, string path, Command? body, CancellationToken stop)
    {
        try
        {
            using HttpRequestMessage request =
                new(method, path) { Content = body is null ? null : JsonContent.Create(body, options: Json.Options) };
            using HttpResponseMessage response = await http.SendAsync(request, stop);
            if (response.StatusCode is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden)
                throw new BadInputException($"{address} refuses the token. Make one for an operator with `liftctl user token`.");
            if (response.StatusCode != HttpStatusCode.Conflict)
                response.EnsureSuccessStatusCode();
            return await response.Content.ReadFromJsonAsync<T>(Json.Options, stop) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            throw new BadInputException($"{address} is not a gateway of this version. Check --gateway.", error);
        }
        catch (OperationCanceledException error) when (!stop.IsCancellationRequested)
        {
            throw new HttpRequestException("It does not answer.", error);
        }
    }

    private sealed record Identity(string Site, bool Simulated);

    private sealed record GatewayAnswer(Phrase? Refusal);
}
