using LiftControl.Core;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Dashboard.Words;

/// <summary>The language of a request: <c>?lang=</c>, else this browser's last choice, else its own language.</summary>
internal static class LanguageChoice
{
    private const string Key = "lang";

    public static string HtmlCode(this Language language) => Phrase.Of("en", context: "this language's tag in HTML").In(language);

    public static string OwnName(this Language language) => Phrase.Of("English", context: "this language's own name").In(language);

    public static string OwnShortName(this Language language) =>
        Phrase.Of("EN", context: "this language's own name, short enough for a button").In(language);

    public static IEnumerable<Language> Others(this Language language) => Languages.All.Where(other => other != language);

    public static Language Of(HttpRequest request)
    {
        string tags = request.Query[Key].FirstOrDefault() ?? request.Cookies[Key] ?? request.Headers.AcceptLanguage.ToString();
        return Languages.Find(tags.Split(',', ';')[0].Trim()) ?? Language.English;
    }

    public static void Remember(HttpContext http)
    {
        if (http.Request.Query.ContainsKey(Key))
            http.Response.Cookies.Append(Key, Of(http.Request).Code(), new() { MaxAge = TimeSpan.FromDays(365) });
    }
}
