using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>The steps of a recovery, as a list names them.</summary>
internal static class RecoveryWording
{
    public static Phrase LabelOf(RecoveryStep step) => step switch
    {
        RecoveryStep.TakeOver => new("Take over", "接管"),
        RecoveryStep.WedgesIn => new("Wedges in", "楔紧"),
        RecoveryStep.Inspect => new("Inspect", "检查"),
        RecoveryStep.Measure => new("Measure", "实测"),
        RecoveryStep.Reset => new("Reset", "复位"),
        RecoveryStep.Relieve => new("Relieve", "卸荷"),
        RecoveryStep.WedgesOut => new("Wedges out", "拆除楔块"),
        _ => new("Resume", "继续"),
    };

    public static Alarm UnknownLoad(string id, double loadKn) => new("load-zero", id,
        new($"{id} reads {loadKn:0} kN, and this journal has no slab on the rods.", $"{id} 读到 {loadKn:0} kN，而本日志中并未挂板。"),
        new("If its rods are slack, calibrate its load cell. If they carry, leave them on: an engineer must take the lift over.",
            "若吊杆松弛，请标定其荷载传感器；若吊杆受力，不得卸下，须由工程师接管。"));

    public static Phrase PullWire(string id) => new(
        $"First prove {id}'s name: have someone there pull its draw-wire out by a hand's width, and let it go back. "
            + "If this stays, that column's sensor is stuck, or it has another's configuration.",
        $"请先核对 {id} 的柱号：派人将该柱拉线拉出约一掌宽后放回。若此提示不消失，说明该柱传感器卡滞，或使用了其他柱的配置。");

    /// <summary>The last step, for a slab that is to come down instead.</summary>
    public static Phrase BringToRest { get; } = new("Bring to rest", "落板搁稳");

    /// <summary>What is left to do about a wire or a screw's pulses.</summary>
    public static Phrase ForSensor(Alarm alarm, RiggedColumn column, bool inspected) => (column.Suspect, column.LevelWanted) switch
    {
        (Suspect.None, _) when inspected => new($"{alarm.Column}'s rise is entered. Reset.", $"{alarm.Column} 的提升高度已录入。请复位。"),
        (Suspect.None, _) =>
            new($"{alarm.Column}'s rise is entered. Find what was wrong there, then reset.", $"{alarm.Column} 的提升高度已录入。查明故障后复位。"),
        (_, true) => alarm.Remedy.Then(new("Use the level, and not the tape.", "须用水准仪测读，不得用钢尺。")),
        _ => alarm.Remedy,
    };

    /// <summary>What is left to do about an overload, once its jack has been relieved.</summary>
    public static Phrase FreeIt(string id, bool onItsBed)
    {
        Phrase gap = new($"Clear the gap around {id}, with hands out of it.", $"清理 {id} 处板柱间隙，切勿将手伸入。");
        return onItsBed ? new Phrase("Ease the slab off its bed with wedges.", "用楔块使板脱离胎模。").Then(gap) : gap;
    }

    /// <summary>What follows a trip's remedy when the same has stopped this stroke before.</summary>
    public static Phrase Repeated(int earlier) => earlier + 1 < Recovery.MostStrikes
        ? new("This has stopped the stroke before, so the cause was not found. Replace the part if in doubt.",
            "本行程此前已因此跳停，说明原因尚未查明。如有疑问请更换部件。")
        : new($"This has now stopped the stroke {earlier + 1} times. Call the engineer, and make the slab safe.",
            $"本行程已因此跳停 {earlier + 1} 次。请通知工程师，并将板就近搁置。");
}
