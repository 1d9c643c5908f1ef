using System.Reflection;
using LiftControl.Core.Input;

namespace LiftControl.Core;

/// <summary>A language that the product speaks. Those without a name here follow in number: see <see cref="Languages.All"/>.</summary>
public enum Language
{
    English,
    Chinese,
}

/// <summary>
/// English, and a language for each catalogue: those of the <c>languages</c> folder, which are built in, and any in the folder that
/// <see cref="FolderVariable"/> names.
/// </summary>
public static class Languages
{
    public const string FolderVariable = "LIFTCONTROL_LANGUAGES";

    private const string EnglishCode = "en";
    private const string ChineseCode = "zh";

    /// <summary>Language 1 comes first.</summary>
    private static readonly Lazy<ImmutableArray<Catalogue>> Catalogues = new(Load);

    /// <summary>A program asks for this as it starts, so that a catalogue that cannot be read is found then.</summary>
    /// <exception cref="BadInputException">The folder, or a catalogue in it, cannot be read.</exception>
    public static IEnumerable<Language> All => Enumerable.Range(0, 1 + Catalogues.Value.Length).Select(number => (Language)number);

    internal static IEnumerable<Language> Further => All.Where(language => language > Language.Chinese);

    /// <summary>As <c>--lang</c> and <c>?lang=</c> take it.</summary>
    public static string Code(this Language language) => CatalogueOf(language)?.Code ?? EnglishCode;

    /// <summary>The language of a tag such as "zh" or "zh-CN"; null if there is no catalogue for it.</summary>
    public static Language? Find(string tag) => All
        .Where(language => $"{tag.Replace('_', '-')}-".StartsWith($"{language.Code()}-", StringComparison.OrdinalIgnoreCase))
        .OrderByDescending(language => language.Code().Length)
        .Select(language => (Language?)language)
        .FirstOrDefault();

    internal static Catalogue? CatalogueOf(Language language) => Catalogues.Value.ElementAtOrDefault((int)language - 1);

    /// <summary>A catalogue in the folder takes the place of a built-in one of the same language.</summary>
    private static ImmutableArray<Catalogue> Load() =>
    [
        .. FromFolder().Concat(BuiltIn())
            .DistinctBy(catalogue => catalogue.Code)
            .OrderBy(catalogue => catalogue.Code != ChineseCode)
            .ThenBy(catalogue => catalogue.Code, StringComparer.Ordinal),
    ];

    private static IEnumerable<Catalogue> BuiltIn()
    {
        Assembly core = typeof(Languages).Assembly;
        foreach (string name in core.GetManifestResourceNames())
        {
            using Stream stream = core.GetManifestResourceStream(name)!;
            yield return Catalogue.Read(stream, name);
        }
    }

    private static IEnumerable<Catalogue> FromFolder()
    {
        if (Environment.GetEnvironmentVariable(FolderVariable) is not { Length: > 0 } folder)
            yield break;
        if (!Directory.Exists(folder))
            throw new BadInputException($"{FolderVariable} is {folder}, which is no folder. Name the catalogues' folder, or unset it.");
        foreach (string path in Catalogue.FilesIn(folder))
        {
            using FileStream stream = InputFile.Open(path);
            yield return Catalogue.Read(stream, path);
        }
    }
}
