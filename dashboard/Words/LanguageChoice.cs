using LiftControl.Core;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Dashboard.Words;

/// <summary>The language of a request: <c>?lang=</c>, else this browser's last choice, else the first of its own that there is.</summary>
internal static class LanguageChoice
{
    private const string Key = "lang";

    public static string HtmlCode(this Language language) => language.OwnOrCode(Phrase.Of("en", context: "this language's tag in HTML"));

    public static string OwnName(this Language language) => language.OwnOrCode(Phrase.Of("English", context: "this language's own name"));

    public static string OwnShortName(this Language language) =>
        language.OwnOrCode(Phrase.Of("EN", context: "this language's own name, short enough for a button"));

    public static IEnumerable<Language> Others(this Language language) => Languages.All.Where(other => other != language);

    public static Language Of(HttpRequest request)
    {
        string tags = request.Query[Key].FirstOrDefault() ?? request.Cookies[Key] ?? request.Headers.AcceptLanguage.ToString();
        return tags.Split(',').Select(tag => Languages.Find(tag.Split(';')[0].Trim())).FirstOrDefault(found => found is not null)
            ?? Language.English;
    }

    public static void Remember(HttpContext http)
    {
        if (http.Request.Query.ContainsKey(Key))
            http.Response.Cookies.Append(Key, Of(http.Request).Code(), new() { MaxAge = TimeSpan.FromDays(365) });
    }

    /// <summary>A catalogue that has not yet named its language must not call it English.</summary>
    private static string OwnOrCode(this Language language, Phrase name) =>
        language != Language.English && name.In(language) == name.En ? language.Code() : name.In(language);
}
