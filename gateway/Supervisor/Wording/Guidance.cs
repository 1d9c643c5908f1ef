using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>Works out the one thing to do next.</summary>
internal sealed class Guidance(LiftingUnit unit, Sequencer sequencer, Interlocks interlocks, DutyList duties)
{
    private static readonly Phrase Wait = new("Wait", "等待");

    private LiftState State => unit.State;

    private bool CannotBeLevelled =>
        unit.Guard.Shape.OutOfStep && unit.Bounds.Ceiling.LevelMm - unit.Shape.LowestLevelMm <= unit.Motion.ArrivalMm;

    public Phrase Doing() => (sequencer.Runner.Move ?? sequencer.Stage) is not { } stage
        ? new("Every step is done.", "全部步骤已完成。")
        : sequencer.Activity.State switch
        {
            RunState.Tripped when State.Stroke is { MakingSafe: true } && !sequencer.AtRest =>
                new("Every motor is off. The slab is to be made safe, once the trip has been dealt with.", "全部电机已停止。处理完跳停后，板将就近搁置。"),
            RunState.Tripped => new("Every motor is off, and stays off until a reset and a start.", "全部电机已停止，须复位并重新启动。"),
            RunState.Ready when State is { Phase: Phase.Preload, Stroke.PinsIn: true, Pins.Rejections: > 0 } =>
                new("The set-down was not accepted.", "落板未通过。"),
            RunState.Ready when sequencer.AtRest && State.Stroke is { MakingSafe: true } =>
                new("The slab is at rest, with its rods slack.", "板已搁稳，吊杆已松弛。"),
            RunState.Stopped => new("Stopped part-way.", "已中途停止。"),
            RunState.Ready when !interlocks.Allows(new Command.Start()) => new("Standing still. It cannot start yet.", "板已静止，暂不能启动。"),
            RunState.Ready => new("Ready, and waiting for a start.", "准备就绪，等待启动。"),
            _ => stage.Doing,
        };

    /// <summary>The latched trip, with a remedy that follows what has been done about it.</summary>
    public Alarm Alarm(Trip trip)
    {
        Alarm alarm = TripWording.Of(trip, unit);
        if (trip.Kind() is TripKind.Wire or TripKind.Screw && State.Stroke?.Columns[trip.Column] is { } column)
            alarm = alarm with { Remedy = RecoveryWording.ForSensor(alarm, column, inspected: State.WhoDid(Chore.Inspected) is not null) };
        if (trip.Cause == Cause.Unexplained && State.Gap == Gap.None)
            alarm = alarm with { Remedy = new("The lift has been taken over. Reset.", "已接管本次提升。请复位。") };
        return unit.Recovery.EarlierLike(trip) is > 0 and int earlier
            ? alarm with { Remedy = alarm.Remedy.Then(RecoveryWording.Repeated(earlier)) }
            : alarm;
    }

    public NextAction Next()
    {
        if (sequencer.AtRest && interlocks.FailedCheck() is { } failed && State.Phase is not (Phase.Survey or Phase.Release or Phase.Unrig))
            return new(new("Mend the site", "修改方案"), failed.Remedy ?? failed.Message);
        if (sequencer.Motors == Motors.Moving)
            return new(Wait, new("Watch the slab. Press STOP if in doubt.", "注意观察楼板，有疑问立即按停止。"));
        if (State.Gap == Gap.None && unit.LoadedUnrigged is { } loaded)
            return ForTakingOver(RecoveryWording.UnknownLoad(unit.IdOf(loaded), unit.Links[loaded].LoadKn).Text());
        foreach ((RecoveryStep step, _) in unit.Recovery.Steps().Where(each => !each.Done && each.Step != RecoveryStep.Resume))
        {
            if (ForRecovery(step) is { } next)
                return next;
        }

        return unit.Guard.Latch.Tripped ? ForReset() : ForBarredLift() ?? ForProgramme();
    }

    private static NextAction MakeSafe(Phrase why) => new(new("Make safe", "就近搁置"),
        why.Then(new("Make safe brings the slab to its nearest rest.", "“就近搁置”会将板落到最近的支承上。")), new Command.MakeSafe());

    /// <summary>Null for a step that waits for one of the crew's other chores.</summary>
    private NextAction? ForRecovery(RecoveryStep step)
    {
        Trip trip = unit.Recovery.Trip.GetValueOrDefault();
        return step switch
        {
            RecoveryStep.TakeOver => ForTakingOver(TripWording.Of(new Trip(new Breach(Cause.Unexplained, (int)State.Gap)), unit).Text()),
            RecoveryStep.WedgesIn => new(new("Wedges are in", "已楔紧"), Alarm(trip).Remedy, new Command.Confirm(Chore.Secured)),
            RecoveryStep.Inspect when State.Gap == Gap.Names => new(new("Inspected", "已检查"),
                TripWording.Of(new Trip(new Breach(Cause.Swapped), State.Swapped[0], State.Swapped[1]), unit).Remedy,
                new Command.Confirm(Chore.Inspected)),
            RecoveryStep.Inspect => new(new("Inspected", "已检查"),
                unit.Guard.Latch.Tripped ? Alarm(trip).Remedy : RecoveryWording.FreeIt(unit.IdOf(trip.Column), !unit.LowestSlab.Freed),
                new Command.Confirm(Chore.Inspected)),
            RecoveryStep.Measure => ForMeasuring(unit.SuspectColumn.GetValueOrDefault()),
            RecoveryStep.Reset => ForReset(),
            RecoveryStep.Relieve => ForRelief(trip.Column),

            // Wedges and props stay in for as long as the crew is putting in pins.
            _ => State.Phase == Phase.Pin ? null : ForDuty(new Duty(Chore.WedgesOut)),
        };
    }

    private NextAction ForTakingOver(Phrase why)
    {
        string? unproved = unit.NameProof.Awaited is { } column ? unit.IdOf(column) : null;
        Phrase advice = unproved is null ? why : why.Then(RecoveryWording.PullWire(unproved));
        return new(RecoveryWording.LabelOf(RecoveryStep.TakeOver), advice) { Wanted = Wanted.TakeOver, Column = unproved };
    }

    private NextAction ForMeasuring(int column)
    {
        string id = unit.IdOf(column);
        return unit.Stroke.Columns[column].LevelWanted ? ForLevels() : new(new($"Measure {id}", $"实测 {id}"),
            new($"Tape {id}'s rise from its datum mark, and enter it.", $"请从基准线量测 {id} 的提升高度并录入。"))
        {
            Wanted = Wanted.Rise,
            Column = id,
        };
    }

    private NextAction? ForRelief(int column)
    {
        Command.Relieve relieve = new(unit.IdOf(column));
        return interlocks.Allows(relieve)
            ? new(new($"Relieve {relieve.Column}", $"{relieve.Column} 卸荷"),
                new("Back its screw off before anyone frees the slab.", "在松动楼板之前，先回退其丝杆。"), relieve)
            : null;
    }

    private NextAction ForReset()
    {
        Trip first = unit.Guard.Latch.First;
        if (unit.Guard.Surroundings.Forbidding is { } excess && !sequencer.AtRest)
            return MakeSafe(TripWording.Of(excess, unit).Message.Then(new("Wait for that to pass, or go on now.", "可等待其消除，也可立即处置。")));
        bool anotherStands = unit.Guard.Standing is { } standing && standing.Cause != first.Cause && first.Cause != Cause.GatewayStarted;
        bool dealtWith = unit.Guard.Standing is null && State.WhoDid(Chore.Inspected) is not null;
        Phrase advice = anotherStands ? interlocks.Against(new Command.Reset())!
            : dealtWith ? new("Nothing more forbids a reset. The slab will not move until you start it.", "现已可以复位。再次启动之前板不会移动。")
            : Alarm(first).Remedy;
        return new(new("Reset", "复位"), advice, new Command.Reset());
    }

    /// <summary>Null unless the programme would lift the slab on, and may not.</summary>
    private NextAction? ForBarredLift()
    {
        if (!sequencer.WouldLift)
            return null;
        Phrase? bar = interlocks.AgainstLifting();
        if (!sequencer.AtRest)
        {
            bar ??= unit.Stroke.TooHeavyAtMm is null ? null : new("The slab is too heavy to lift.", "板超重，不得提升。");
            bar ??= !CannotBeLevelled ? null
                : new("The slab is out of step, and may not rise far enough to be levelled.", "板的差异过大，且已无继续提升调平的余地。");
            return bar is null ? null : MakeSafe(bar);
        }

        return unit.Recovery.Escalated is not null
            ? new(new("Engineer agrees", "工程师同意"), bar!, new Command.Confirm(Chore.EngineerAgreed))
            : unit.Guard.Surroundings.Excess is not null ? new(Wait, bar!) : null;
    }

    private NextAction ForProgramme()
    {
        bool levelsWait = sequencer.Stage is Move { WaitsForLevels: false }
            && State.Trip?.First.Cause is not (Cause.PinNotCarrying or Cause.NoProgress);
        if (unit.WantsLevels && !levelsWait)
            return ForLevels();
        if (duties.FirstOpen() is { } duty)
            return ForDuty(duty);
        if (sequencer.Stage is not Move move)
            return sequencer.Stage is null
                ? new(new("Done", "完成"), new("Print the record for signing.", "请打印提升记录并签字。"))
                : new(Wait, sequencer.Stage.Doing);

        if (move.Direction == Direction.Up && unit.Guard.Shape.OutOfStep && interlocks.Allows(new Command.Level()))
            return new(new("Level the slab", "调平"), new("Level the slab before going on.", "请先调平再继续。"), new Command.Level());
        if (interlocks.Allows(new Command.WeighAgain("")) && unit.Forces.NearATrip(unit.Links) is { } column)
            return ForChangedLoad(column);
        return new(move.Label, move.Direction == Direction.Up && State.Stroke is not null
            ? new("See that everyone is clear of the slab, then start.", "确认人员已离开楼板后启动。")
            : new("See that hands are clear, then start.", "确认人员手脚已离开后启动。"), new Command.Start());
    }

    private NextAction ForLevels() => new(new("Enter levels", "录入水准读数"), LevelAdvice()) { Wanted = Wanted.Levels };

    private Phrase LevelAdvice()
    {
        string[] ids = [.. unit.LevelsWanted()];
        Phrase where = ids.Length == unit.Links.Count ? new("every column", "各柱") : Phrase.Verbatim(string.Join(", ", ids));
        Phrase why = unit.State.Phase switch
        {
            Phase.Survey when unit.Model.Seats => new("A seated slab is surveyed.", "就位的板须经水准测量。"),
            Phase.Survey => new("Wires and holes alone do not prove how the slab rests.", "仅凭拉线和孔位不能证实搁置差异。"),
            Phase.Flatten => new("A bowl is undone only when it is known to be just above its bed.", "确认板已接近胎模后，才能消除盆式曲线。"),
            Phase.Weigh => new("The loads are far from those of the first weighing.", "荷载与首次称重相差过大。"),
            _ => new("The slab's height is not known well enough to lift on.", "板的高度尚不够确切，不能继续提升。"),
        };
        return why.Then(new($"With a level set up off the columns, read its rise at {where.En}.", $"请在柱以外架设水准仪，测读 {where.Zh} 的提升高度。"));
    }

    private NextAction ForChangedLoad(int column)
    {
        string id = unit.IdOf(column);
        double changeKn = unit.Links[column].LoadKn - unit.Forces.ExpectedKn[column];
        Phrase change = new($"{id} carries {changeKn:+0;-0} kN against its weighing.", $"{id} 的荷载比称重时变化 {changeKn:+0;-0} kN。");
        return new(new("Weigh again", "重新称重"),
            change.Then(new("If nothing holds the slab, and everyone is clear of it, weigh it again and lift on.",
                "确认板未被卡住、人员已离开后，重新称重并继续提升。")),
            new Command.WeighAgain($"{id} {changeKn:+0;-0} kN"));
    }

    private NextAction ForDuty(Duty duty)
    {
        if (sequencer.Stage is TrialStage trial && duty.Chore == Chore.Nudged)
        {
            // A column that has just been nudged comes first, whatever its place in the list.
            Duty? nudged = trial.Duties()
                .FirstOrDefault(each => unit.IndexOf(each.Column!) == trial.Nudged && State.WhoDid(each.Chore, each.Column) is null);
            if (nudged is null)
                return new(new($"Nudge {duty.Column}", $"点动 {duty.Column}"),
                    new($"Have someone watch the jack at {duty.Column}, then nudge it.", $"请派人观察 {duty.Column} 的提升机，然后点动。"),
                    new Command.Nudge(duty.Column!));
            duty = nudged;
        }

        if (duty.Obstacle is { } obstacle)
        {
            return duty.Chore == Chore.Pin
                ? new(new("Enter hole levels", "录入孔底标高"), obstacle) { Wanted = Wanted.Holes }
                : new(Wait, obstacle);
        }

        Phrase text = ChoreWording.Of(duty, unit);
        Phrase advice = new($"Confirm: {text.En}", $"请确认：{text.Zh}");
        return duty.LeastValue is null
            ? new(new($"Confirm {duty.Column}".TrimEnd(), $"确认 {duty.Column}".TrimEnd()), advice,
                new Command.Confirm(duty.Chore, duty.Column))
            : new(new("Enter strength", "录入强度"), advice);
    }
}
