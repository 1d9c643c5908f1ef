using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace LiftControl.Cli.Tests.Manual;

/// <summary>A page of the manual, read as GitHub would show it.</summary>
internal sealed class Page(string path)
{
    private static readonly MarkdownPipeline GitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private static readonly string[] Readmes = ["", "languages", "gateway/Supervisor", "firmware-host/Controller"];

    private readonly MarkdownDocument document = Markdown.Parse(File.ReadAllText(path), GitHub);

    public static IEnumerable<Page> All => Directory.GetFiles(Repository.PathOf("docs"), "*.md")
        .Concat(Directory.GetFiles(Repository.PathOf("hardware"), "*.md"))
        .Concat(Readmes.Select(folder => Repository.PathOf(System.IO.Path.Combine(folder, "README.md"))))
        .Select(file => new Page(file));

    public string Path => path;

    public IEnumerable<string> Links => document.Descendants<LinkInline>().Select(link => link.Url!);

    public IEnumerable<string?> Anchors => document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    /// <summary>What stands between backticks in the text.</summary>
    public IEnumerable<string> Names => document.Descendants<CodeInline>().Select(code => code.Content);

    public IEnumerable<string> ShellLines => document.Descendants<FencedCodeBlock>()
        .Where(block => block.Info == "sh")
        .SelectMany(block => block.Lines.ToString().Replace("\\\n", "", StringComparison.Ordinal).Split('\n'));
}
