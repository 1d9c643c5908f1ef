using LiftControl.Core;
using Microsoft.AspNetCore.Http;

namespace LiftControl.Dashboard.Words;

/// <summary>The language of a request: <c>?lang=</c>, else this browser's last choice, else its own language.</summary>
internal static class LanguageChoice
{
    private const string Key = "lang";

    public static string Say(this Language language, string en, string zh) => language == Language.Chinese ? zh : en;

    public static string Code(this Language language) => language.Say("en", "zh");

    public static string HtmlCode(this Language language) => language.Say("en", "zh-Hans");

    public static Language Of(HttpRequest request)
    {
        string code = request.Query[Key].FirstOrDefault() ?? request.Cookies[Key] ?? request.Headers.AcceptLanguage.ToString();
        return code.StartsWith("zh", StringComparison.OrdinalIgnoreCase) ? Language.Chinese : Language.English;
    }

    public static void Remember(HttpContext http)
    {
        if (http.Request.Query.ContainsKey(Key))
            http.Response.Cookies.Append(Key, Of(http.Request).Code(), new() { MaxAge = TimeSpan.FromDays(365) });
    }
}
