using System.Text.Json;
using System.Text.Json.Serialization;
using LiftControl.Core;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>Writes the lift's state as text, reads it back, and says whether a changed site still fits it.</summary>
internal static class Checkpoints
{
    private const int Format = 1;

    public static string Write(LiftState state) => JsonSerializer.Serialize(state, CheckpointJson.Default.LiftState);

    /// <summary>The stored state; or a fresh one if there is none, or if the site changed shape before anything was lifted.</summary>
    public static LiftState Read(Site site, string? checkpoint)
    {
        LiftState? state = checkpoint is null ? null : Parse(checkpoint);
        if (state?.Shape == ShapeOf(site))
            return Completed(state, site);
        return state is null || IsUntouched(state)
            ? LiftState.AtStart(site, Format, ShapeOf(site))
            : throw new BadInputException(
                "The stored lift is of other columns or slabs than this site's. Use its own site file, or a new data folder.");
    }

    public static Phrase? Reconcile(Site before, Site after, string checkpoint)
    {
        LiftState state = Parse(checkpoint);
        if (IsUntouched(state))
            return null;

        bool sameGrid = before.Grid.XAxesM.SequenceEqual(after.Grid.XAxesM) && before.Grid.YAxesM.SequenceEqual(after.Grid.YAxesM);
        if (state.Shape != ShapeOf(after) || !sameGrid
            || !before.Slabs.Select(slab => slab.ThicknessMm).SequenceEqual(after.Slabs.Select(slab => slab.ThicknessMm)))
            return new("The columns or the slabs differ from those that have been lifted.", "柱网或楼板与已提升的不一致。");
        if (before.Mode != after.Mode || !before.BowlDepthMm.SequenceEqual(after.BowlDepthMm))
            return new("The mode or the bowl curve differs from the one that the slabs were lifted to.", "提升方式或盆式曲线与已提升的不一致。");
        if (state.Stroke is not null && before.Jacks != after.Jacks)
            return new("The jacks cannot change while a slab is on the rods.", "楼板挂在吊杆上时不能更改提升机参数。");

        int stepsUsed = state.StepIndex + (state.Stroke is null ? 0 : 1);
        int changed = Enumerable.Range(0, stepsUsed)
            .FirstOrDefault(index => index >= after.Steps.Length || !Same(before.Steps[index], after.Steps[index]), -1);
        if (changed >= 0)
            return new($"Step {changed + 1} has been begun or done, and the new file changes it.", $"第 {changed + 1} 步已开始或已完成，新文件却更改了它。");
        bool currentKept = state.StepIndex == before.Steps.Length
            || (state.StepIndex < after.Steps.Length && Same(before.Steps[state.StepIndex], after.Steps[state.StepIndex]));
        return currentKept || (state.Confirmed.Count == 0 && state.Pins.SurveyedMm.All(level => level is null))
            ? null
            : new($"Work on step {state.StepIndex + 1} has been confirmed, and the new file changes it.",
                $"第 {state.StepIndex + 1} 步已有确认记录，新文件却更改了它。");
    }

    /// <summary>A stroke that was stored without what is learnt of each column goes on untared, on the rods' nominal stretch.</summary>
    private static LiftState Completed(LiftState state, Site site)
    {
        if (state.Stroke is not { Columns.Length: 0 } stroke)
            return state;
        WireGrade wire = new(site.Control.SensorErrorMm / 2, site.Jacks.StrokeMm);
        stroke.Columns = [.. stroke.OriginMm.Select(riseMm =>
            new RiggedColumn { Doubt = RiseDoubt.OnTheBed(wire).CarriedTo(riseMm, wire) })];
        stroke.Preloaded = state.Phase != Phase.Preload || stroke.BaselineKn is not null;
        stroke.FirstKn = stroke.BaselineKn?.ToArray();
        return state;
    }

    private static bool IsUntouched(LiftState state) => state is { StepIndex: 0, Stroke: null };

    private static bool Same(Step first, Step second) => first is LiftStep one && second is LiftStep other
        ? one.Slabs.SequenceEqual(other.Slabs) && one == other with { Slabs = one.Slabs }
        : first == second;

    private static string ShapeOf(Site site) =>
        $"{string.Join(' ', site.Grid.Columns.Select(column => column.Id))}; {string.Join(' ', site.Slabs.Select(slab => slab.Name))}";

    private static LiftState Parse(string checkpoint)
    {
        try
        {
            return JsonSerializer.Deserialize(checkpoint, CheckpointJson.Default.LiftState) is { Format: Format } state
                ? state
                : throw new BadInputException(
                    $"The stored lift is not in format {Format}. Open it with the version that wrote it, or a later one.");
        }
        catch (JsonException damage)
        {
            throw new BadInputException("The stored state of the lift is damaged. Check the journal with 'liftctl verify'.", damage);
        }
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, UseStringEnumConverter = true,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals)]
[JsonSerializable(typeof(LiftState))]
internal sealed partial class CheckpointJson : JsonSerializerContext;
