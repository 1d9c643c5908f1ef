using LiftControl.Core;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Supervision;

/// <summary>Says why each kind of command would be refused now; null allows it. Commands and screens both ask here.</summary>
internal sealed class Interlocks(LiftingUnit unit, Sequencer sequencer)
{
    public bool JournalWritable { get; set; } = true;

    private LiftState State => unit.State;

    private bool Wedged => State.WhoDid(Chore.Wedged) is not null;

    /// <summary>The phase's chores, and those that the slab's situation adds.</summary>
    public IEnumerable<Duty> Duties()
    {
        if (sequencer.Runner.Move is null && !unit.Guard.Latch.Tripped && State.Phase is not (Phase.Survey or Phase.Release)
            && unit.Standstill.Change() is not null)
            yield return new(Chore.PositionChecked);
        foreach (Duty duty in (sequencer.Stage as CrewStage)?.Duties() ?? [])
            yield return duty;
        if (State.Stroke is { PinsIn: true } && sequencer.HangsFree && sequencer.Runner.Move is null)
            yield return new(Chore.PinsOut, Optional: true);
        if (Wedged)
            yield return new(Chore.WedgesOut, Optional: true);
    }

    public Phrase? Start()
    {
        if (AnyMove() is { } reason)
            return reason;
        if (sequencer.Stage is not Move)
            return sequencer.Stage is null ? new("The programme is done.", "提升程序已全部完成。") : new("The crew's work comes first.", "须先完成现场工作。");
        if (sequencer.Stage is Move { Direction: Direction.Up } && LevelsFirst() is { } wanted)
            return wanted;
        if (!JournalWritable && State is { Phase: Phase.Preload, Stroke.BaselineKn: null })
            return new("The journal cannot be written, so no new lift may start. Free some space on the gateway's disk.",
                "日志无法写入，不能开始新的提升。请清理网关磁盘空间。");
        return unit.Guard.Shape.OutOfStep && ByHand() is null
            ? new($"The slab is {unit.Shape.WorstMm:0.0} mm out of step.", $"提升差异已达 {unit.Shape.WorstMm:0.0} mm。")
            : null;
    }

    public Phrase? Reset() =>
        !unit.Guard.Latch.Tripped ? new("Nothing is tripped.", "当前没有跳停。")
        : unit.Guard.Standing is { } trip ? new Phrase("The cause has not gone.", "跳停原因尚未消除。").Then(TripWording.Of(trip, unit).Text())
        : null;

    /// <summary>Jogging and levelling.</summary>
    public Phrase? ByHand()
    {
        bool lifted = sequencer.HangsFree || State.Phase is Phase.Level or Phase.LiftClear or Phase.SetDown;
        bool allCarry = Enumerable.Range(0, unit.Links.Count).All(column => !unit.IsSlack(column));
        return AnyMove() ?? (lifted && allCarry && State.Stroke is { Formed: 1 }
            ? null
            : new("Only a slab that hangs on all its rods can be moved by hand.", "只有全部吊杆均受力的悬挂板才能手动调整。"));
    }

    public Phrase? LowerBack() =>
        ByHand() ?? (State.Stroke is { PinsIn: true }
            ? new("This stroke's pins are under the slab. Confirm that they are out.", "本行程的承重销仍在板下。请确认已全部抽出。") : null);

    public Phrase? LiftClear()
    {
        if (AnyMove(checkPosition: State.Phase is not (Phase.Survey or Phase.Release)) is { } reason)
            return reason;
        if (State is not { Phase: Phase.SetDown or Phase.Survey or Phase.Release, Stroke.Returning: false })
            return new("The slab is not being set down on this stroke's pins.", "板当前并非搁置在本行程的承重销上。");
        return Wedged ? new("The slab is wedged to its columns. Confirm that the wedges are out.", "板已与柱楔紧。请确认楔块已全部拆除。") : null;
    }

    public Phrase? Nudge() =>
        AnyMove()
            ?? (sequencer.Stage is TrialStage ? null : new("Columns are nudged in the trial before the first lift.", "点动试运转只在首次提升前进行。"));

    public Phrase? EnterHoles() =>
        unit.Step is not LiftStep ? new("This step has no rest holes.", "本步没有停歇孔。")
        : State.Phase is Phase.SetDown or Phase.Survey or Phase.Release
            ? new("The pins are confirmed. Lift clear to change them.", "承重销已确认。如需更改，请先重新提起。")
        : null;

    public Phrase? EnterRise() => State.Stroke is not null && unit.Guard.Latch.Tripped
        ? null
        : new("A measured rise is taken only while a rigged slab stands tripped.", "只有挂板跳停时才能录入实测提升高度。");

    public Phrase? Rigged() => State.Stroke is null ? new("No slab is rigged.", "当前没有挂板。") : null;

    public Phrase? EnterLevels() =>
        Rigged() ?? (sequencer.Runner.Move is null ? null : new("Levels are taken only while the slab stands still.", "只有板静止时才能录入水准读数。"));

    public Phrase? WeighAgain() => AnyMove() ?? LevelsFirst()
        ?? (State.Phase == Phase.Lift ? null : new("Only a slab that stands in mid-travel is weighed again.", "只有提升途中停下的板才能重新称重。"));

    /// <summary>
    /// The check that forbids moving, if one does. Parts that are too coarse forbid a new lift, and never strand a slab that is
    /// already on its way.
    /// </summary>
    public Finding? FailedCheck()
    {
        bool underWay = State.Stroke is { Preloaded: true };
        return unit.Check.Findings.TakeWhile(finding => finding.Severity == Severity.Fail)
            .FirstOrDefault(finding => !underWay || !unit.Check.PartFindings.Contains(finding));
    }

    private Phrase? LevelsFirst() => unit.WantsLevels ? new("Levels are wanted first.", "须先录入水准读数。") : null;

    /// <summary>What every move needs.</summary>
    private Phrase? AnyMove(bool checkPosition = true)
    {
        if (FailedCheck() is { } failed)
            return new Phrase($"The site fails its checks (clause {failed.Clause}).", $"提升前验算未通过（第 {failed.Clause} 条）。")
                .Then(failed.Message);
        if (unit.Guard.Latch.Tripped)
            return new("The lift is tripped.", "系统已跳停。");
        if (sequencer.Runner.Move is not null)
            return sequencer.Manual ? new("A move by hand is running.", "手动操作正在进行。") : new("An automatic move is running.", "自动运行正在进行。");
        if (unit.Links.CountStale(unit.NowMs) > 0)
            return new("Not every column is answering.", "有柱未及时应答。");
        return checkPosition ? unit.Standstill.Change() : null;
    }
}
