using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// Takes what people measure of the slab and its columns, by tape or by level. Each method returns why it was refused, or null; a
/// refused entry changes nothing.
/// </summary>
internal sealed class LevelDesk(LiftingUnit unit, Sequencer sequencer, EntryDesk entries)
{
    /// <summary>No slab stands further than this from its neighbours in one piece.</summary>
    private const double MostOutMm = 50;

    /// <summary>A rise that is corrected by more than this changes the loads, so the slab is levelled and weighed again.</summary>
    private const double ReshapesMm = 0.5;

    /// <summary>A second reading bears the first out only if it follows within this time.</summary>
    private const int SecondReadingMs = 30 * 60_000;

    /// <summary>By column: a reading that did not fit the other witnesses. It is believed if a second reading bears it out.</summary>
    private readonly Dictionary<int, (double RiseMm, long AtMs)> questioned = [];

    private StrokeState Stroke => unit.State.Stroke ?? throw new InvalidOperationException("No slab is rigged.");

    public Phrase? EnterRise(int column, double riseMm)
    {
        if (Implausible(column, riseMm) is { } refusal)
            return refusal;
        Correct(column, () => unit.Datums.TakeTape(column, riseMm));
        unit.Counts.Restart(column);
        sequencer.Remeasured(reshaped: true);
        return null;
    }

    public Phrase? EnterLevels(Command.EnterLevels levels)
    {
        if (levels.RisesMm is not { Count: > 0 })
            return new("No levels were given.", "未给出水准读数。");
        if (entries.Unknown(levels.RisesMm.Keys) is { } unknown)
            return unknown;
        (int Column, double RiseMm)[] readings = [.. levels.RisesMm.Select(level => (unit.IndexOf(level.Key), level.Value))];
        if (readings.Select(reading => Implausible(reading.Column, reading.RiseMm)).OfType<Phrase>().FirstOrDefault() is { } refusal)
            return refusal;
        if (Question(readings) is { } question)
            return question;

        bool reshaped = false;
        foreach ((int column, double riseMm) in readings)
        {
            reshaped |= Math.Abs(Correct(column, () => unit.Datums.TakeLevel(column, riseMm))) > ReshapesMm;
            unit.Counts.Restart(column);
            questioned.Remove(column);
        }

        sequencer.Remeasured(reshaped);
        return null;
    }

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
            Stroke.Columns[column].SinkingReadAtMm = unit.Shape.LowestLevelMm;
            Breach breach = Breach.Beyond(Cause.Sinking, sunkMm - Stroke.Columns[column].SunkMm, unit.Thresholds.SinkingTripMm);
            if (!breach.Found)
                continue;
            unit.Guard.Raise(new(breach, column));
            unit.Datums.TakeSinking(column, sunkMm);
        }

        return null;
    }

    /// <summary>Returns how far the column's rise was changed.</summary>
    private double Correct(int column, Action take)
    {
        double beforeMm = unit.Shape.SteadyMm[column];
        take();
        unit.State.StoodMm[column] = unit.Shape.SteadyMm[column];
        if (unit.State.Phase == Phase.Preload)
            Stroke.RestMm[column] = unit.Shape.SteadyMm[column];
        return unit.Shape.SteadyMm[column] - beforeMm;
    }

    private Phrase? Implausible(int column, double riseMm)
    {
        string id = unit.IdOf(column);
        (double lowMm, double highMm) = unit.Shape.Around(column);
        double levelMm = riseMm + (Stroke.Formed * unit.Shape.DepthMm[column]);
        if (!(levelMm >= lowMm - MostOutMm && levelMm <= highMm + MostOutMm))
        {
            return new($"{id}: {riseMm:0.0} mm is over {MostOutMm} mm from its neighbours. Measure again from the datum mark.",
                $"{id}：{riseMm:0.0} mm 与相邻柱相差超过 {MostOutMm} mm。请从基准线重新测量。");
        }

        return unit.Links.IsStale(column, unit.NowMs) || double.IsNaN(unit.Links[column].HeightMm)
            ? new($"{id}: that column's height sensor is not reading. Mend it first.", $"{id}：该柱位移传感器没有读数，请先修复。")
            : null;
    }

    private Phrase? Question((int Column, double RiseMm)[] readings)
    {
        bool BorneOut(int column, double riseMm) => questioned.TryGetValue(column, out (double RiseMm, long AtMs) first)
            && unit.NowMs - first.AtMs <= SecondReadingMs && Math.Abs(riseMm - first.RiseMm) <= unit.Thresholds.LevelPairMm + 1e-6;

        (int Column, double RiseMm)[] odd =
            [.. readings.Where(each => !unit.Datums.AgreesWithLevel(each.Column, each.RiseMm) && !BorneOut(each.Column, each.RiseMm))];
        if (odd.Length == 0)
            return null;
        foreach ((int column, double riseMm) in odd)
            questioned[column] = (riseMm, unit.NowMs);

        // By how much is not said, so that the second reading owes nothing to the wire.
        string ids = string.Join(", ", odd.Select(each => unit.IdOf(each.Column)));
        return new($"These readings are far from the draw-wires: {ids}. Read them again; what a second reading bears out is taken.",
            $"以下读数与拉线传感器相差过大：{ids}。请重新测量；复测结果一致时即予采用。");
    }
}
