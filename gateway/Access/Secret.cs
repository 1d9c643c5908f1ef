using System.Security.Cryptography;

namespace LiftControl.Gateway.Access;

/// <summary>Makes random passwords and tokens.</summary>
internal static class Secret
{
    /// <summary>Without the letters and digits that look alike.</summary>
    private const string Legible = "abcdefghjkmnpqrstuvwxyz23456789";

    /// <summary>79 bits, in a form that can be typed with gloves on.</summary>
    public static string Password() => string.Join('-', Enumerable.Range(0, 4).Select(_ => RandomNumberGenerator.GetString(Legible, 4)));

    /// <summary>192 bits, for machines.</summary>
    internal static string Token() => RandomNumberGenerator.GetHexString(48, lowercase: true);

    internal static bool Matches(string given, string kept) =>
        CryptographicOperations.FixedTimeEquals(System.Text.Encoding.UTF8.GetBytes(given), System.Text.Encoding.UTF8.GetBytes(kept));
}
