using LiftControl.Core;
using LiftControl.Core.Props;

namespace LiftControl.Supervision;

/// <summary>What needs a person's attention but stops nothing. Each is journalled as it appears, and at most once a minute.</summary>
internal sealed class Warnings(LiftingUnit unit, Sequencer sequencer, Interlocks interlocks)
{
    private const double SlowPace = 0.75;
    private const int QuietMs = 60_000;

    /// <summary>GBJ 130-90 7.1.2, and the millimetre that a survey may be out by.</summary>
    private const double LowestHoleMm = -16;

    private const double HighestHoleMm = 1;

    private static readonly Kind[] Kinds = Enum.GetValues<Kind>();

    private readonly long?[] activeMs = new long?[Kinds.Length];

    private enum Kind
    {
        Difference,
        Hanging,
        SlowJack,
        LateColumn,
        Journal,
        Shims,
        Hole,
        DeadSensor,
        NoWind,
        NoPlumb,
        NoDrift,
        NoSinking,
        Curl,
        Surroundings,
        UnknownLoad,
    }

    private LiftState State => unit.State;

    public void Journal()
    {
        foreach (Kind kind in Kinds)
        {
            if (Find(kind) is not { } column)
                continue;
            if (!(unit.NowMs - activeMs[(int)kind] < QuietMs))
                unit.Note(new LiftEvent.Warned(Describe(kind, column)));
            activeMs[(int)kind] = unit.NowMs;
        }
    }

    public ImmutableArray<Alarm> Current() =>
        [.. Kinds.Select(kind => Find(kind) is { } column ? Describe(kind, column) : null).OfType<Alarm>()];

    /// <summary>Null if the warning does not apply; otherwise the first column that it concerns, or -1 for the whole unit.</summary>
    private int? Find(Kind kind)
    {
        bool rigged = State is { Stroke: not null, Gap: Gap.None };
        return kind switch
        {
            Kind.Difference =>
                rigged && unit.Shape.WorstMm >= unit.Budget.WarningMm ? unit.Shape.OddOneOut(unit.Shape.WorstPair).Odd : null,
            Kind.Hanging => Whole(unit.Standstill.HangingMs > unit.Site.Control.HangLimitMin * 60_000),
            Kind.SlowJack => unit.First(static (unit, column) => unit.Links.Heard(column) && unit.Links[column].Pace < SlowPace),
            Kind.LateColumn =>
                unit.Guard.Latch.Tripped ? null : unit.First(static (unit, column) => unit.Links.IsStale(column, unit.NowMs)),
            Kind.Journal => Whole(!interlocks.JournalWritable),
            Kind.Shims =>
                Whole(State is { Pins.TriedMm: not null, Stroke.PinsIn: true, Phase: Phase.Preload or Phase.LiftClear or Phase.Pin }),
            Kind.Hole => unit.First(static (unit, column) => unit.State.Pins.SurveyedMm[column] is < LowestHoleMm or > HighestHoleMm),
            Kind.DeadSensor => unit.Gauges.Dead?.Column,
            Kind.NoWind => Whole(rigged && unit.Gauges[Gauge.Wind] is null),
            Kind.NoPlumb => Whole(rigged && unit.Gauges[Gauge.Plumb] is null),
            Kind.NoSinking => State.Phase == Phase.Lift ? unit.Sinking.FirstOverdue() : null,
            Kind.Surroundings => Whole(!unit.Guard.Latch.Tripped && unit.Guard.Surroundings.Excess is not null),
            Kind.UnknownLoad => State.Gap == Gap.None ? unit.LoadedUnrigged : null,
            Kind.Curl => Whole(unit.LoadChange.WarmerK is not null),
            _ => Whole(sequencer.Hangs && unit.Gauges[Gauge.Drift] is null),
        };
    }

    private static int? Whole(bool applies) => applies ? -1 : null;

    private Alarm Describe(Kind kind, int column)
    {
        string? id = column < 0 ? null : unit.IdOf(column);
        Phrase enter = new("Take a reading and enter it.", "请测量并录入。");
        return kind switch
        {
            Kind.Difference => new("difference", id,
                new($"{id} is {unit.Shape.WorstMm:0.0} mm out of step (limit {unit.Budget.LimitMm} mm).",
                    $"{id} 的提升差异达 {unit.Shape.WorstMm:0.0} mm（限值 {unit.Budget.LimitMm} mm）。"),
                new("Level the slab.", "请调平。")),
            Kind.Hanging => new("hanging", null,
                new($"The slab has hung still for {unit.Standstill.HangingMs / 60_000} min (GBJ 130-90 9.4.7).",
                    $"板已悬挂停歇 {unit.Standstill.HangingMs / 60_000} 分钟（GBJ 130-90 9.4.7）。"),
                PropAdvice()),
            Kind.SlowJack => new("slow-jack", id,
                new($"{id}'s jack runs at {100 * unit.Links[column].Pace:0} % of its speed; the others wait for it.",
                    $"{id} 提升机速度仅为额定的 {100 * unit.Links[column].Pace:0}%，其余各柱在等待。"),
                new("Check its supply and its gearing at the next stop. Below 50 % it trips.", "请在下次停机时检查其电源和传动机构。低于 50% 将跳停。")),
            Kind.LateColumn => new("late-column", id,
                new($"{id}'s reports are late; every jack waits for them.", $"{id} 的报文迟到，各提升机暂停等待。"),
                new("Check its cable and the network's load.", "请检查其网线和网络负载。")),
            Kind.Journal => new("journal", null,
                new("The journal cannot be written.", "日志无法写入。"),
                new("Bring this slab to its pins, then free some space on the gateway's disk. No new lift will start.",
                    "请先将本板搁置，再清理网关磁盘空间。此前不能开始新的提升。")),
            Kind.Shims => new("shims", null, new("The slab did not rest within its limit.", "搁置差异不合格。"), ShimChanges()),
            Kind.Hole => new("hole", id,
                new($"{id}'s hole is at {State.Pins.SurveyedMm[column]:0.#} mm; GBJ 130-90 7.1.2 allows 0 to −15 mm.",
                    $"{id} 孔底偏差 {State.Pins.SurveyedMm[column]:0.#} mm；GBJ 130-90 7.1.2 允许 0 至 −15 mm。"),
                new("Check the figure, and tell the engineer.", "请复核数据并告知工程师。")),
            Kind.DeadSensor => new("dead-sensor", id,
                unit.Gauges.Dead?.Gauge switch
                {
                    Gauge.Wind => new($"The anemometer at {id} gives no reading.", $"{id} 的风速仪没有读数。"),
                    Gauge.Plumb => new($"The plumb sensor at {id} gives no reading.", $"{id} 的垂直度传感器没有读数。"),
                    _ => new($"The drift sensor at {id} gives no reading.", $"{id} 的平面位移传感器没有读数。"),
                },
                new("Check its cable. Until it is mended, enter readings by hand.", "请检查其电缆。修复前请人工测量并录入。")),
            Kind.NoWind => new("no-wind", null, new("There is no current wind reading.", "缺少当前风速读数。"), enter),
            Kind.NoPlumb => new("no-plumb", null, new("There is no current reading of the columns' plumb.", "缺少当前柱垂直度读数。"), enter),
            Kind.NoSinking => new("no-sinking", id,
                new($"{id} has not been read for sinking in {unit.Thresholds.SinkingEveryMm:0} mm of travel. "
                    + "No sensor would show it in time.",
                    $"{id} 已有 {unit.Thresholds.SinkingEveryMm:0} mm 行程未观测沉降，传感器不能及时发现沉降。"),
                new("Read the listed columns by the level and enter them, or stop.", "请用水准仪观测所列各柱并录入，否则应停机。")),
            Kind.Surroundings => new("surroundings", null, TripWording.Of(unit.Guard.Surroundings.Excess.GetValueOrDefault(), unit).Message,
                new("The slab may only be brought to rest. Keep everyone else clear.", "只允许将板搁置或落回。无关人员须撤离。")),
            Kind.UnknownLoad => RecoveryWording.UnknownLoad(unit.IdOf(column), unit.Links[column].LoadKn),
            Kind.Curl => new("curl", null,
                new("Load is moving between the slab's edges and its middle, and the total is the same: sun or shade is curling it.",
                    "荷载在板边与板中之间转移而总重不变：日照或遮阴使板翘曲。"),
                new("Shade the slab or wet it. If a load trips, weigh again.", "请遮阳或洒水。若荷载跳停，可重新称重。")),
            _ => new("no-drift", null, new("There is no current reading of the slab's drift.", "缺少当前板平面位移读数。"), enter),
        };
    }

    private Phrase PropAdvice()
    {
        if (State is { Phase: Phase.Pin or Phase.SetDown, Stroke.Returning: false })
            return new("Finish the pins and set it down: that is its nearest rest.", "请穿完承重销并落板，这是最近的搁置位置。");
        double heightM = unit.Model.CastHeightM + (unit.Shape.LowestLevelMm / 1000);
        int towers = PropPlan.For(unit.Site, unit.Stability.Places, unit.Model.Step, heightM).Towers;
        return new($"Go on to the pins, lower it back, or prop it: {towers} towers, as on the calculation sheet.",
            $"请继续提升至搁置、落回原位，或按计算书加设 {towers} 座支撑塔架。");
    }

    private Phrase ShimChanges()
    {
        string unsurveyed = unit.IdsOf(Enumerable.Range(0, unit.Links.Count).Where(column => State.Pins.SurveyedMm[column] is null));
        if (unsurveyed.Length > 0)
        {
            return new($"Lift it clear. Look at the pin, and survey the hole again, at {unsurveyed}.",
                $"请重新提起，检查 {unsurveyed} 的承重销并复测其孔底标高。");
        }

        string changes = string.Join(", ", State.Pins.TriedMm.GetValueOrDefault()
            .Select((tried, column) => (Id: unit.IdOf(column), Mm: unit.Shims.TotalMm(column) - tried.Sum()))
            .Where(change => Math.Abs(change.Mm) > 0.05)
            .Select(change => $"{change.Id} {change.Mm:+0.#;-0.#}"));
        return changes.Length == 0
            ? new("Lift it clear and check the pins. The plates on site cannot do better: thinner ones may be needed.",
                "请重新提起并检查承重销。现有垫片规格无法再调整，可能需要更薄的垫片。")
            : new($"Lift it clear and change these shims, in mm: {changes}.", $"请重新提起并增减垫片（mm）：{changes}。");
    }
}
