namespace LiftControl.Core.Input;

/// <summary>Opens users' files and holds them to one size limit.</summary>
public static class InputFile
{
    public const int MaxBytes = 20 * 1024 * 1024;

    public static FileStream Open(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw BadInputException.Of(Phrase.Of("The file name is empty. Give the path of a file."));
        if (Directory.Exists(path))
            throw BadInputException.Of(Phrase.Of($"{path}: this is a folder. Give the path of a file."));
        try
        {
            // A spreadsheet may still have the file open.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw BadInputException.Of(Phrase.Of($"{path}: no such file. Check the name and the folder."), error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw BadInputException.Of(Phrase.Of($"{path}: cannot be read. {error.Message}"), error);
        }
    }

    /// <summary>The whole stream. One that cannot tell its length is read no further than the limit.</summary>
    internal static byte[] ReadAll(Stream stream, string name)
    {
        if (stream.CanSeek && stream.Length - stream.Position > MaxBytes)
            throw TooLarge(name);
        using MemoryStream bytes = new();
        byte[] buffer = new byte[64 * 1024];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (bytes.Length + count > MaxBytes)
                throw TooLarge(name);
            bytes.Write(buffer, 0, count);
        }

        return bytes.ToArray();
    }

    public static string ReadText(Stream stream, string name) => TextDecoding.Decode(ReadAll(stream, name), name);

    internal static BadInputException TooLarge(string name) =>
        BadInputException.Of(Phrase.Of($"{name}: the file is larger than the limit of 20 MB. Check that it is the right file."));
}
