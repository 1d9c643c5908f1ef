using System.Security.Cryptography;
using System.Text;
using LiftControl.Core;
using Microsoft.AspNetCore.Identity;

namespace LiftControl.Gateway.Access;

/// <summary>One person's account. Only hashes are kept.</summary>
internal sealed record Account(string Name, Role Role, string PasswordHash, string? TokenHash = null)
{
    internal string Stamp => Accounts.Digest(PasswordHash);
}

/// <summary>The accounts in a data folder. A running gateway sees a change at once.</summary>
internal sealed class Accounts(string folder)
{
    public const string FirstName = "admin";

    private const int ShortestPassword = 10;
    private const int LongestPassword = 200;
    private const int LongestName = 40;

    private static readonly PasswordHasher<string> Hasher = new();

    /// <summary>Checked in place of an unknown name's, so that the time taken does not tell which names exist.</summary>
    private static readonly Lazy<string> Decoy = new(() => Hasher.HashPassword("", Secret.Password()));

    private readonly string path = Path.Combine(folder, "users.json");
    private readonly Lock gate = new();
    private (DateTime Written, long Length) version;
    private Account[]? loaded;

    /// <summary>Why the file can no longer be read; null while it can.</summary>
    internal string? Failure { get; private set; }

    /// <summary>If the file is spoilt under a running gateway, those whom it knew become viewers: they can still watch, and STOP.</summary>
    public IReadOnlyList<Account> All()
    {
        lock (gate)
        {
            FileInfo file = new(path);
            (DateTime, long) now = (file.LastWriteTimeUtc, file.Exists ? file.Length : 0);
            try
            {
                if (now != version || loaded is null || Failure is not null)
                {
                    loaded = DataFolder.Load<Account[]>(path) ?? [];
                    version = now;
                    Failure = null;
                }
            }
            catch (Exception error) when (loaded is not null && error is BadInputException or IOException or UnauthorizedAccessException)
            {
                loaded = [.. loaded.Select(account => account with { Role = Role.Viewer })];
                Failure = error.Message;
            }

            return loaded;
        }
    }

    /// <summary>Makes the administrator if there is none, and gives its password. Otherwise null.</summary>
    internal string? EnsureAdministrator()
    {
        if (All().Any(account => account.Role == Role.Administrator || IsNamed(account, FirstName)))
            return null;
        string password = Secret.Password();
        Add(FirstName, Role.Administrator, password);
        return password;
    }

    public void Add(string name, Role role, string password)
    {
        if (name != name.Trim() || name.Length is 0 or > LongestName || name.Any(char.IsControl))
            throw new BadInputException(
                $"A name has 1 to {LongestName} characters, with no control characters and no space at either end.");
        Account account = new(name, role, Hash(password));
        Edit(all => all.Any(other => IsNamed(other, name))
            ? throw new BadInputException($"{path}: there is a user named {name} already. Give another name, or remove that one first.")
            : [.. all, account]);
    }

    public void Remove(string name) => Change(name, _ => null);

    /// <summary>This also ends the person's sign-ins, on pages that are open too.</summary>
    public void SetPassword(string name, string password) => Change(name, account => account with { PasswordHash = Hash(password) });

    /// <summary>A token for scripts, in place of the person's last.</summary>
    public string NewToken(string name)
    {
        string token = Secret.Token();
        Change(name, account => account with { TokenHash = Digest(token) });
        return token;
    }

    internal static string Digest(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    internal Account? Find(string name) => All().FirstOrDefault(account => IsNamed(account, name));

    /// <summary>Null if the account has gone, or has had a new password since they signed in.</summary>
    internal Account? Of(Person person) =>
        Find(person.Name) is { } account && (person.Stamp ?? account.Stamp) == account.Stamp ? account : null;

    internal Account? WithPassword(string name, string password)
    {
        Account? account = Find(name.Trim());
        return Hasher.VerifyHashedPassword("", account?.PasswordHash ?? Decoy.Value, password) == PasswordVerificationResult.Failed
            ? null
            : account;
    }

    internal Account? WithToken(string token)
    {
        string digest = Digest(token);
        return All().FirstOrDefault(account => account.TokenHash == digest);
    }

    private static bool IsNamed(Account account, string name) => account.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static string Hash(string password) => password.Length is >= ShortestPassword and <= LongestPassword
        ? Hasher.HashPassword("", password)
        : throw new BadInputException($"The password has {password.Length} characters; it needs {ShortestPassword} to {LongestPassword}.");

    private void Change(string name, Func<Account, Account?> change) => Edit(all => all.Any(account => IsNamed(account, name))
        ? [.. all.Select(account => IsNamed(account, name) ? change(account) : account).OfType<Account>()]
        : throw new BadInputException($"{path}: there is no user named {name}. `liftctl user list` shows who there is."));

    private void Edit(Func<Account[], Account[]> edit)
    {
        DataFolder.Edit<Account[]>(path, all => edit(all ?? []));
        lock (gate)
            version = default;
    }
}
