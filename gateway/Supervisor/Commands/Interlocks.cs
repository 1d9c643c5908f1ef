using LiftControl.Core;
using LiftControl.Core.Protocol;
using LiftControl.Core.Standards;

namespace LiftControl.Supervision;

/// <summary>
/// Says why a command would be refused now; null allows it. The <see cref="CommandTable"/> answers for the state, and this adds what
/// depends on readings and confirmations. Commands and screens both ask here.
/// </summary>
internal sealed class Interlocks(LiftingUnit unit, Sequencer sequencer)
{
    public bool JournalWritable { get; set; } = true;

    private LiftState State => unit.State;

    /// <summary>It looks at the kind of command only, and not at its figures.</summary>
    public Phrase? Against(Command command) =>
        CommandTable.Refusal(command, sequencer.Position, sequencer.Motors, sequencer.Manual) ?? command switch
        {
            Command.Start => Start(),
            Command.Reset => Reset(),
            Command.Jog => ByHand() ?? AllCarry(),
            Command.Level => ByHand() ?? AgainstLifting(),
            Command.Relieve => AnyMove(),
            Command.LowerBack => LowerBack(),
            Command.LiftClear => LiftClear(),
            Command.WeighAgain => WeighAgain(),
            Command.Nudge => AgainstLifting() ?? AnyMove() ?? RodsOff(),
            Command.Unrig => Unrig(),
            Command.TakeOver => AllAnswer(),
            Command.EnterHoles => EnterHoles(),
            Command.EnterRise when sequencer.Motors != Motors.Tripped && unit.SuspectColumn is null =>
                new("A taped rise is taken only while the slab stands tripped.", "只有挂板跳停时才能录入钢尺实测的提升高度。"),
            _ => null,
        };

    public bool Allows(Command command) => Against(command) is null;

    /// <summary>What forbids lifting the slab on. None of it forbids bringing the slab to rest.</summary>
    public Phrase? AgainstLifting()
    {
        if (FailedCheck() is { } failed)
            return new Phrase($"The site fails its checks (clause {failed.Clause}).", $"提升前验算未通过（第 {failed.Clause} 条）。")
                .Then(failed.Message);
        if (unit.Guard.Surroundings.Excess is { } excess)
            return TripWording.Of(excess, unit).Message;
        if (unit.Recovery.Escalated is not null)
        {
            return new(
                $"The same trip has stopped this stroke {Recovery.MostStrikes} times. It is lifted no further until an engineer agrees.",
                $"本行程已因同一原因跳停 {Recovery.MostStrikes} 次。未经工程师同意不得继续提升。");
        }

        return !JournalWritable && State is { Phase: Phase.Preload, Stroke.BaselineKn: null }
            ? new("The journal cannot be written, so no new lift may start. Free some space on the gateway's disk.",
                "日志无法写入，不能开始新的提升。请清理网关磁盘空间。")
            : null;
    }

    /// <summary>Parts that are too coarse forbid a new lift, and do not hold up a slab that is already on its way.</summary>
    public Finding? FailedCheck()
    {
        bool underWay = State.Stroke is { Preloaded: true };
        return unit.Check.Findings.TakeWhile(finding => finding.Severity == Severity.Fail)
            .FirstOrDefault(finding => !underWay || !unit.Check.PartFindings.Contains(finding));
    }

    private Phrase? Start()
    {
        if ((sequencer.WouldLift || State.Stroke is null ? AgainstLifting() : null) is { } forbidden)
            return forbidden;
        if (AnyMove() is { } reason)
            return reason;
        if (sequencer.Stage is not Move move)
            return sequencer.Stage is null ? new("The programme is done.", "提升程序已全部完成。") : new("The crew's work comes first.", "须先完成现场工作。");
        if (move.WaitsForLevels && LevelsFirst() is { } wanted)
            return wanted;
        if (move.Direction == Direction.Down)
            return State.Stroke is { Returning: true } ? PinsOut() : null;
        return unit.Guard.Shape.OutOfStep && Allows(new Command.Level())
            ? new($"The slab is {unit.Shape.WorstMm:0.0} mm out of step.", $"提升差异已达 {unit.Shape.WorstMm:0.0} mm。")
            : null;
    }

    private Phrase? Reset()
    {
        if (unit.Guard.Standing is not { } trip)
            return unit.Journal.HasBegun ? null : AllAnswer();

        // A slab that has lost its support has parted from its screw. That is no fault of the wire.
        Phrase stands = new("The cause has not gone.", "跳停原因尚未消除。");
        bool parted = trip.Cause == Cause.Mismatch && unit.Guard.Latch.First.Kind() == TripKind.Support;
        return parted ? stands : stands.Then(TripWording.Of(trip, unit).Text());
    }

    private Phrase? ByHand() => AnyMove() ?? LevelsFirst()
        ?? (unit.Stroke.Formed == 1 ? null : new("A bowl that is partly undone is not moved by hand.", "盆式曲线未完全形成时不能手动调整。"));

    private Phrase? AllCarry() => Enumerable.Range(0, unit.Links.Count).Any(unit.IsSlack)
        ? new("Only a slab that hangs on all its rods can be moved by hand.", "只有全部吊杆均受力的悬挂板才能手动调整。")
        : null;

    private Phrase? LowerBack() =>
        sequencer.Motors == Motors.Tripped && unit.Guard.Latch.First.Kind() != TripKind.Surroundings
            ? new("The lift is tripped.", "系统已跳停。")
            : AnyMove() ?? PinsOut();

    private Phrase? PinsOut() => unit.Stroke.PinsIn
        ? new("This stroke's pins are under the slab. Confirm that they are out.", "本行程的承重销仍在板下。请确认已全部抽出。")
        : null;

    private Phrase? LiftClear()
    {
        if (State is not { Phase: Phase.SetDown or Phase.Survey or Phase.Release, Stroke.Returning: false })
            return new("The slab is not being set down on this stroke's pins.", "板当前并非搁置在本行程的承重销上。");
        return State.WhoDid(Chore.Wedged) is not null
            ? new("The slab is wedged to its columns. Confirm that the wedges are out.", "板已与柱楔紧。请确认楔块已全部拆除。")
            : AgainstLifting() ?? AnyMove(checkPosition: State.Phase == Phase.SetDown);
    }

    private Phrase? WeighAgain() => AgainstLifting() ?? AnyMove() ?? LevelsFirst() ?? State.Phase switch
    {
        Phase.Lift => null,
        Phase.Level or Phase.Weigh => new("The slab will be weighed as soon as it is started.", "启动后即会称重。"),
        _ => new("Only a slab that stands in mid-travel is weighed again.", "只有提升途中停下的板才能重新称重。"),
    };

    private Phrase? RodsOff() => State.Phase == Phase.Unrig || State.WhoDid(Chore.RodsAttached) is not null
        ? new("A column is nudged only with its rods off.", "只有卸下吊杆后才能点动试运转。")
        : null;

    private Phrase? Unrig() => State switch
    {
        { Stroke.PinsIn: true } =>
            new("The slab is on this stroke's pins, and has not been accepted there.", "板已在本行程的承重销上，但搁置尚未验收。"),
        { Phase: Phase.Unrig or Phase.RunBack or Phase.Tie or Phase.Fix or Phase.Done } => new("No slab is rigged.", "当前没有挂板。"),
        { Stroke.RestsAboveMm: > StrokeState.BackWithinMm } =>
            new("The slab rests above where its stroke began. Lift it, clear what is under it, and make it safe again.",
                "板搁置的位置高于本行程起点。请提起楼板，清除板下物体，再就近搁置。"),
        _ when unit.Recovery.Escalated is not null =>
            new("The same trip has kept stopping this stroke. An engineer must agree first.", "本行程反复因同一原因跳停，须先经工程师同意。"),
        _ => AllAnswer(),
    };

    private Phrase? EnterHoles() =>
        unit.Step is not Core.Sites.LiftStep ? new("This step has no rest holes.", "本步没有停歇孔。")
        : State.Phase == Phase.SetDown ? new("The pins are confirmed. Lift clear to change them.", "承重销已确认。如需更改，请先重新提起。")
        : null;

    private Phrase? LevelsFirst() => unit.WantsLevels ? new("Levels are wanted first.", "须先录入水准读数。") : null;

    private Phrase? AllAnswer() => unit.Links.CountStale(unit.NowMs) > 0 ? new("Not every column is answering.", "有柱未及时应答。") : null;

    /// <summary>What every move needs.</summary>
    private Phrase? AnyMove(bool checkPosition = true)
    {
        if (unit.SuspectColumn is { } column)
            return new($"{unit.IdOf(column)}'s rise must be measured first.", $"须先实测 {unit.IdOf(column)} 的提升高度。");
        if (State.Stroke is { Braced: true })
            return new("An alarm called for wedges and props. Confirm that they are out.", "报警曾要求楔紧并支撑楼板。请确认楔块和支撑已全部拆除。");
        return AllAnswer() ?? (checkPosition ? unit.Standstill.Change() : null);
    }
}
