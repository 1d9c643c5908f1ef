using LiftControl.Core;
using LiftControl.Core.Protocol;
using LiftControl.Gateway;
using LiftControl.Gateway.Journal;
using LiftControl.Supervision;
using static LiftControl.Dashboard.Words.Figures;

namespace LiftControl.Dashboard.Words;

/// <summary>The journal's events, as sentences.</summary>
internal static class EventWords
{
    /// <summary>Null for the journal's own book-keeping.</summary>
    public static Phrase? Of(Entry entry) => entry switch
    {
        Entry.Lift lift => Of(lift.Event),
        Entry.Opened opened => new($"The gateway started, version {opened.Version}.", $"网关启动，版本 {opened.Version}。"),
        Entry.Closed => new("The gateway shut down.", "网关已关闭。"),
        Entry.SiteLoaded site => new($"Site {site.FileName} came into force.", $"工程文件 {site.FileName} 生效。"),
        Entry.Noted noted => Of(noted.Note),
        Entry.ControlChanged { Holder: null } => new("Control was given up.", "已交出控制权。"),
        Entry.ControlChanged => new("Took control.", "取得控制权。"),
        Entry.SignedIn signedIn => new($"Signed in from {signedIn.From}.", $"从 {signedIn.From} 登录。"),
        Entry.Refused refused => new($"Turned away {refused.Source}: {Of(refused.Why).En} (×{refused.Count}).",
            $"已拒绝 {refused.Source}：{Of(refused.Why).Zh}（{refused.Count} 次）。"),
        Entry.FaultChanged { Present: true, Fault: InjectedFault fault } =>
            new($"Simulated fault injected: {fault.Kind} {fault.Column}", $"注入模拟故障：{fault.Kind} {fault.Column}"),
        Entry.FaultChanged { Fault: InjectedFault fault } =>
            new($"Simulated fault cleared: {fault.Kind} {fault.Column}", $"清除模拟故障：{fault.Kind} {fault.Column}"),
        Entry.ClockStepped clock => new($"The wall clock was set by {Signed(clock.ByS, 0)} s.", $"系统时钟被调整 {Signed(clock.ByS, 0)} 秒。"),
        Entry.Gap gap => new($"The disk could not be written: {gap.Events} events and {gap.Samples} samples were lost.",
            $"磁盘无法写入：丢失 {gap.Events} 条事件、{gap.Samples} 条采样。"),
        _ => null,
    };

    public static Phrase Of(Command command) => command switch
    {
        Command.Start => new("Start", "启动"),
        Command.Stop => new("STOP", "停止"),
        Command.Reset => new("Reset", "复位"),
        Command.Acknowledge => new("Alarm acknowledged", "确认报警"),
        Command.Confirm confirm => With(Terms.Of(confirm.Chore), confirm.Column, confirm.Value is { } mpa ? $"{Brief(mpa)} MPa" : null),
        Command.Nudge nudge => With(new("Nudge", "点动"), nudge.Column),
        Command.FailNudge nudge => With(new("Nudge seen to be wrong", "点动有误"), nudge.Column),
        Command.EnterHoles holes =>
            new($"Hole levels entered for {holes.LevelsMm.Count} of the columns", $"录入 {holes.LevelsMm.Count} 根柱的孔底标高"),
        Command.EnterReading reading =>
            With(Terms.Of(reading.Gauge), reading.Column, $"{Brief(reading.Value)} {Terms.UnitOf(reading.Gauge)}"),
        Command.EnterRise rise => With(new("Measured rise", "实测提升高度"), rise.Column, $"{Brief(rise.RiseMm)} mm"),
        Command.EnterLevels levels => With(new("Rises by the level, mm", "水准实测提升高度 mm"), ByColumn(levels.RisesMm)),
        Command.EnterSinking sinking => With(new("Sinking by the level, mm", "水准实测下沉量 mm"), ByColumn(sinking.SunkMm)),
        Command.WeighAgain weigh => With(new("Weigh again", "重新称重"), weigh.Reason),
        Command.Jog jog =>
            With(jog.Direction == Direction.Up ? new("Jog up", "点动上升") : new("Jog down", "点动下降"), string.Join(", ", jog.Columns)),
        Command.Level => new("Level", "调平"),
        Command.LowerBack => new("Lower back", "落回"),
        Command.LiftClear => new("Lift clear of the pins", "提离承重销"),
        Command.MakeSafe => new("Make safe", "就近搁置"),
        Command.Relieve relieve => With(new("Relieve", "卸荷"), relieve.Column),
        Command.Unrig => new("Unrig", "卸下吊杆"),
        Command.TakeOver takeOver =>
            With(new($"Taken over at step {takeOver.Step}; rises, mm", $"在第 {takeOver.Step} 步接管；提升高度 mm"), ByColumn(takeOver.RisesMm)),
        Command.EndJog => new("Jog released", "点动结束"),
        Command.HoldJog => new("Jog held", "点动保持"),
        _ => Phrase.Verbatim(command.GetType().Name),
    };

    private static Phrase? Of(LiftEvent happened) => happened switch
    {
        LiftEvent.Commanded { Reply.Refusal: { } refusal, Command: Command command } =>
            new($"{Of(command).En}: refused. {refusal.En}", $"{Of(command).Zh}：被拒绝。{refusal.Zh}"),
        LiftEvent.Commanded commanded => Of(commanded.Command),
        LiftEvent.PhaseBegan began => new($"Phase: {Terms.Of(began.Phase).En}", $"阶段：{Terms.Of(began.Phase).Zh}"),
        LiftEvent.Tripped tripped => tripped.Alarm.Message,
        LiftEvent.CauseFound found => new Phrase("Its first cause:", "首发原因：").Then(found.Alarm.Message),
        LiftEvent.Warned warned => warned.Alarm.Message,
        LiftEvent.Weighed { Weighing: Weighing weighing } =>
            new($"Weighed at {weighing.WeightKn:0} kN (design {weighing.DesignKn:0} kN).",
                $"实测板重 {weighing.WeightKn:0} kN（设计 {weighing.DesignKn:0} kN）。"),
        LiftEvent.SetDown { Stroke: Stroke stroke } => Of(stroke),
        _ => null,
    };

    private static Phrase Of(Stroke stroke)
    {
        int pair = Enumerable.Range(0, stroke.RestingMm.Length)
            .MaxBy(each => Math.Abs(stroke.RestingMm[each]) + (stroke.RestingUncertaintyMm?[each] ?? 0));
        string size = Fixed(Math.Abs(stroke.RestingMm[pair]));
        string worst = stroke.RestingUncertaintyMm is { } uncertaintyMm ? $"{size} ± {Fixed(uncertaintyMm[pair])}" : size;
        string limit = Brief(stroke.RestingLimitMm);
        Phrase how = !stroke.Accepted
            ? new("Set down, not accepted", "落板未通过")
            : stroke.Seated ? new("Seated", "已就位") : new("Parked", "已搁置");
        Phrase figures = new($"{how.En}: worst difference {worst} mm (limit {limit} mm).", $"{how.Zh}：最大差异 {worst} mm（限值 {limit} mm）。");
        return stroke.Rejection is { } reason ? figures.Then(reason) : figures;
    }

    private static Phrase Of(Note note) => note switch
    {
        Note.JackService service => With(new("Jack serviced", "提升机保养"), service.Column, service.Work),
        Note.Measurement measured => With(new("Measurement", "验收实测"), measured.Item, measured.Place, $"{Brief(measured.ValueMm)} mm"),
        Note.FillerLot lot => With(new("Filler lot", "填充体检验批"), lot.Lot.Slab, lot.Lot.Name),
        _ => new("Entry for the record", "验收记录条目"),
    };

    private static Phrase Of(Refusal why) => why switch
    {
        Refusal.NoSignIn => new("not signed in", "未登录"),
        Refusal.WrongPassword => new("wrong name or password", "用户名或密码错误"),
        Refusal.WrongRole => new("role too low", "权限不足"),
        Refusal.NotInControl => new("not in control", "无控制权"),
        Refusal.CrossSite => new("request from another site", "跨站请求"),
        Refusal.ForeignHost => new("unknown host name", "主机名未知"),
        Refusal.Flood => new("too many requests", "请求过多"),
        Refusal.Oversized => new("too large", "数据过大"),
        Refusal.BrokerSignIn => new("wrong broker sign-in", "消息代理登录失败"),
        Refusal.WrongTopic => new("wrong topic", "主题不符"),
        Refusal.WrongKey => new("wrong key", "密钥不符"),
        Refusal.Malformed => new("malformed frame", "报文格式错误"),
        Refusal.Replayed => new("replayed frame", "重放报文"),
        _ => Phrase.Verbatim(why.ToString()),
    };

    private static Phrase With(Phrase words, params string?[] details)
    {
        string joined = string.Join(" ", details.OfType<string>());
        return joined == "" ? words : new($"{words.En}: {joined}", $"{words.Zh}：{joined}");
    }
}
