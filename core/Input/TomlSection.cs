namespace LiftControl.Core.Input;

/// <summary>
/// A table of a TOML file, read strictly. Call <see cref="Only"/> first, so that a misspelt key is not reported as a missing one:
/// <c>root["grid"].Table().Only("overhang_m")["overhang_m"].Number(Allowed.Between(0, 6))</c>.
/// </summary>
internal sealed class TomlSection
{
    private readonly int line;

    public TomlSection(string file, string path, int line)
    {
        File = file;
        Path = path;
        this.line = line;
    }

    public string File { get; }

    /// <summary>Empty for the top of the file.</summary>
    public string Path { get; }

    public IEnumerable<string> Keys => Values.Keys;

    public OrderedDictionary<string, TomlValue> Values { get; } = new(StringComparer.Ordinal);

    /// <summary>A key that must be there.</summary>
    public TomlValue this[string key] => Optional(key) ?? throw Error(Path.Length == 0
        ? Phrase.Of($"{PathOf(key)} is missing. Add it.")
        : Phrase.Of($"{PathOf(key)} is missing. Add it to this table."));

    public static TomlSection Parse(string text, string name) => TomlTree.Parse(text, name);

    public static TomlSection Load(string path)
    {
        using FileStream stream = InputFile.Open(path);
        return Parse(InputFile.ReadText(stream, path), path);
    }

    /// <summary>Refuses any key but these, and suggests the nearest.</summary>
    public TomlSection Only(params string[] known)
    {
        foreach ((string key, TomlValue value) in Values)
        {
            if (!known.Contains(key))
                throw value.Error(Phrase.Of(
                    $"is not a known key. Did you mean {Spelling.Nearest(key, known)}? Allowed here: {string.Join(", ", known)}."));
        }

        return this;
    }

    public bool Has(string key) => Values.ContainsKey(key);

    public TomlValue? Optional(string key) => Values.GetValueOrDefault(key);

    /// <summary>A table that may be left out, and then reads as an empty one.</summary>
    public TomlSection OptionalTable(string key) => Optional(key)?.Table() ?? new(File, PathOf(key), line);

    /// <summary>The entries headed <c>[[key]]</c>; none if there are none.</summary>
    public IReadOnlyList<TomlSection> Tables(string key) => Optional(key) switch
    {
        null => [],
        { IsList: true } entries => [.. entries.List().Select(entry => entry.Table())],
        TomlValue other => throw other.Expected(Phrase.Of($"a list of tables, each headed [[{PathOf(key)}]]")),
    };

    /// <summary>An error about the table as a whole, at the line of its heading.</summary>
    public BadInputException Error(Phrase sentence) =>
        BadInputException.Of(line == 0 ? Phrase.Of($"{File}: {sentence}") : Phrase.Of($"{File}, line {line}: {sentence}"));

    public string PathOf(string key) => (Path.Length == 0 ? "" : Path + ".") + Spelling.Shorten(key);
}
