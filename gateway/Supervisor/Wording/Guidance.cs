using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>Works out the one thing to do next.</summary>
internal sealed class Guidance(LiftingUnit unit, Sequencer sequencer, Interlocks interlocks)
{
    private static readonly Phrase Wait = new("Wait", "等待");

    public Phrase Doing() => (sequencer.Runner.Move ?? sequencer.Stage) is not { } stage
        ? new("Every step is done.", "全部步骤已完成。")
        : sequencer.Activity.State switch
        {
            RunState.Tripped => new("Every motor is off, and stays off until a reset and a start.", "全部电机已停止，须复位并重新启动。"),
            RunState.Stopped => new("Stopped part-way.", "已中途停止。"),
            RunState.Ready => new("Ready, and waiting for a start.", "准备就绪，等待启动。"),
            _ => stage.Doing,
        };

    public NextAction Next()
    {
        if (interlocks.FailedCheck() is { } failed)
            return new(new("Mend the site", "修改方案"), failed.Remedy ?? failed.Message);
        if (unit.Guard.Latch.Tripped)
        {
            Phrase remedy = TripWording.Of(unit.Guard.Latch.First, unit).Remedy;
            return new(new("Reset", "复位"), remedy, new Command.Reset());
        }

        if (sequencer.Runner.Move is not null)
            return new(Wait, new("Watch the slab. Press STOP if in doubt.", "注意观察楼板，有疑问立即按停止。"));
        if (unit.WantsLevels && sequencer.Stage is not Move { Direction: Direction.Down })
            return new(new("Enter levels", "录入水准读数"), LevelAdvice());
        if (interlocks.Duties().FirstOrDefault(duty => !duty.Optional && unit.State.WhoDid(duty.Chore, duty.Column) is null) is { } duty)
            return ForDuty(duty);
        if (sequencer.Stage is not Move move)
            return sequencer.Stage is null
                ? new(new("Done", "完成"), new("Print the record for signing.", "请打印提升记录并签字。"))
                : new(Wait, sequencer.Stage.Doing);
        if (unit.Guard.Shape.OutOfStep && interlocks.ByHand() is null)
            return new(new("Level the slab", "调平"), new("Level the slab before going on.", "请先调平再继续。"), new Command.Level());
        if (interlocks.WeighAgain() is null && unit.Forces.NearATrip(unit.Links) is { } column)
            return ForChangedLoad(column);
        return new(move.Label, move.Direction == Direction.Up && unit.State.Stroke is not null
            ? new("See that everyone is clear of the slab, then start.", "确认人员已离开楼板后启动。")
            : new("See that hands are clear, then start.", "确认人员手脚已离开后启动。"), new Command.Start());
    }

    private Phrase LevelAdvice()
    {
        string[] ids = [.. unit.LevelsWanted()];
        Phrase where = ids.Length == unit.Links.Count ? new("every column", "各柱") : Phrase.Verbatim(string.Join(", ", ids));
        Phrase why = unit.State.Phase switch
        {
            Phase.Survey when unit.Model.Seats => new("A seated slab is surveyed.", "就位的板须经水准测量。"),
            Phase.Survey => new("Wires and holes alone do not prove how the slab rests.", "仅凭拉线和孔位不能证实搁置差异。"),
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
                .Where((each, column) => column == trial.Nudged && unit.State.WhoDid(each.Chore, each.Column) is null).FirstOrDefault();
            if (nudged is null)
                return new(new($"Nudge {duty.Column}", $"点动 {duty.Column}"),
                    new($"Have someone watch the jack at {duty.Column}, then nudge it.", $"请派人观察 {duty.Column} 的提升机，然后点动。"),
                    new Command.Nudge(duty.Column!));
            duty = nudged;
        }

        if (duty.Obstacle is { } obstacle)
            return new(duty.Chore == Chore.Pin ? new("Enter hole levels", "录入孔底标高") : Wait, obstacle);

        Phrase text = ChoreWording.Of(duty, unit);
        Phrase advice = new($"Confirm: {text.En}", $"请确认：{text.Zh}");
        return duty.LeastValue is null
            ? new(new($"Confirm {duty.Column}".TrimEnd(), $"确认 {duty.Column}".TrimEnd()), advice,
                new Command.Confirm(duty.Chore, duty.Column))
            : new(new("Enter strength", "录入强度"), advice);
    }
}
