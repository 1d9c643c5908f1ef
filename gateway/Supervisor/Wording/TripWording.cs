using System.Text.Json;
using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>A trip as the crew gets it: what happened and where, the likely reason, and what to do.</summary>
internal static class TripWording
{
    public static Alarm Of(Trip trip, LiftingUnit unit)
    {
        string? id = trip.Column < 0 ? null : unit.IdOf(trip.Column);
        string? other = trip.Other < 0 ? null : unit.IdOf(trip.Other);
        (Phrase what, Phrase remedy) =
            trip.Cause <= Cause.PermitLost ? ColumnTripWording.Of(trip.Breach, id) : OfGateway(trip.Breach, id, other);
        if (trip.Cause == Cause.Overload && unit.State.Stroke is not null && !unit.LowestSlab.Freed)
            (what, remedy) = StuckDown(trip.Breach, id);
        else if (trip.Cause == Cause.Overload && unit.State.Phase == Phase.Lift && unit.Recovery.Rubs(trip.Column))
            (what, remedy) = Rubbing(trip.Breach, id);
        if (trip.Kind() == TripKind.Surroundings && unit.State.Stroke is { Braced: false } && unit.AllPinsAreIn)
            remedy = new("Every pin is in. Keep everyone clear, and make the slab safe on them.", "承重销已全部穿好。撤离人员，并将板搁置到承重销上。");
        if (trip.Cause == Cause.PinNotCarrying && unit.State.Stroke is { Returning: true })
            (what, remedy) = PastItsRest(trip.Breach, id);

        Phrase message = id is null ? what : new($"{id} stopped the lift: {what.En}", $"{id} 引起跳停：{what.Zh}");
        return new(JsonNamingPolicy.KebabCaseLower.ConvertName(trip.Cause.ToString()), id, message, remedy);
    }

    private static (Phrase What, Phrase Remedy) StuckDown(Breach breach, string? id) => (
        new($"it is overloaded, at {breach.Value:0} kN (trip at {breach.Limit:0} kN). "
            + "The slab is stuck to its bed by more suction than the site allows for, or has caught on the column.",
            $"荷载达 {breach.Value:0} kN，已超载（跳停值 {breach.Limit:0} kN）。板与胎模的吸附力超过设定值，或板被柱卡住。"),
        new($"Reset and relieve {id}. Then ease the slab off its bed with wedges, and clear the gap around {id}, with hands out of it. "
            + "Lowering is allowed while it is overloaded.",
            $"复位并为 {id} 卸荷。然后用楔块使板脱离胎模，并清理 {id} 处板柱间隙，切勿将手伸入。超载时允许下降。"));

    private static (Phrase What, Phrase Remedy) Rubbing(Breach breach, string? id) => (
        new($"it is overloaded, at {breach.Value:0} kN (trip at {breach.Limit:0} kN). "
            + "The load grew as the slab rose, so it may be rubbing on the column.",
            $"荷载达 {breach.Value:0} kN，已超载（跳停值 {breach.Limit:0} kN）。荷载随板上升而增大，板可能与柱摩擦。"),
        new($"Reset. Clear the gap around {id}, with hands out of it, and weigh again if the load stays.",
            $"复位。清理 {id} 处板柱间隙，切勿将手伸入；若荷载不减，请重新称重。"));

    private static (Phrase What, Phrase Remedy) PastItsRest(Breach breach, string? id) => (
        new($"the slab reads lower than where it last rested, and its rods still carry {breach.Value:0} kN.",
            $"板的读数已低于原搁置位置，吊杆仍承受 {breach.Value:0} kN。"),
        new($"Leave every rod on. Look under the slab at {id}, and read its rises by the level. Then reset and set it down.",
            $"不得卸下任何吊杆。查看 {id} 处板下支承，用水准仪测读各柱提升高度，然后复位并落板。"));

    private static Phrase Unexplained(Gap gap) => gap switch
    {
        Gap.LoadedRods => new("The rods carry a load, and this journal has no slab on them.", "吊杆正在受力，而本日志中并未挂板。"),
        Gap.Heights => new("The heights are not those at which this journal left the slab.", "各柱高度与本日志最后记录的不符。"),
        Gap.MissedMoves => new("The columns have made moves that this journal has not got.", "各柱执行过本日志中没有的动作。"),
        Gap.Names => new("Two columns answer to each other's names. Put that right first, if it is so.", "有两根柱的柱号互换。如属实，请先予更正。"),
        _ => new("This journal did not see how this step's slab was parked.", "本日志没有本步楼板的搁置记录。"),
    };

    private static (Phrase What, Phrase Remedy) OfGateway(Breach breach, string? id, string? other)
    {
        (double value, double limit) = (breach.Value, breach.Limit);
        string opening = id is null ? "The" : "the";
        return breach.Cause switch
        {
            Cause.GatewayStarted => (
                new("The gateway has started.", "网关已启动。"),
                new("When every column is answering, reset.", "各柱全部应答后复位。")),
            Cause.GatewayRestarted => (
                new("The gateway restarted, after a crash, a power cut, a shutdown or a new site file.", "网关因故障、断电、关机或载入工程文件而重新启动。"),
                new("Look at the slab, then reset. Its heights and loads are compared with the stored ones before it moves.",
                    "查看楼板后复位。再次运行前将核对高度和荷载。")),
            Cause.GatewayLate => (
                new($"The gateway froze for {value / 1000:0.0} s, and the permits ran out.", $"网关停顿 {value / 1000:0.0} s，运行许可已过期。"),
                new("Find what is loading the gateway's computer, then reset.", "排查网关计算机的负载后复位。")),
            Cause.ColumnSilent => (
                new("it is not answering.", "该柱无应答。"),
                new($"Check {id}'s power, its cable and its service, then reset.", $"检查 {id} 的电源、网线和服务后复位。")),
            Cause.NetworkSilent => (
                new("Most of the columns are not answering.", "多数柱无应答。"),
                new("Check the network, the broker and the columns' supply, then reset.", "检查网络、消息服务器和各柱电源后复位。")),
            Cause.Difference => (
                new($"it is {value:0.0} mm out of step with {other} (trip at {limit:0.0} mm).",
                    $"与 {other} 的提升差异达 {value:0.0} mm（跳停值 {limit:0.0} mm）。"),
                new("Look for cracks and check both against their datum marks. Reset, then level the slab.", "检查有无裂缝并核对两柱基准线。复位后调平。")),
            Cause.Spread => (
                new($"The highest support is {value:0.0} mm above the lowest (trip at {limit:0.0} mm, 29 CFR 1926.705(g)).",
                    $"最高与最低支点相差 {value:0.0} mm（跳停值 {limit:0.0} mm，29 CFR 1926.705(g)）。"),
                new("Reset, then level the slab.", "复位后调平。")),
            Cause.ReverseBowl => (
                new($"it stands {value:0.0} mm above {other}, which is a reverse bowl.", $"高出 {other} {value:0.0} mm，出现反盆。"),
                new("Check both against their datum marks. Reset, then level the slab.", "核对两柱基准线。复位后调平。")),
            Cause.ForceMismatch => (
                new($"its rods carry {Math.Max(0, value):0} kN, where the measured heights call for at least {limit:0} kN. "
                    + "Something else may be holding the slab up there.",
                    $"吊杆受力 {Math.Max(0, value):0} kN，按实测高度应不少于 {limit:0} kN。该处楼板可能被其他物体托住。"),
                new($"Look around {id}, check its load cell and its datum mark, then reset.", $"检查 {id} 周围、荷载传感器和基准线后复位。")),
            Cause.SensorSuspect => (
                new($"the load at {other} does not fit the measured heights, "
                    + $"and {id}'s height sensor is {Math.Abs(value):0.0} mm from its screw. The wire may be slipping.",
                    $"{other} 的荷载与实测高度不符，且 {id} 的位移传感器与丝杆行程相差 {Math.Abs(value):0.0} mm。拉线可能打滑。"),
                ColumnTripWording.Remeasure(id)),
            Cause.Unstable => (
                new($"The column group's η is {value:0.00}; it must be above 0 and at most {limit:0.0} (GBJ 130-90 4.2.2).",
                    $"群柱稳定偏心距增大系数 η 为 {value:0.00}，应大于 0 且不大于 {limit:0.0}（GBJ 130-90 4.2.2）。"),
                new("Clear the area. Wedge and prop the slabs, and call the engineer.", "撤离人员，楔紧并支撑各层板，通知工程师。")),
            Cause.Wind => (
                new($"The wind is {value:0.0} m/s, above the {limit:0.0} m/s that the lift was checked for (GBJ 130-90 9.5.5).",
                    $"风速 {value:0.0} m/s，超过验算取值 {limit:0.0} m/s（GBJ 130-90 9.5.5）。"),
                new("Wedge and prop the slabs. Reset when the wind has dropped, or make the slab safe.", "楔紧并支撑各层板。风速回落后复位，或将板就近搁置。")),
            Cause.Plumb => (
                new($"{opening} column is {value:0.0} mm out of plumb (limit {limit:0.0} mm).",
                    $"柱顶竖向偏差 {value:0.0} mm（限值 {limit:0.0} mm）。"),
                new("Clear the area, wedge the slabs and call the engineer. Reset once it is plumb again.", "撤离人员，楔紧各层板并通知工程师。校正后复位。")),
            Cause.Drift => (
                new($"{opening} slab has drifted {value:0.0} mm in plan (limit {limit:0.0} mm).",
                    $"板的平面位移 {value:0.0} mm（限值 {limit:0.0} mm）。"),
                new("Wedge the slab, check the columns for plumb and call the engineer. Reset once it is back.",
                    "楔紧楼板，检查柱的垂直度并通知工程师。纠偏后复位。")),
            Cause.Overweight => (
                new($"The slab weighs {value:0} kN; it was checked for {limit:0} kN (GBJ 130-90 9.4.6).",
                    $"板重 {value:0} kN，超过验算允许的 {limit:0} kN（GBJ 130-90 9.4.6）。"),
                new("Reset and lower it back. Take the extra load off, or have the engineer check the lift for it.",
                    "复位并落回原位。卸去多余荷载，或请工程师重新验算。")),
            Cause.Underweight => (
                new($"The jacks carry {value:0} kN, and this slab weighs at least {limit:0} kN.",
                    $"提升机共承受 {value:0} kN，而本板至少重 {limit:0} kN。"),
                new("Check that it hangs free and that the rods are on the right slab, then reset.", "确认楼板完全悬空、吊杆挂在正确的板上后复位。")),
            Cause.NoLoad => (
                new($"it picked up {Math.Max(0, value):0} kN of an expected {limit:0} kN.",
                    $"仅承受 {Math.Max(0, value):0} kN，预期为 {limit:0} kN。"),
                new($"Check {id}'s rods, couplers and load cell, then reset.", $"检查 {id} 的吊杆、套筒和荷载传感器后复位。")),
            Cause.PinNotCarrying => (
                new($"the slab went below where its pin should be, and its rods still carry {value:0} kN.",
                    $"板已低于承重销应在的位置，吊杆仍承受 {value:0} kN。"),
                new($"Leave every rod on. Reset, lift the slab clear, and check {id}'s pin, shims and hole level.",
                    $"不得卸下任何吊杆。复位并重新提起，检查 {id} 的承重销、垫片和孔底标高。")),
            Cause.NoProgress when id is not null => (
                new($"no motor has run for {value / 1000:0} s, for want of its reports. Its link may be slow, or losing frames.",
                    $"因其报文不及时，已有 {value / 1000:0} s 没有电机运转。其网络可能过慢或丢包。"),
                new($"Check the network to {id}, then reset.", $"检查到 {id} 的网络后复位。")),
            Cause.NoProgress => (
                new($"No motor has run for {value / 1000:0} s, and the move is not complete.", $"已有 {value / 1000:0} s 没有电机运转，而动作尚未完成。"),
                new("Look for a jack at a limit switch, rods still under load, or a slow network. Then reset.",
                    "检查是否有提升机触及限位、吊杆仍受力或网络迟缓，然后复位。")),
            Cause.TrialFailed => (
                new("it did not answer to its name in the trial. Two columns may have each other's configuration, or its sensor is stuck.",
                    "试运转时未按柱号动作。两根柱的配置可能互换，或其传感器卡住。"),
                new($"Check the name, jack and draw-wire at {id}. Reset, and nudge it again.", $"核对 {id} 的柱号、提升机和拉线。复位后重新点动。")),
            Cause.LoadZero => (
                new($"its load cell reads {value:0.0} kN on rods that should be slack (limit {limit:0.0} kN).",
                    $"吊杆本应松弛，荷载传感器却读到 {value:0.0} kN（限值 {limit:0.0} kN）。"),
                new($"Slacken {id}'s rods. If it still reads so, calibrate its load cell. Then reset.",
                    $"放松 {id} 的吊杆。若读数不变，请标定其荷载传感器。然后复位。")),
            Cause.RiggingSoft => (
                new($"its jack and fittings give {value:0.0} mm under 100 kN, beyond the rods' stretch (at most {limit:0.0} mm).",
                    $"除吊杆伸长外，提升机及连接件每 100 kN 变形 {value:0.0} mm（最大 {limit:0.0} mm）。"),
                new($"Check that every rod at {id} is on and carries, and look at its couplers, packing and collar. Then reset.",
                    $"检查 {id} 的各根吊杆是否均已挂好受力，并查看套筒、垫块和提升环，然后复位。")),
            Cause.RiggingSettled => (
                new($"its rods let go by {Math.Abs(value):0.0} mm while the slab stayed on its supports. "
                    + "A coupler or a packing may have snapped home, or a rod parted.",
                    $"板仍在支承上，吊杆突然松弛 {Math.Abs(value):0.0} mm。可能是套筒或垫块突然就位，或吊杆断开。"),
                new($"Look at {id}'s rods, couplers and jack seat, then reset.", $"查看 {id} 的吊杆、套筒和提升机支承后复位。")),
            Cause.Sinking when value < 0 => (
                new($"by the level, its jack has risen {-value:0.0} mm (limit {limit:0.0} mm). "
                    + "The reading may have the wrong sign, or the level may have moved.",
                    $"水准观测显示其提升机上移 {-value:0.0} mm（限值 {limit:0.0} mm）。可能是读数正负号有误，或水准仪已移动。"),
                new($"Sinking is given as positive. Read {id} again; if it has sunk, clear the area and call the engineer. "
                    + "Then read the slab's rise there by the level, and reset.",
                    $"下沉量应填正值。请复测 {id}；若确已下沉，撤离人员并通知工程师。然后用水准仪测读该处板的提升高度并复位。")),
            Cause.Sinking => (
                new($"by the level, its jack has sunk {value:0.0} mm (limit {limit:0.0} mm). "
                    + "Its footing or the jack's seat may be giving way.",
                    $"水准观测显示其提升机下沉 {value:0.0} mm（限值 {limit:0.0} mm）。基础或提升机支承可能失效。"),
                new($"Clear the area and call the engineer. Once {id} is sound, read the slab's rise there by the level, then reset.",
                    $"撤离人员并通知工程师。确认 {id} 安全后，用水准仪测读该处板的提升高度，然后复位。")),
            Cause.Curl => (
                new($"its load is {value:0} kN (trip at {limit:0} kN). Load has moved between the slab's edges and its middle, "
                    + "as when sun curls it.",
                    $"荷载为 {value:0} kN（跳停值 {limit:0} kN）。荷载在板边与板中之间转移，系日照使板翘曲所致。"),
                new($"See that nothing holds the slab at {id}. Reset, then weigh again.", $"确认 {id} 处板未被卡住。复位后重新称重。")),
            Cause.Laden => (
                new($"its load is {value:0} kN (trip at {limit:0} kN), and every column has gained. Water or materials lie on the slab.",
                    $"荷载为 {value:0} kN（跳停值 {limit:0} kN），且各柱荷载均有增加。板上有积水或堆料。"),
                new("Clear the slab of them, then reset.", "清除板上的积水和堆料后复位。")),
            Cause.Unexplained => (
                Unexplained((Gap)value),
                new("If there is a newer journal, start the gateway with that. Otherwise an engineer must take the lift over, "
                    + "with its step and its rises by the level.",
                    "如有更新的日志，请用其启动网关。否则须由工程师给出步号和水准实测高度，接管本次提升。")),
            Cause.MovedUnseen => (
                new($"its height sensor reads {value:+0.0;-0.0} mm from where it stood before the restart.",
                    $"位移读数与重启前相差 {value:+0.0;-0.0} mm。"),
                ColumnTripWording.Remeasure(id)),
            Cause.Swapped => (
                new($"it reads as {other} did, and {other} as it did. They may have each other's configuration.",
                    $"其读数与 {other} 原先的相同，而 {other} 的读数与其原先的相同。两柱的配置可能互换。"),
                new($"Give {id} and {other} their own names again, then reset.", $"恢复 {id} 和 {other} 各自的柱号后复位。")),
            Cause.Contradiction => (
                new($"it reads {value:0.0} mm out of step with {other}, and the rods do not carry what such a slab would put on them.",
                    $"其读数与 {other} 相差 {value:0.0} mm，而吊杆受力与这样的板形不符。"),
                new("Look for cracks, and read every column's rise by the level. Then reset.", "检查有无裂缝，用水准仪测读各柱提升高度，然后复位。")),
            Cause.LoadGrown => (
                new($"it carries {value:0} kN more than at the first weighing (at most {limit:0} kN). "
                    + "Something may be holding the slab down.",
                    $"其荷载比首次称重多 {value:0} kN（最多 {limit:0} kN）。板可能被卡住。"),
                new($"Reset and relieve {id}, then clear the gap around it. If nothing holds it, make the slab safe.",
                    $"复位并为 {id} 卸荷，然后清理该处板柱间隙。若板未被卡住，请将板就近搁置。")),
            Cause.LandedHigh => (
                new($"The slab has come to rest {value:0} mm above where this stroke began.", $"板在高于本行程起点 {value:0} mm 处落稳。"),
                new("Leave every rod on, and look for pins or props under it. Reset, and read its rises by the level.",
                    "不得卸下任何吊杆。查看板下有无承重销或支撑。复位后用水准仪测读各柱提升高度。")),
            _ => throw new ArgumentOutOfRangeException(nameof(breach), breach.Cause, "A trip needs a cause."),
        };
    }
}
