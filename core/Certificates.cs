using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace LiftControl.Core;

/// <summary>Reads the PEM files that turn TLS on.</summary>
public static class Certificates
{
    public static X509Certificate2Collection Read(string path) => Explained(path, () =>
    {
        X509Certificate2Collection certificates = [];
        certificates.ImportFromPemFile(path);
        return certificates.Count > 0 ? certificates : throw new CryptographicException("It holds no PEM certificate.");
    });

    /// <summary>The gateway's own certificate, with any others in its file as the chain.</summary>
    public static SslStreamCertificateContext ReadOwn(string path, string? keyPath) => Explained($"{path} {keyPath}".TrimEnd(), () =>
    {
        // Through PKCS #12, because Windows will not serve with a key that came straight from PEM.
        using X509Certificate2 pem = X509Certificate2.CreateFromPemFile(path, keyPath);
        return SslStreamCertificateContext.Create(
            X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), null), Read(path), offline: true);
    });

    private static T Explained<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new BadInputException($"{name}: cannot be used for TLS. {error.Message}", error);
        }
    }
}
