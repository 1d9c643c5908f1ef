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

    /// <summary>What follows a trip's remedy when the same has stopped this stroke before.</summary>
    public static Phrase Repeated(int earlier) => earlier + 1 < Recovery.MostStrikes
        ? new("This has stopped the stroke before, so the cause was not found. Replace the part if in doubt.",
            "本行程此前已因此跳停，说明原因尚未查明。如有疑问请更换部件。")
        : new($"This has now stopped the stroke {earlier + 1} times. Call the engineer, and make the slab safe.",
            $"本行程已因此跳停 {earlier + 1} 次。请通知工程师，并将板就近搁置。");
}
