using LiftControl.Core;
using LiftControl.Core.Standards;

namespace LiftControl.Dashboard.Words;

/// <summary>How results are worded. A table that judges its rows gives the result in its last column.</summary>
internal static class Verdicts
{
    public static Phrase Of(bool within) => (within ? Severity.Pass : Severity.Fail).Words();

    public static bool Fails(this ImmutableArray<Phrase> row) => row[^1] == Of(within: false);

    public static Phrase WithRemedy(this Finding finding) =>
        finding.Remedy is { } remedy ? finding.Message.Then(remedy) : finding.Message;
}
