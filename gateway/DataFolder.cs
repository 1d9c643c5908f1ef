using System.Text.Json;
using LiftControl.Core;
using LiftControl.Gateway.Journal;

namespace LiftControl.Gateway;

/// <summary>The folder given to <c>--data</c>, held against a second writer for as long as this lives.</summary>
internal sealed class DataFolder : IDisposable
{
    private readonly FileStream held;

    private DataFolder(string path, FileStream held)
    {
        Path = path;
        this.held = held;
    }

    public string Path { get; }

    public bool HasJournal => File.Exists(JournalFile.In(Path));

    public static DataFolder Claim(string path)
    {
        Create(path);
        string lockFile = System.IO.Path.Combine(path, "gateway.lock");
        try
        {
            return new(path, Lock(lockFile));
        }
        catch (IOException error) when (File.Exists(lockFile))
        {
            throw new BadInputException($"{path}: another gateway is using this folder. Stop that one, or give another folder.", error);
        }
    }

    /// <summary>
    /// Claims a folder for a new simulated lift. An earlier simulated journal is moved into a folder of its own; a real one is refused.
    /// </summary>
    public static DataFolder ClaimForSimulation(string path, TextWriter notices)
    {
        DataFolder folder = Claim(path);
        try
        {
            if (folder.HasJournal)
                notices.WriteLine($"The earlier simulated journal is now in {folder.SetJournalAside()}.");
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <exception cref="BadInputException">The folder cannot be made.</exception>
    public static void Create(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException($"{path}: cannot be used as a folder. {error.Message}", error);
        }
    }

    public void Dispose() => held.Dispose();

    /// <summary>Null if there is no such file.</summary>
    internal static T? Load<T>(string path)
        where T : class
    {
        try
        {
            return File.Exists(path)
                ? JsonSerializer.Deserialize<T>(File.ReadAllText(path), Json.Strict) ?? throw new JsonException("It is null.")
                : null;
        }
        catch (JsonException error)
        {
            throw new BadInputException($"{path}: this file is damaged. Restore it from a copy. {error.Message}", error);
        }
    }

    /// <summary>Changes a file, or makes it, while no other process can. It is written only if it differs.</summary>
    internal static T Edit<T>(string path, Func<T?, T> edit)
        where T : class
    {
        Create(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))!);
        using FileStream turn = WaitForTurn($"{path}.lock");
        T value = edit(Load<T>(path));
        string text = JsonSerializer.Serialize(value, Json.Strict);
        if (!File.Exists(path) || File.ReadAllText(path) != text)
            OutputFile.WriteSecret(path, text);
        return value;
    }

    /// <summary>A folder that only its owner can enter.</summary>
    internal static DirectoryInfo CreatePrivate(string path) => OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(path)
        : Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    private static FileStream WaitForTurn(string lockFile)
    {
        for (int tries = 1; ; tries++)
        {
            try
            {
                return Lock(lockFile);
            }
            catch (IOException) when (tries < 250 && File.Exists(lockFile))
            {
                Thread.Sleep(20);
            }
        }
    }

    // The operating system lets go of the lock however the process ends.
    private static FileStream Lock(string lockFile) => new(lockFile, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);

    private string SetJournalAside()
    {
        JournalReader journal = JournalReader.OpenAfterCrash(Path);
        if (!journal.Simulated && journal.Head().Seq > 0)
            throw new BadInputException($"{Path}: this holds the journal of a real lift. Give a simulation another folder.");
        string aside = Enumerable.Range(1, int.MaxValue).Select(n => System.IO.Path.Combine(Path, $"earlier-{n}"))
            .First(name => !System.IO.Path.Exists(name));
        Directory.CreateDirectory(aside);
        foreach (string file in Directory.GetFiles(Path, $"{JournalFile.Name}*"))
            File.Move(file, System.IO.Path.Combine(aside, System.IO.Path.GetFileName(file)));
        return aside;
    }
}
