using System.Net.Http.Headers;
using System.Text;
using InfluxDB.Client;

namespace LiftControl.Gateway.Influx;

/// <summary>Where the export goes.</summary>
/// <param name="Bucket">For InfluxDB 1.x: the database, or <c>database/retention-policy</c>.</param>
/// <param name="Organisation">Null for InfluxDB 1.x.</param>
/// <param name="Token">For InfluxDB 1.x: <c>user:password</c>.</param>
internal sealed record InfluxTarget(Uri Url, string Bucket, string? Organisation = null, string? Token = null)
{
    /// <summary>Safe to log: it leaves out the token.</summary>
    public override string ToString() => $"{Url} {(Organisation is null ? "" : $"{Organisation}/")}{Bucket}";

    internal HttpClient NewHttpClient() => new(Organisation is null ? new OlderRoute(this) : new SocketsHttpHandler());

    internal InfluxDBClient NewClient(HttpClient http)
    {
        InfluxDBClientOptions.Builder options =
            InfluxDBClientOptions.Builder.CreateNew().Url(Url.ToString()).Bucket(Bucket).Org(Organisation ?? "-").SetHttpClient(http);
        return new((Token is null ? options : options.AuthenticateToken(Token)).Build());
    }

    /// <summary>InfluxDB before 1.8 has no /api/v2/write. It takes the same lines at /write.</summary>
    private sealed class OlderRoute(InfluxTarget target) : DelegatingHandler(new SocketsHttpHandler())
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            string[] names = [.. target.Bucket.Split('/', 2).Select(Uri.EscapeDataString)];
            request.RequestUri =
                new($"{target.Url.AbsoluteUri.TrimEnd('/')}/write?db={names[0]}&rp={names.ElementAtOrDefault(1)}&precision=n");
            request.Headers.Authorization = target.Token is null
                ? null
                : new AuthenticationHeaderValue("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(target.Token)));
            return base.SendAsync(request, cancellationToken);
        }
    }
}
