// Brings the catalogues in `languages` up to date with the source, and lists what is still to be translated.
// Name a language's code to begin its catalogue: dotnet run --project tests/Catalogues -- fr
using LiftControl.Catalogues;
using LiftControl.Core;
using LiftControl.Testing;

string folder = Repository.PathOf("languages");
try
{
    Catalogue[] catalogues = [.. Catalogue.FilesIn(folder).Union(args.Select(PathOf)).Select(LoadOrBegin)];
    ImmutableArray<SourceMessage> messages = SourceMessages.All();
    ResxFile.WriteEnglish(Path.Combine(folder, Catalogue.EnglishFile), messages);
    foreach (Catalogue catalogue in catalogues)
        Update(catalogue, messages);
    return 0;
}
catch (Exception error) when (error is BadInputException or FormatException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

string PathOf(string code) => Path.Combine(folder, $"Messages.{code}.resx");

static Catalogue LoadOrBegin(string path) =>
    File.Exists(path) ? CatalogueCheck.Load(path) : new Catalogue(Catalogue.CodeOf(path), new Dictionary<string, string>());

void Update(Catalogue catalogue, ImmutableArray<SourceMessage> messages)
{
    const int MostListed = 20;

    // Dropped ones are printed whole, since a reworded message's old translation is most of its new one.
    foreach (string key in CatalogueCheck.Unused(catalogue, messages))
        Console.WriteLine($"{catalogue.Code}: dropped, as no message has it now: {catalogue.Entries[key]}");
    ResxFile.WriteTranslation(PathOf(catalogue.Code), messages, catalogue.Find);

    foreach (Message each in CatalogueCheck.Mismatched(catalogue, messages).Select(found => found.Message))
        Console.WriteLine($"{catalogue.Code}: {each.Key} \"{catalogue.Find(each.Key)}\" must have the holes of \"{each.English}\"");
    Message[] missing = [.. CatalogueCheck.Missing(catalogue, messages).Select(found => found.Message)];
    foreach (Message each in missing.Take(MostListed))
        Console.WriteLine($"{catalogue.Code}: {each.Key} is not translated: {each.English}");
    Console.WriteLine($"{catalogue.Code}: {missing.Length} of {messages.Length} messages are not translated.");
}
