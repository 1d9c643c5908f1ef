using LiftControl.Core;
using LiftControl.Core.Protocol;

namespace LiftControl.Supervision;

/// <summary>
/// The trips that a column finds. Each text follows "B2 stopped the lift:". A cause that only stands comes without its figures.
/// </summary>
internal static class ColumnTripWording
{
    public static Phrase Remeasure(string? id) => new(
        $"Check the wire, measure {id}'s rise from its datum mark and enter it, then reset.",
        $"检查拉线，从基准线实测 {id} 的提升高度并录入，然后复位。");

    public static (Phrase What, Phrase Remedy) Of(Breach breach, string? id)
    {
        (double value, double size, double limit) = (breach.Value, Math.Abs(breach.Value), breach.Limit);
        Phrase jack = new($"Check {id}'s motor, its supply and its gearing, then reset.", $"检查 {id} 的电机、电源和传动机构后复位。");
        return breach.Cause switch
        {
            Cause.ColumnStarted => (
                new("its service restarted, or another column has taken its name.", "其服务重新启动，或另一根柱使用了它的柱号。"),
                new($"Check {id}'s supply, its log and its name, then reset.", $"检查 {id} 的电源、日志和柱号后复位。")),
            Cause.EmergencyStop => (
                new("its emergency stop is pressed.", "急停按钮被按下。"),
                new("Find out why. Release the button, then reset.", "查明原因，松开按钮后复位。")),
            Cause.SupportLost => (
                new($"it lost support: the slab fell suddenly, by {size:0.0} mm at the rods. "
                    + "A rod or a pin may have broken, or the jack slipped.",
                    $"板失去支承，在吊杆处骤降 {size:0.0} mm。吊杆或承重销可能断裂，或提升机滑移。"),
                new($"Get everyone out from under the slab. Prop it at {id} and call the engineer.", $"立即撤离板下人员。在 {id} 处加设支撑并通知工程师。")),
            Cause.HeightJump => (
                new($"its height reading jumped {value:+0.0;-0.0} mm with no change in screw or load. "
                    + "The wire may have been knocked, or the jack slipped.",
                    $"位移读数突变 {value:+0.0;-0.0} mm，而丝杆和荷载未变。拉线可能被碰动，或提升机滑移。"),
                new Phrase("Look at the jack and its pin.", "查看提升机及其承重销。").Then(Remeasure(id))),
            Cause.HeightLost => (
                new("its height sensor gives no reading.", "位移传感器没有读数。"),
                new($"Check {id}'s draw-wire and its cable, then reset.", $"检查 {id} 的拉线传感器及其电缆后复位。")),
            Cause.LoadCellLost => (
                new("its load cell gives no reading.", "荷载传感器没有读数。"),
                new($"Check {id}'s load cell and its cable, then reset.", $"检查 {id} 的荷载传感器及其电缆后复位。")),
            Cause.PulsesLost => (
                new("the slab is moving but its screw gives no pulses.", "板在移动，但丝杆没有脉冲信号。"),
                new($"Check {id}'s screw encoder and its cable. Measure its rise from the datum mark and enter it, then reset.",
                    $"检查 {id} 的丝杆编码器及其电缆。从基准线实测提升高度并录入，然后复位。")),
            Cause.Mismatch => (
                new($"its height sensor reads {size:0.0} mm {(value > 0 ? "more" : "less")} than the screw has travelled "
                    + $"(limit {limit:0.0} mm). The wire may be slipping or stuck.",
                    $"位移传感器读数比丝杆行程{(value > 0 ? "多" : "少")} {size:0.0} mm（限值 {limit:0.0} mm）。拉线可能打滑或卡住。"),
                Remeasure(id)),
            Cause.Overload => (
                new($"it is overloaded, at {value:0} kN (trip at {limit:0} kN). "
                    + "The slab may have caught on the column, or be rubbing on it.",
                    $"荷载达 {value:0} kN，已超载（跳停值 {limit:0} kN）。板可能被柱卡住或与柱摩擦。"),
                new($"Reset and relieve {id}, so that the slab does not jump as it comes free. Then clear the gap around it, "
                    + "with hands out of it. Lowering is allowed while it is overloaded.",
                    $"复位并为 {id} 卸荷，以免板松脱时弹起。然后清理该处板柱间隙，切勿将手伸入。超载时允许下降。")),
            Cause.Stalled => (new("its jack has stalled: the motor is on and the screw does not turn.", "提升机堵转：电机通电而丝杆不转。"), jack),
            Cause.Slow => (new($"its jack runs at {100 * value:0} % of its speed (least {100 * limit:0} %).",
                $"提升机速度仅为额定的 {100 * value:0}%（最低 {100 * limit:0}%）。"), jack),
            Cause.Reversed => (
                new("its screw turns the wrong way. Two of the motor's phases may be swapped.", "丝杆反转。电机相序可能接反。"),
                new($"Have an electrician check {id}'s phase order, then reset.", $"请电工检查 {id} 的相序后复位。")),
            Cause.Runaway => (
                new("its motor ran on after it was switched off, so the main contactor was opened. A contactor may have welded.",
                    "电机断电后仍在运转，已断开主接触器。接触器可能粘连。"),
                new($"Isolate {id} and replace its direction contactors, then reset.", $"切断 {id} 电源，更换方向接触器后复位。")),
            Cause.ContactorOpen => (
                new("its direction contactor did not close.", "方向接触器未吸合。"),
                new($"Check {id}'s contactors and their feedback contacts, then reset.", $"检查 {id} 的接触器及其反馈触点后复位。")),
            Cause.MainWelded => (
                new("its main contactor does not open.", "主接触器不能断开。"),
                new($"Isolate {id} and replace its main contactor, then reset.", $"切断 {id} 电源，更换主接触器后复位。")),
            Cause.PowerLost => (
                new("its main contactor dropped out or did not close.", "主接触器掉电或未吸合。"),
                new("Check the supply, the emergency-stop loop and the watchdog relay, then reset.", "检查电源、急停回路和看门狗继电器后复位。")),
            Cause.TravelLimit => (
                new("its screw reached a limit switch.", "丝杆触及限位开关。"),
                new("Reset and move the other way. Check that the screws were run back before the stroke.", "复位后反向运行。检查本行程前丝杆是否已回位。")),
            Cause.SlabAgainstPermit => (
                new($"the slab moved {size:0.0} mm the wrong way there (limit {limit:0.0} mm).",
                    $"该处楼板反向移动 {size:0.0} mm（限值 {limit:0.0} mm）。"),
                new($"Check the jacks and rods at and around {id}, then reset.", $"检查 {id} 及相邻柱的提升机和吊杆后复位。")),
            Cause.LateCycle => (
                new($"its service froze for {value:0} ms.", $"其服务停顿 {value:0} ms。"),
                new($"Read {id}'s log, check its supply and its temperature, then reset.", $"查看 {id} 的日志，检查电源和温度后复位。")),
            Cause.PermitLost => (
                new("permits stopped reaching it.", "收不到运行许可。"),
                new($"Check the network to {id}, then reset.", $"检查到 {id} 的网络后复位。")),
            _ => throw new ArgumentOutOfRangeException(nameof(breach), breach.Cause, "A trip needs a cause."),
        };
    }
}
