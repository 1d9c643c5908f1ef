using LiftControl.Core;
using LiftControl.Core.Input;

namespace LiftControl.Catalogues;

/// <summary>The ways in which a catalogue can disagree with the source.</summary>
internal static class CatalogueCheck
{
    public static Catalogue Load(string path)
    {
        using FileStream stream = InputFile.Open(path);
        return Catalogue.Read(stream, path);
    }

    public static IEnumerable<SourceMessage> Missing(Catalogue catalogue, IEnumerable<SourceMessage> messages) =>
        messages.Where(each => catalogue.Find(each.Message.Key) is null);

    public static IEnumerable<string> Unused(Catalogue catalogue, IEnumerable<SourceMessage> messages) =>
        catalogue.Entries.Keys.Except(messages.Select(each => each.Message.Key));

    /// <summary>Translated with other holes than the English has.</summary>
    public static IEnumerable<SourceMessage> Mismatched(Catalogue catalogue, IEnumerable<SourceMessage> messages) =>
        messages.Where(each => catalogue.Find(each.Message.Key) is { } translation && !each.Message.Fits(translation));
}
