// Brings the catalogues in `languages` up to date with the source, and lists what is still to be translated.
// Name a language's code to begin its catalogue: dotnet run --project tests/Catalogues -- fr
using System.Text.RegularExpressions;
using LiftControl.Catalogues;
using LiftControl.Core;
using LiftControl.Testing;

if (args.FirstOrDefault(code => code == "en" || !Regex.IsMatch(code, "^[a-z]{2,3}(-[A-Za-z0-9]{2,8})?$")) is { } wrong)
{
    Console.Error.WriteLine($"\"{wrong}\" is no code of a language to translate into. Give one such as fr or pt-BR.");
    return 2;
}

string folder = Repository.PathOf("languages");
IEnumerable<string> begun = args.Select(code => Path.Combine(folder, $"Messages.{code}.resx"));
try
{
    ImmutableArray<SourceMessage> messages = SourceMessages.All();
    ResxFile.WriteEnglish(Path.Combine(folder, "Messages.resx"), messages);
    foreach (string path in Directory.GetFiles(folder, Catalogue.FilePattern).Union(begun))
        Update(path, messages);
    return 0;
}
catch (Exception error) when (error is BadInputException or FormatException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

static void Update(string path, ImmutableArray<SourceMessage> messages)
{
    const int MostListed = 20;
    Catalogue catalogue = File.Exists(path) ? CatalogueCheck.Load(path) : new(Catalogue.CodeOf(path), new Dictionary<string, string>());

    // Dropped ones are printed whole, since a reworded message's old translation is most of its new one.
    foreach (string key in CatalogueCheck.Unused(catalogue, messages))
        Console.WriteLine($"{catalogue.Code}: dropped, as no message has it now: {catalogue.Entries[key]}");
    ResxFile.WriteTranslation(path, messages, catalogue.Find);

    SourceMessage[] open = [.. CatalogueCheck.Mismatched(catalogue, messages), .. CatalogueCheck.Missing(catalogue, messages)];
    foreach (SourceMessage each in open.Take(MostListed))
        Console.WriteLine($"{catalogue.Code}: {each.Message.Key} {each.Message.English}");
    Console.WriteLine($"{Path.GetFileName(path)}: {open.Length} of {messages.Length} messages are missing, or lack their English's holes.");
}
