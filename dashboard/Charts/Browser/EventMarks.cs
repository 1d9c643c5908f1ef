using LiftControl.Core;
using LiftControl.Dashboard.Words;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Charts;

/// <summary>What a mark stands for, the weightiest first.</summary>
internal enum MarkKind
{
    Trip,
    Warning,
    Reset,
    Stop,
    Start,
    Phase,
}

/// <summary>An event under the charts.</summary>
/// <param name="Label">Short enough to stand beside the mark. Only a phase has one.</param>
internal sealed record EventMark(DateTimeOffset Time, MarkKind Kind, Phrase Words, string? By, Phrase? Label);

/// <summary>The journal's events that get a mark. It reads each event once, and is for one thread at a time.</summary>
internal sealed class EventMarks
{
    public const int MostShown = 300;

    private const int ReadAtOnce = 1000;

    private readonly List<EventMark> marks = [];
    private long readSeq;

    /// <summary>
    /// Oldest first, from the phase that was under way at the start. If there are too many, the weightiest and then the latest are kept.
    /// </summary>
    public (EventMark[] Shown, int LeftOut) Between(JournalReader journal, DateTimeOffset from, DateTimeOffset to)
    {
        CatchUp(journal);
        int underWay = marks.FindLastIndex(mark => mark.Kind == MarkKind.Phase && mark.Time < from);
        (int Index, EventMark Mark)[] within =
            [.. marks.Index().Where(found => found.Index == underWay || (found.Item.Time >= from && found.Item.Time <= to))];
        EventMark[] shown = [.. within.OrderBy(found => found.Mark.Kind).ThenByDescending(found => found.Index).Take(MostShown)
            .OrderBy(found => found.Index).Select(found => found.Mark)];
        return (shown, within.Length - shown.Length);
    }

    private static MarkKind? KindOf(LiftEvent happened) => happened switch
    {
        LiftEvent.Tripped => MarkKind.Trip,
        LiftEvent.Warned => MarkKind.Warning,
        LiftEvent.PhaseBegan => MarkKind.Phase,
        LiftEvent.Commanded { Reply.Accepted: true, Command: Command.Reset } => MarkKind.Reset,
        LiftEvent.Commanded { Reply.Accepted: true, Command: Command.Stop } => MarkKind.Stop,
        LiftEvent.Commanded { Reply.Accepted: true } commanded when commanded.Command.Moves() => MarkKind.Start,
        _ => null,
    };

    private void CatchUp(JournalReader journal)
    {
        while (journal.Events(readSeq, ReadAtOnce) is [.., { } newest] batch)
        {
            foreach (JournalEvent found in batch)
                Add(found);
            readSeq = newest.Seq;
        }
    }

    private void Add(JournalEvent found)
    {
        if (found.Entry is not Entry.Lift { Event: LiftEvent happened } || EventWords.Of(found.Entry) is not { } words)
            return;
        if (KindOf(happened) is { } kind)
        {
            Phrase? label = happened is LiftEvent.PhaseBegan began ? Terms.Of(began.Phase) : null;
            marks.Add(new(found.Time, kind, words, found.Entry.Author(), label));
        }
        else if (happened is LiftEvent.CauseFound && marks.FindLastIndex(mark => mark.Kind == MarkKind.Trip) is >= 0 and int trip)
        {
            // One trip is one mark.
            marks[trip] = marks[trip] with { Words = marks[trip].Words.Then(words) };
        }
    }
}
