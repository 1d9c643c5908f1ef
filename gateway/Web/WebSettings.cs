using System.Net;
using System.Net.Sockets;
using LiftControl.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace LiftControl.Gateway.Web;

/// <summary>Where the web server listens, and what it serves beside the API.</summary>
internal sealed record WebSettings
{
    public const string DefaultUrls = "http://127.0.0.1:5080";

    /// <summary>Separated by semicolons. Port 0 takes any that is free.</summary>
    public string Urls { get; init; } = DefaultUrls;

    /// <summary>DNS names, or forwarded addresses, that browsers will use for the gateway.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    public Action<IServiceCollection>? AddPages { get; init; }

    public Action<WebApplication>? MapPages { get; init; }

    /// <summary>Whether another computer can reach it over plain HTTP.</summary>
    public bool OpenAndPlain => Addresses().Any(address => address.Scheme == Uri.UriSchemeHttp && !address.IsLoopback);

    /// <exception cref="BadInputException">An address cannot be served.</exception>
    public void Check(bool haveCertificate)
    {
        if (Addresses().Any(address => address.Scheme == Uri.UriSchemeHttps) && !haveCertificate)
            throw new BadInputException(
                "--urls has an https address, which needs a certificate. Give `liftctl gateway` one with --certificate, or use http.");

        // The server finds this out too, but only after a journal has been opened and a simulated crew has made ready.
        foreach (Uri address in Addresses())
        {
            try
            {
                using TcpListener probe =
                    new(address.Host == "localhost" ? IPAddress.Loopback : IPAddress.Parse(address.Host), address.Port);
                probe.Start();
            }
            catch (SocketException error)
            {
                throw CannotListen(address.GetLeftPart(UriPartial.Authority), error);
            }
        }
    }

    internal static BadInputException CannotListen(string url, Exception error) => new(
        error.GetBaseException() is SocketException { SocketErrorCode: SocketError.AddressAlreadyInUse }
            ? $"{url}: the port is already in use. Stop what is listening there, or give another port with --urls."
            : $"{url}: cannot listen there ({error.GetBaseException().Message}). Give another address with --urls.",
        error);

    internal Uri[] Addresses() => [.. Urls.Split(';', StringSplitOptions.TrimEntries).Select(Address)];

    private static Uri Address(string url)
    {
        string spelt = url.Replace("://*", "://[::]", StringComparison.Ordinal).Replace("://+", "://[::]", StringComparison.Ordinal);
        if (!Uri.TryCreate(spelt, UriKind.Absolute, out Uri? address)
            || address is not { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "" })
            throw new BadInputException(
                $"--urls has \"{url}\". Give an address such as {DefaultUrls}, or several with semicolons between them.");

        // Kestrel would take any other name to mean every network that the computer is on.
        if (address.Host != "localhost" && !IPAddress.TryParse(address.Host, out _))
            throw new BadInputException(
                $"--urls has the name \"{address.Host}\". Give localhost or an IP address; 0.0.0.0 means every network.");
        return address is { Host: "localhost", Port: 0 } ? new UriBuilder(address) { Host = "127.0.0.1" }.Uri : address;
    }
}
