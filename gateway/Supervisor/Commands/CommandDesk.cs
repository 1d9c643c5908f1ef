using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>Carries out the commands that move or stop something. Each returns why it was refused, or null.</summary>
internal sealed class CommandDesk(LiftingUnit unit, Sequencer sequencer, Interlocks interlocks, PermitIssuer permits)
{
    /// <summary>29 CFR 1926.705(j).</summary>
    private const int OshaManualJacks = 14;

    private readonly EntryDesk entries = new(unit, sequencer, interlocks);

    private LevelDesk Levels => field ??= new(unit, sequencer, entries);

    public string? AcknowledgedBy { get; private set; }

    public Phrase? Execute(Command command, string by) => command switch
    {
        Command.Start => interlocks.Start() ?? Do(sequencer.Start),
        Command.Stop => Do(sequencer.Runner.Stop),
        Command.Reset => interlocks.Reset() ?? Do(Reset),
        Command.Acknowledge => unit.Guard.Latch.Tripped ? Do(() => AcknowledgedBy ??= by) : new("There is no alarm.", "当前没有报警。"),
        Command.Nudge nudge => interlocks.Nudge() ?? entries.WithColumn(nudge.Column, Nudge),
        Command.FailNudge fail => sequencer.Stage is TrialStage ? entries.WithColumn(fail.Column, FailNudge) : interlocks.Nudge(),
        Command.Jog jog => interlocks.ByHand() ?? Jog(jog),
        Command.HoldJog => sequencer.Runner.Move is JogMove { Lapsed: false } held ? Do(held.Hold) : new("No jog is running.", "当前没有点动。"),
        Command.EndJog => sequencer.Runner.Move is JogMove ? Do(sequencer.Runner.Stop) : null,
        Command.Level => interlocks.ByHand() ?? Do(() => sequencer.Runner.Start(new RelevelMove(unit))),
        Command.LowerBack => interlocks.LowerBack() ?? Do(LowerBack),
        Command.LiftClear => interlocks.LiftClear() ?? Do(LiftClear),
        Command.Confirm confirm => entries.Confirm(confirm, by),
        Command.EnterHoles holes => interlocks.EnterHoles() ?? entries.EnterHoles(holes),
        Command.EnterReading reading => entries.EnterReading(reading, by),
        Command.EnterRise rise =>
            interlocks.EnterRise() ?? entries.WithColumn(rise.Column, column => Levels.EnterRise(column, rise.RiseMm)),
        Command.EnterLevels levels => interlocks.EnterLevels() ?? Levels.EnterLevels(levels),
        Command.EnterSinking sinking => interlocks.Rigged() ?? Levels.EnterSinking(sinking),
        Command.WeighAgain weigh => interlocks.WeighAgain() ?? WeighAgain(weigh.Reason),
        _ => new("There is no such command.", "没有这条指令。"),
    };

    private static Phrase? Do(Action action)
    {
        action();
        return null;
    }

    private void Reset()
    {
        if (!unit.Guard.Reset())
            return;
        permits.AskForReset();

        // Nobody was watching the draw-wires meanwhile, so a nudge that was not yet confirmed is made again.
        (sequencer.Stage as TrialStage)?.Await(-1);
        (unit.State.Recovering, AcknowledgedBy) = (unit.State.Stroke is not null, null);
    }

    private Phrase? Nudge(int column)
    {
        TrialStage trial = (TrialStage)sequencer.Stage!;
        trial.Await(-1);
        return Do(() => sequencer.Runner.Start(new NudgeMove(unit, trial, column)));
    }

    private Phrase? FailNudge(int column)
    {
        unit.State.Confirmed.RemoveAll(done => done.Chore == Chore.Nudged && done.Column == unit.IdOf(column));
        ((TrialStage)sequencer.Stage!).Await(-1);
        return Do(() => unit.Guard.Raise(new(new(Cause.TrialFailed), column)));
    }

    private Phrase? Jog(Command.Jog jog)
    {
        if (jog is not { Direction: Direction.Up or Direction.Down, Columns.Count: > 0 })
            return new("A jog needs at least one column, and up or down.", "点动须选定至少一根柱及方向。");
        if (entries.Unknown(jog.Columns) is { } unknown)
            return unknown;

        int[] columns = [.. jog.Columns.Select(unit.IndexOf).Distinct()];
        if (unit.Site.Osha && columns.Length > OshaManualJacks)
            return new($"At most {OshaManualJacks} jacks may be moved by hand (29 CFR 1926.705(j)).",
                $"手动操作最多 {OshaManualJacks} 台提升机（29 CFR 1926.705(j)）。");

        JogMove move = new(unit, columns, jog.Direction);
        if (move.Blocked is not { } id)
            return Do(() => sequencer.Runner.Start(move));
        return unit.State.Recovering
            ? new($"After a trip only moves that reduce the difference are allowed, and moving {id} that way would not.",
                $"跳停后只允许减小差异的操作，{id} 朝该方向移动不能减小差异。")
            : new($"{id} is at the end of its travel that way.", $"{id} 在该方向已到行程终点。");
    }

    private Phrase? WeighAgain(string? reason)
    {
        const int Longest = Command.WeighAgain.LongestReason;
        if (string.IsNullOrWhiteSpace(reason) || reason.Length > Longest)
            return new($"Say why the loads have changed, in at most {Longest} characters.", $"请说明荷载变化的原因，不超过 {Longest} 字。");
        sequencer.WeighAgain();
        return Do(sequencer.Start);
    }

    private void LowerBack()
    {
        unit.State.Stroke!.Returning = true;
        sequencer.Divert(Phase.Lower);
    }

    private void LiftClear()
    {
        unit.State.Stroke!.RestMm = [.. unit.Shape.RiseMm];
        sequencer.Divert(Phase.Preload);
    }
}
