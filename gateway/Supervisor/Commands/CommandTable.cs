using System.Collections.Immutable;
using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>
/// Which commands each state takes, and why not. <see cref="Interlocks"/> adds the conditions that depend on readings. The table in
/// docs/states.md is tested against this one.
/// </summary>
internal static class CommandTable
{
    private static readonly Phrase Unknown = new("The gateway does not know where the slab is.", "网关不知道板的位置。");
    private static readonly Phrase NotRigged = new("No slab is rigged.", "当前没有挂板。");
    private static readonly Phrase NotHanging =
        new("Only a slab that hangs on all its rods can be moved by hand.", "只有全部吊杆均受力的悬挂板才能手动调整。");

    private static readonly Phrase NotTrial = new("Columns are nudged while no slab is rigged.", "点动试运转只在未挂板时进行。");

    public static ImmutableArray<Rule> Rules { get; } =
    [
        Rule.For<Command.Stop>(Position.Any, Motors.Any),
        Rule.For<Command.Start>(Position.Known, Motors.Still),
        Rule.For<Command.MakeSafe>(Position.Known, Motors.Any),
        Rule.For<Command.LowerBack>(Position.Shared | Position.Hanging, Motors.Off,
            new("The slab is not on its way anywhere.", "板当前不在提升途中。")),
        Rule.For<Command.LiftClear>(Position.Hanging | Position.Parked, Motors.Still,
            new("The slab is not being set down on this stroke's pins.", "板当前并非搁置在本行程的承重销上。")),
        Rule.For<Command.Relieve>(Position.Shared | Position.Hanging, Motors.Still,
            new("No rods are carrying the slab.", "当前没有吊杆受力。")),
        Rule.For<Command.Jog>(Position.Hanging, Motors.Still, NotHanging),
        Rule.For<Command.HoldJog>(Position.Any, Motors.Any),
        Rule.For<Command.EndJog>(Position.Any, Motors.Any),
        Rule.For<Command.Level>(Position.Hanging, Motors.Still, NotHanging),
        Rule.For<Command.WeighAgain>(Position.Hanging, Motors.Still,
            new("Only a slab that stands in mid-travel is weighed again.", "只有提升途中停下的板才能重新称重。")),
        Rule.For<Command.Nudge>(Position.Unrigged, Motors.Still, NotTrial),
        Rule.For<Command.FailNudge>(Position.Unrigged, Motors.Any, NotTrial),
        Rule.For<Command.Unrig>(Position.Unrigged | Position.Resting, Motors.Off,
            new("Only a slab that rests where its stroke began is unrigged.", "只有落回本行程起点的板才能卸下吊杆。")),
        Rule.For<Command.TakeOver>(Position.Unknown | Position.Unrigged, Motors.Off,
            new("The gateway knows this slab. To correct a rise, enter its level.", "网关已掌握此板的状态。如需更正提升高度，请录入水准读数。")),
        Rule.For<Command.Acknowledge>(Position.Any, Motors.Tripped),
        Rule.For<Command.Reset>(Position.Known, Motors.Tripped),
        Rule.For<Command.Confirm>(Position.Any, Motors.Off),
        Rule.For<Command.EnterReading>(Position.Any, Motors.Any),
        Rule.For<Command.EnterHoles>(Position.Known & ~Position.Parked, Motors.Any,
            new("The pins are confirmed. Lift clear to change them.", "承重销已确认。如需更改，请先重新提起。")),
        Rule.For<Command.EnterRise>(Position.Rigged, Motors.Off, NotRigged),
        Rule.For<Command.EnterLevels>(Position.Rigged, Motors.Off, NotRigged),
        Rule.For<Command.EnterSinking>(Position.Rigged, Motors.Any, NotRigged),
    ];

    private static ImmutableDictionary<Type, Rule> ByCommand { get; } = Rules.ToImmutableDictionary(rule => rule.Command);

    /// <summary>Null if this state takes the command.</summary>
    public static Phrase? Refusal(Command command, Position position, Motors motors, bool byHand)
    {
        Rule rule = ByCommand[command.GetType()];
        if (position == Position.Unknown && !rule.Positions.HasFlag(position))
            return Unknown;
        if (!rule.Motors.HasFlag(motors))
            return command is Command.Acknowledge or Command.Reset ? NotTripped(command) : NotWhile(command, motors, byHand);
        return rule.Positions.HasFlag(position) ? null : rule.WhyNot;
    }

    private static Phrase NotTripped(Command command) =>
        command is Command.Reset ? new("Nothing is tripped.", "当前没有跳停。") : new("There is no alarm.", "当前没有报警。");

    private static Phrase NotWhile(Command command, Motors motors, bool byHand) => command switch
    {
        _ when motors == Motors.Tripped => new("The lift is tripped.", "系统已跳停。"),
        Command.Confirm => new("Nothing is confirmed while a motor may run.", "电机运行期间不能确认。"),
        Command.EnterRise or Command.EnterLevels => new("Rises are measured only while the slab stands still.", "只有板静止时才能录入实测高度。"),
        _ => byHand ? new("A move by hand is running.", "手动操作正在进行。") : new("An automatic move is running.", "自动运行正在进行。"),
    };

    /// <param name="WhyNot">The refusal in a known position that is not one of <paramref name="Positions"/>.</param>
    internal sealed record Rule(Type Command, Position Positions, Motors Motors, Phrase WhyNot)
    {
        public static Rule For<TCommand>(Position positions, Motors motors, Phrase? whyNot = null)
            where TCommand : Command => new(typeof(TCommand), positions, motors, whyNot ?? Unknown);
    }
}
