using LiftControl.Core;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>Says whether a changed site still fits what has been done under the old one.</summary>
internal static class SiteChange
{
    /// <summary>Null if it does; otherwise why it does not.</summary>
    public static Phrase? Conflict(Site before, Site after, LiftState state) => Checkpoints.IsUntouched(state)
        ? null
        : WithWhatIsBuilt(before, after, state) ?? WithTheSlabInHand(before, after, state) ?? WithTheProgramme(before, after, state);

    private static Phrase? WithWhatIsBuilt(Site before, Site after, LiftState state)
    {
        bool sameGrid = before.Grid.XAxesM.SequenceEqual(after.Grid.XAxesM) && before.Grid.YAxesM.SequenceEqual(after.Grid.YAxesM)
            && before.Grid.OverhangM == after.Grid.OverhangM;
        if (state.Shape != Checkpoints.ShapeOf(after) || !sameGrid
            || !before.Slabs.Select(slab => slab.ThicknessMm).SequenceEqual(after.Slabs.Select(slab => slab.ThicknessMm)))
            return new("The columns or the slabs differ from those that have been lifted.", "柱网或楼板与已提升的不一致。");
        if (before.Mode != after.Mode || !before.BowlDepthMm.SequenceEqual(after.BowlDepthMm))
            return new("The mode or the bowl curve differs from the one that the slabs were lifted to.", "提升方式或盆式曲线与已提升的不一致。");

        LiftStep? inHand = state.Stroke is null ? null : before.Steps[state.StepIndex] as LiftStep;
        return before.Slabs
            .Where((slab, index) => (state.Slabs[index].Lifted || inHand?.Slabs.Contains(index) == true) && !Same(slab, after.Slabs[index]))
            .Select(slab => new Phrase($"{slab.Name} has been lifted, or is on the rods: its type, concrete and openings cannot change.",
                $"{slab.Name} 已提升或正挂在吊杆上，不能更改其类型、混凝土或洞口。"))
            .FirstOrDefault();
    }

    private static Phrase? WithTheSlabInHand(Site before, Site after, LiftState state)
    {
        if (state.Stroke is null)
            return null;
        Phrase unrig = new("Bring the slab to rest and unrig it first.", "请先将板搁置并卸下吊杆。");
        if (before.Jacks != after.Jacks)
            return new Phrase("The jacks cannot change while a slab is on the rods.", "楼板挂在吊杆上时不能更改提升机参数。").Then(unrig);
        bool sameFrame = before.Columns == after.Columns && before.Collar == after.Collar
            && before.CoreStiffnessRatio == after.CoreStiffnessRatio;
        return sameFrame
            ? null
            : new Phrase("The columns, collars and core cannot change while a slab is on the rods.", "楼板挂在吊杆上时不能更改柱、提升环或筒体。").Then(unrig);
    }

    private static Phrase? WithTheProgramme(Site before, Site after, LiftState state)
    {
        bool Kept(int index) => index < after.Steps.Length && Same(before.Steps[index], after.Steps[index]);

        int stepsUsed = state.StepIndex + (state.Stroke is null ? 0 : 1);
        int changed = Enumerable.Range(0, stepsUsed).FirstOrDefault(index => !Kept(index), -1);
        if (changed >= 0)
            return new($"Step {changed + 1} has been begun or done, and the new file changes it.", $"第 {changed + 1} 步已开始或已完成，新文件却更改了它。");
        bool unworked = state.Confirmed.Count == 0 && state.Pins.SurveyedMm.All(level => level is null);
        return state.StepIndex == before.Steps.Length || Kept(state.StepIndex) || unworked
            ? null
            : new($"Work on step {state.StepIndex + 1} has been confirmed, and the new file changes it.",
                $"第 {state.StepIndex + 1} 步已有确认记录，新文件却更改了它。");
    }

    private static bool Same(Slab first, Slab second) =>
        first.Form == second.Form && first.Concrete == second.Concrete && first.Openings.SequenceEqual(second.Openings);

    private static bool Same(Step first, Step second) => first is LiftStep one && second is LiftStep other
        ? one.Slabs.SequenceEqual(other.Slabs) && one == other with { Slabs = one.Slabs }
        : first == second;
}
