using System.Text.Json;
using LiftControl.Core;

namespace LiftControl.Plant;

/// <summary>Whom a fault strikes.</summary>
public enum FaultReach
{
    OneColumn,

    /// <summary>The column named, or all of them if none is.</summary>
    OneOrAll,
    WholeUnit,
}

/// <summary>The size that a fault takes.</summary>
public sealed record FaultValue(string Unit, double Default, double Least, double Most);

/// <summary>One kind of fault: its name, what it does, and what it takes.</summary>
/// <param name="Passes">It ends by itself after <see cref="PassingMs"/>, as a crash does when systemd starts the service again.</param>
public sealed record FaultType(FaultKind Kind, FaultReach Reach, Phrase Description, FaultValue? Value = null, bool Passes = false)
{
    public const int PassingMs = 5000;

    public static ImmutableArray<FaultType> All { get; } =
    [
        new(FaultKind.JackStall, FaultReach.OneColumn, new("The motor stops turning.", "电机堵转。")),
        new(FaultKind.JackSlow, FaultReach.OneColumn, new("One jack crawls.", "一台提升机变慢。"), new("× speed", 0.7, 0, 1)),
        new(FaultKind.JackRunaway, FaultReach.OneColumn, new("A contactor welds: the motor ignores \"off\".", "接触器粘连，电机不能断电。")),
        new(FaultKind.JackReversed, FaultReach.OneColumn, new("Phases are swapped: the motor runs the other way.", "相序接反，电机反转。")),
        new(FaultKind.SlabSnag, FaultReach.OneColumn, new("The slab catches on a column while the screw pulls on.", "板被柱卡住而丝杆继续提升。")),
        new(FaultKind.RodBreak, FaultReach.OneColumn, new("The rods break; the neighbours take the load.", "吊杆断裂，荷载转到相邻柱。")),
        new(FaultKind.JackSlip, FaultReach.OneColumn, new("The jack drops on its column.", "提升机沿柱滑落。"), new("mm", 10, 0, 200)),
        new(FaultKind.PinMissing, FaultReach.OneColumn, new("A pin is confirmed but carries nothing.", "承重销已确认但并未受力。")),
        new(FaultKind.SensorFrozen, FaultReach.OneColumn, new("The height reading stays the same.", "位移读数不再变化。")),
        new(FaultKind.SensorDrift, FaultReach.OneColumn, new("The draw-wire slips.", "拉线打滑。"), new("mm per 100 mm", 1, -100, 100)),
        new(FaultKind.SensorJump, FaultReach.OneColumn, new("The height reading jumps and stays.", "位移读数突变后保持。"),
            new("mm", 5, -1000, 1000)),
        new(FaultKind.SensorLost, FaultReach.OneColumn, new("The height sensor is open circuit.", "位移传感器断线。")),
        new(FaultKind.LoadCellLost, FaultReach.OneColumn, new("The load cell is open circuit.", "荷载传感器断线。")),
        new(FaultKind.PulsesLost, FaultReach.OneColumn, new("The screw's encoder gives no pulses.", "丝杆编码器没有脉冲。")),
        new(FaultKind.ColumnsSwapped, FaultReach.OneColumn, new("The column and a neighbour have each other's names.", "该柱与相邻柱的柱号互换。")),
        new(FaultKind.ColumnCrash, FaultReach.OneColumn, new("The column's service dies with its outputs on.", "柱控服务在输出接通时崩溃。"),
            Passes: true),
        new(FaultKind.ColumnHang, FaultReach.OneColumn, new("The column's service freezes with its outputs on.", "柱控服务在输出接通时卡死。"),
            Passes: true),
        new(FaultKind.LinkCut, FaultReach.OneColumn, new("One column's traffic vanishes.", "一根柱的通信中断。")),
        new(FaultKind.LinkDelay, FaultReach.OneOrAll, new("Frames come late.", "报文延迟。"), new("ms", 500, 0, 60_000)),
        new(FaultKind.LinkLoss, FaultReach.OneOrAll, new("Frames are lost.", "报文丢失。"), new("share", 0.3, 0, 1)),
        new(FaultKind.LinkReplay, FaultReach.OneOrAll, new("Old permits and reports arrive again.", "旧的许可和报告被重放。")),
        new(FaultKind.GatewayCrash, FaultReach.WholeUnit, new("The gateway dies and starts again.", "网关崩溃后重启。"), Passes: true),
        new(FaultKind.GatewayHang, FaultReach.WholeUnit, new("The gateway freezes, then goes on.", "网关卡死后恢复。"), Passes: true),
        new(FaultKind.BrokerRestart, FaultReach.WholeUnit, new("The broker goes away and comes back.", "消息服务器重启。"), Passes: true),
        new(FaultKind.PowerDip, FaultReach.WholeUnit, new("The whole site loses power, and gets it back.", "全场断电后恢复。"), Passes: true),
        new(FaultKind.ClockJump, FaultReach.WholeUnit, new("The wall clock is stepped.", "系统时钟跳变。"), new("s", 3600, -1e9, 1e9)),
        new(FaultKind.Wind, FaultReach.WholeUnit, new("The wind rises.", "风速增大。"), new("m/s", 22, 0, 100)),
        new(FaultKind.ColumnLean, FaultReach.OneColumn, new("A column goes out of plumb.", "柱发生倾斜。"), new("mm", 30, -1000, 1000)),
        new(FaultKind.SlabDrift, FaultReach.WholeUnit, new("The slab moves sideways.", "板发生平面位移。"), new("mm", 35, -1000, 1000)),
        new(FaultKind.DiskFull, FaultReach.WholeUnit, new("The journal cannot be written.", "日志无法写入。")),
        new(FaultKind.Estop, FaultReach.OneColumn, new("An emergency-stop button is pressed.", "急停按钮被按下。")),
        new(FaultKind.ColumnSink, FaultReach.OneColumn,
            new("A footing or a jack's seat gives way; the draw-wire goes down with it.", "柱基或提升机支座下沉，拉线传感器随之下沉。"),
            new("mm per m", 20, 0, 1000)),
    ];

    /// <summary>As it is typed: <c>jack-stall</c>.</summary>
    public string Name { get; } = JsonNamingPolicy.KebabCaseLower.ConvertName(Kind.ToString());

    /// <summary>A broken rod or a dropped jack is beyond any control: nothing can hold the slab there.</summary>
    public bool LosesSupport => Kind is FaultKind.RodBreak or FaultKind.JackSlip;

    public static FaultType Of(FaultKind kind) => All.First(type => type.Kind == kind);
}
