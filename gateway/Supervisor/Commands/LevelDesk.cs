using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// Takes what people measure of the slab and its columns, by tape or by level. A figure that no other witness bears out is questioned
/// before it moves anything. Each method returns why it was refused, or null; a refused entry changes no rise.
/// </summary>
internal sealed class LevelDesk(LiftingUnit unit, Sequencer sequencer, EntryDesk entries)
{
    /// <summary>No slab stands further than this from its neighbours in one piece, unless its own wire says so too.</summary>
    private const double MostOutMm = 50;

    /// <summary>A rise that is corrected by more than this changes the loads, so the slab is levelled and weighed again.</summary>
    private const double ReshapesMm = 0.5;

    private StrokeState Stroke => unit.Stroke;

    public Phrase? EnterRise(int column, double tapedMm)
    {
        // The datum mark goes down with its column.
        double riseMm = tapedMm - Stroke.Columns[column].SunkMm;
        string id = unit.IdOf(column);
        if (Implausible(column, Proposed([(column, riseMm)]), RiseSource.Tape) is { } refusal)
            return refusal;
        if (Stroke.Columns[column].Suspect == Suspect.Column || !unit.Datums.IsBorneOut(column, riseMm, RiseSource.Tape))
        {
            return new($"Nothing else bears out {tapedMm:0.0} mm at {id}. Tape it again; if it stands, read it by the level.",
                $"{id} 的 {tapedMm:0.0} mm 与其他测量均不符。请重新量测；若结果不变，请用水准仪测读。");
        }

        bool wasInDoubt = Stroke.Columns[column].Suspect != Suspect.None && Stroke.Preloaded;
        sequencer.Remeasured(reshaped: Correct(column, riseMm, RiseSource.Tape));
        if (wasInDoubt && !unit.Thresholds.TapeWillDo)
            Stroke.Columns[column].CallForLevel();
        return null;
    }

    public Phrase? EnterLevels(Command.EnterLevels levels)
    {
        if (levels.RisesMm is not { Count: > 0 })
            return new("No levels were given.", "未给出水准读数。");
        if (entries.Unknown(levels.RisesMm.Keys) is { } unknown)
            return unknown;
        (int Column, double RiseMm)[] readings = [.. levels.RisesMm.Select(level => (unit.IndexOf(level.Key), level.Value))];
        double[] proposedMm = Proposed(readings);
        IEnumerable<Phrase?> refusals = readings.Select(reading => Implausible(reading.Column, proposedMm, RiseSource.Level));
        if ((refusals.OfType<Phrase>().FirstOrDefault() ?? Question(readings, levels.ReadAgain)) is { } refusal)
            return refusal;

        bool reshaped = false;
        foreach ((int column, double riseMm) in readings)
            reshaped |= Correct(column, riseMm, RiseSource.Level);
        sequencer.Remeasured(reshaped);
        return null;
    }

    /// <summary>A reading that trips moves no rise until the level, read at the slab, bears it out.</summary>
    public Phrase? EnterSinking(Command.EnterSinking sinking)
    {
        if (sinking.SunkMm is not { Count: > 0 })
            return new("No readings were given.", "未给出沉降读数。");
        if (entries.Unknown(sinking.SunkMm.Keys) is { } unknown)
            return unknown;
        foreach ((string id, double sunkMm) in sinking.SunkMm.Where(reading => !(Math.Abs(reading.Value) <= MostOutMm)))
        {
            return new($"{id} is given as {sunkMm:0.#} mm. Give how far its jack has gone down since it was rigged, up to {MostOutMm} mm.",
                $"{id} 的读数为 {sunkMm:0.#} mm。请填写其提升机自挂板以来的下沉量，不超过 {MostOutMm} mm。");
        }

        // The worst goes first, so that it is the trip's first cause.
        foreach ((int column, double sunkMm) in sinking.SunkMm.Select(reading => (Column: unit.IndexOf(reading.Key), reading.Value))
            .OrderByDescending(reading => Math.Abs(reading.Value - Stroke.Columns[reading.Column].SunkMm)))
        {
            RiggedColumn rigged = Stroke.Columns[column];
            rigged.NoteSinkingRead(unit.Shape.LowestLevelMm);
            Breach breach = Breach.Beyond(Cause.Sinking, sunkMm - rigged.SunkMm, unit.Thresholds.SinkingTripMm);
            if (!breach.Found)
                continue;
            unit.Guard.Raise(new Trip(breach, column));
            rigged.ClaimSinking(sunkMm);
        }

        return null;
    }

    /// <summary>Returns whether the slab's shape has been changed by it.</summary>
    private bool Correct(int column, double riseMm, RiseSource source)
    {
        double beforeMm = unit.Shape.SteadyMm[column];
        bool wasInDoubt = Stroke.Columns[column].Suspect != Suspect.None;
        unit.Datums.Take(column, riseMm, source);
        unit.Standstill.Shift(column, unit.Shape.SteadyMm[column] - unit.State.StoodMm[column]);

        // The room to weigh a slab that was taken over counts from where it was found, which was as wrong as its rises.
        if (unit.State.Phase == Phase.Preload || (Stroke is { TakenOver: true, FirstKn: null } && unit.State.Phase == Phase.Level))
            Stroke.RestAt(Stroke.RestMm.SetItem(column, unit.Shape.SteadyMm[column]));
        return wasInDoubt || Math.Abs(unit.Shape.SteadyMm[column] - beforeMm) > ReshapesMm;
    }

    /// <summary>Every column's rise, if these readings were taken.</summary>
    private double[] Proposed((int Column, double RiseMm)[] readings)
    {
        double[] proposedMm = [.. unit.Shape.SteadyMm];
        foreach ((int column, double riseMm) in readings)
            proposedMm[column] = riseMm;
        return proposedMm;
    }

    private Phrase? Implausible(int column, double[] proposedMm, RiseSource source)
    {
        string id = unit.IdOf(column);
        double riseMm = proposedMm[column];
        if (unit.Links.IsStale(column, unit.NowMs) || double.IsNaN(unit.Links[column].HeightMm))
            return new($"{id}: that column's height sensor is not reading. Mend it first.", $"{id}：该柱位移传感器没有读数，请先修复。");
        if (!unit.Shape.HasSettled(column))
            return new($"{id}: its draw-wire is still moving. Enter it again in a moment.", $"{id}：拉线读数仍在变化，请稍后重新录入。");
        if (unit.Datums.FitsTheSensors(column, riseMm, source) || Math.Abs(riseMm - unit.Shape.SteadyMm[column]) <= unit.Budget.LimitMm)
            return null;

        double LevelMm(int at) => proposedMm[at] + (Stroke.Formed * unit.Shape.DepthMm[at]);

        if (!unit.Site.Grid.NeighboursOf(column).Any(other => Math.Abs(LevelMm(column) - LevelMm(other)) <= MostOutMm))
        {
            return new($"{id}: {riseMm:0.0} mm is over {MostOutMm} mm from its neighbours. Measure again from the datum mark. "
                + "If they are wrong too, enter them all together.",
                $"{id}：{riseMm:0.0} mm 与相邻柱相差超过 {MostOutMm} mm。请从基准线重新测量；若相邻柱也有误，请一并录入。");
        }

        return riseMm >= -MostOutMm && riseMm <= unit.TopLevelMm + MostOutMm ? null : new(
            $"{id}: {riseMm:0.0} mm is outside this stroke, which ends at {unit.Model.NominalRiseMm:0} mm.",
            $"{id}：{riseMm:0.0} mm 超出本行程范围，本行程终点为 {unit.Model.NominalRiseMm:0} mm。");
    }

    private Phrase? Question((int Column, double RiseMm)[] readings, bool readAgain)
    {
        (int Column, double RiseMm)[] doubtful =
            [.. readings.Where(reading => !unit.Datums.IsBorneOut(reading.Column, reading.RiseMm, RiseSource.Level))];
        if (DeniedByTheLoads(readings, doubtful) is [_, ..] denied)
        {
            return new($"A slab of that shape would load the rods very differently at {unit.IdsOf(denied)}. Read them again.",
                $"若板为此形状，{unit.IdsOf(denied)} 的吊杆受力应大不相同。请重新测量。");
        }

        // By how much is not said, so that the second reading owes nothing to the wire.
        string ids = unit.IdsOf(unit.SecondReadings.Question(doubtful, readAgain, unit.NowMs, readings));
        return ids.Length == 0 ? null
            : readAgain ? SecondReadings.NotBorneOut(ids)
            : new($"No sound draw-wire bears out these readings: {ids}. Read them again, and say that you have; "
                + "what a second reading bears out is taken.",
                $"以下读数没有可靠的拉线读数予以印证：{ids}。请重新测量并注明已复测；复测结果一致时即予采用。");
    }

    private int[] DeniedByTheLoads((int Column, double RiseMm)[] readings, (int Column, double RiseMm)[] doubtful)
    {
        if (!unit.State.HangsFree)
            return [];
        double[] proposedMm = Proposed(readings);
        return [.. doubtful.Select(reading => reading.Column)
            .Where(column => unit.LoadWitness.Contradicts(unit.Model, Stroke, proposedMm, column))];
    }
}
