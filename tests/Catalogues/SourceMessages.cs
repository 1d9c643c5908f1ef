using System.Text;
using System.Text.RegularExpressions;
using LiftControl.Core;
using LiftControl.Testing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LiftControl.Catalogues;

/// <summary>A message as the source has it. Its holes hold their own source text, which tells a translator what they are.</summary>
/// <param name="File">The first that has it.</param>
internal sealed record SourceMessage(Message Message, string File);

/// <summary>Finds every message in the product's source: each <c>Phrase.Of("…")</c>, and each <c>T("…")</c> of a page.</summary>
internal static partial class SourceMessages
{
    private static readonly string[] Folders = ["core", "gateway", "dashboard", "simulator", "firmware-host", "cli"];

    /// <summary>As paths from the top of the checkout.</summary>
    public static IEnumerable<string> Files => Folders
        .SelectMany(folder => Directory.EnumerateFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories))
        .Where(path => Path.GetExtension(path) is ".cs" or ".razor" or ".js" or ".css" or ".toml")
        .Select(path => Path.GetRelativePath(Repository.PathOf(""), path).Replace('\\', '/'))
        .Order(StringComparer.Ordinal);

    /// <summary>In the order of the source, but for those that name the language, which come first.</summary>
    public static ImmutableArray<SourceMessage> All() =>
    [
        .. Files.SelectMany(file => In(File.ReadAllText(Repository.PathOf(file))).Select(message => new SourceMessage(message, file)))
            .DistinctBy(found => found.Message.Key)
            .OrderBy(found => found.Message.Context?.StartsWith("this language's", StringComparison.Ordinal) != true),
    ];

    /// <summary>Pages are not C#, so each call is found by its look, and only its arguments are parsed.</summary>
    public static IEnumerable<Message> In(string source) => Call().Matches(source).Select(call =>
    {
        ArgumentListSyntax list = SyntaxFactory.ParseArgumentList(source, call.Index + call.Length, consumeFullText: false);
        StringBuilder english = new();
        List<object> holes = [];
        Append(list.Arguments[0].Expression, english, holes);
        string? context = (list.Arguments.ElementAtOrDefault(1)?.Expression as LiteralExpressionSyntax)?.Token.ValueText;
        return new Message(english.ToString(), context, holes);
    });

    /// <summary>It numbers the holes as <see cref="MessageBuilder"/> does.</summary>
    private static void Append(CSharpSyntaxNode piece, StringBuilder english, List<object> holes)
    {
        switch (piece)
        {
            case BinaryExpressionSyntax sum:
                Append(sum.Left, english, holes);
                Append(sum.Right, english, holes);
                break;
            case LiteralExpressionSyntax literal:
                english.Append(literal.Token.ValueText);
                break;
            case InterpolatedStringExpressionSyntax interpolated:
                foreach (InterpolatedStringContentSyntax content in interpolated.Contents)
                    Append(content, english, holes);
                break;
            case InterpolatedStringTextSyntax text:
                english.Append(text.TextToken.ValueText.Replace("{{", "{", StringComparison.Ordinal)
                    .Replace("}}", "}", StringComparison.Ordinal));
                break;
            case InterpolationSyntax hole:
                string source = $"{WithoutBrackets(hole.Expression)}{hole.FormatClause}";
                if (!holes.Contains(source))
                    holes.Add(source);
                english.Append('{').Append(holes.IndexOf(source)).Append('}');
                break;
            default:
                throw new FormatException($"A message is written out whole, with anything else in a hole. This is neither: {piece}");
        }
    }

    private static ExpressionSyntax WithoutBrackets(ExpressionSyntax expression) =>
        expression is ParenthesizedExpressionSyntax bracketed ? WithoutBrackets(bracketed.Expression) : expression;

    [GeneratedRegex("""(?<!^ *///.*)(?:\bPhrase\.Of|(?<![\w.])T)(?=\(\s*\$?")""", RegexOptions.Multiline)]
    private static partial Regex Call();
}
