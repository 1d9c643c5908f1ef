using LiftControl.Core;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Gateway.Access;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;

namespace LiftControl.Dashboard.Words;

/// <summary>The names of things, the same on every page and in the record.</summary>
internal static class Terms
{
    public static Phrase Of(RunState state) => state switch
    {
        RunState.Waiting => new("Waiting", "等待"),
        RunState.Ready => new("Ready", "就绪"),
        RunState.Running => new("Running", "运行中"),
        RunState.Manual => new("By hand", "手动"),
        RunState.Stopped => new("Stopped", "已停止"),
        _ => new("Tripped", "跳停"),
    };

    public static Phrase Of(Phase phase) => phase switch
    {
        Phase.RunBack => new("Run the screws back", "回丝杆"),
        Phase.Checklist => new("Checklist", "提升前检查"),
        Phase.Trial => new("Trial of each jack", "逐柱试运转"),
        Phase.Rig => new("Rigging", "安装吊杆"),
        Phase.Datum => new("Datum", "确定基准"),
        Phase.Preload => new("Preload", "预紧"),
        Phase.BreakOut => new("Break-out", "脱模"),
        Phase.Level => new("Levelling", "调平"),
        Phase.Weigh => new("Weighing", "称重"),
        Phase.Lift => new("Lifting", "提升"),
        Phase.Pin => new("Pins and shims", "插销、垫片"),
        Phase.SetDown => new("Setting down", "落板"),
        Phase.Survey => new("Survey on the pins", "搁置测量"),
        Phase.LiftClear => new("Lifting off the pins", "提离承重销"),
        Phase.Release => new("Releasing the rods", "松开吊杆"),
        Phase.Lower => new("Lowering", "下降"),
        Phase.Flatten => new("Flattening the bowl", "恢复平板"),
        Phase.Unrig => new("Unrigging", "卸下吊杆"),
        Phase.Tie => new("Tying", "连接筒体"),
        Phase.Fix => new("Fixing", "固定"),
        Phase.Done => new("Finished", "已完成"),
        _ => Phrase.Verbatim(phase.ToString()),
    };

    public static Phrase Of(Chore chore) => chore switch
    {
        Chore.Briefing => new("Lifting plan and briefing", "提升方案及交底"),
        Chore.Materials => new("Pins, shims and wedges at hand", "承重销、垫片、楔块备齐"),
        Chore.Surveyed => new("Columns numbered and plumbed", "柱已编号、测垂直度"),
        Chore.DatumMarks => new("Datum marks", "基准线"),
        Chore.Clearance => new("Gaps clear", "板柱间隙已清理"),
        Chore.Equipment => new("Jacks and rods inspected", "提升设备已检查"),
        Chore.SlabStrength => new("Slab strength", "板混凝土强度"),
        Chore.ColumnStrength => new("Column strength", "柱混凝土强度"),
        Chore.NobodyUnder => new("Nobody under the slab", "板下无人"),
        Chore.Nudged => new("Trial nudge seen", "点动正确"),
        Chore.JacksClimbed => new("Jacks climbed", "提升机已爬升"),
        Chore.RodsAttached => new("Rods attached", "吊杆已安装"),
        Chore.SensorsAnchored => new("Height sensors anchored", "位移传感器已固定"),
        Chore.Pin => new("Pin and shims in", "承重销及垫片已就位"),
        Chore.WedgesOut or Chore.Unwedged => new("Wedges out", "楔块已拆除"),
        Chore.Untied => new("Ties undone", "连接已拆除"),
        Chore.Eased => new("Eased off its bed", "已楔离胎模"),
        Chore.Secured => new("Wedged and propped after a trip", "跳停后已楔紧并支撑"),
        Chore.Inspected => new("Inspected after a trip", "跳停后已检查"),
        Chore.EngineerAgreed => new("Engineer agreed to lift on", "工程师同意继续提升"),
        Chore.PinsOut => new("Pins out", "承重销已拔出"),
        Chore.Wedged => new("Wedged", "已楔紧"),
        Chore.RodsReleased => new("Rods released", "吊杆已松开"),
        Chore.Tied => new("Tied to the core", "已与筒体连接"),
        Chore.Fixed => new("Fixed to the columns", "板柱已固定"),
        Chore.CapStrength => new("Cap strength", "柱帽混凝土强度"),
        Chore.PositionChecked => new("Position checked", "位置已复核"),
        _ => Phrase.Verbatim(chore.ToString()),
    };

    public static Phrase Of(Gauge gauge) => gauge switch
    {
        Gauge.Wind => new("Wind", "风速"),
        Gauge.Plumb => new("Out of plumb", "柱垂直偏差"),
        _ => new("Slab drift", "板的平面位移"),
    };

    public static string UnitOf(Gauge gauge) => gauge == Gauge.Wind ? "m/s" : "mm";

    public static Phrase Of(RiseSource source) => source switch
    {
        RiseSource.Wire => new("wire", "拉线"),
        RiseSource.Hole => new("hole", "孔位"),
        RiseSource.Tape => new("tape", "钢尺"),
        RiseSource.Level => new("level", "水准"),
        _ => Phrase.Verbatim(source.ToString()),
    };

    public static Phrase DueOf(SinkingView sinking)
    {
        string travelMm = Figures.Fixed(Math.Abs(sinking.DueInMm), 0);
        return sinking.DueInMm < 0
            ? new($"Sinking reading overdue by {travelMm} mm.", $"沉降观测已逾期 {travelMm} mm。")
            : new($"Sinking reading due within {travelMm} mm.", $"再提升 {travelMm} mm 内须观测沉降。");
    }

    public static Phrase Of(Role role) => role switch
    {
        Role.Viewer => new("viewer", "观察员"),
        Role.Operator => new("operator", "操作员"),
        Role.Engineer => new("engineer", "工程师"),
        _ => new("administrator", "管理员"),
    };

    public static Phrase Of(LiftMode mode) => mode == LiftMode.Bowl ? new("Bowl lift", "盆式提升") : new("Level lift", "一般提升");

    public static Phrase Of(Site site, Step step) => step switch
    {
        LiftStep lift => new($"Lift {site.NameOf(lift)} to {lift.ToM:0.0##} m", $"提升 {site.NameOf(lift)} 至 {lift.ToM:0.0##} m"),
        FixStep fix => new($"Fix {site.Slabs[fix.Slab].Name}", $"固定 {site.Slabs[fix.Slab].Name}"),
        TieStep tie => new($"Tie {site.Slabs[tie.Slab].Name} to the core", $"{site.Slabs[tie.Slab].Name} 与筒体连接"),
        _ => throw new ArgumentOutOfRangeException(nameof(step)),
    };

    public static Phrase MotorOf(ColumnView column) => column switch
    {
        _ when !column.IsHeard() => new("not heard", "无信号"),
        { Motor: Direction.Up } => new("▲ up", "▲ 上升"),
        { Motor: Direction.Down } => new("▼ down", "▼ 下降"),
        _ => new("off", "停"),
    };

    public static string NameOf(Grid grid, NeighbourPair pair) => $"{grid.Columns[pair.First].Id}–{grid.Columns[pair.Second].Id}";
}
