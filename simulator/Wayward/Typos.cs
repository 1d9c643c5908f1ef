using System.Globalization;
using LiftControl.Plant;
using LiftControl.Supervision;

namespace LiftControl.Simulator;

/// <summary>The slips that people make with figures.</summary>
internal sealed class Typos(Dice dice)
{
    /// <summary>
    /// The command with one of its figures wrong; or as it is, if it has none. A figure that was questioned is read with care.
    /// </summary>
    public Command In(Command command) => command switch
    {
        Command.EnterLevels { ReadAgain: true } or Command.TakeOver { ReadAgain: true } => command,
        Command.TakeOver takeOver when dice.Chance(0.3) => takeOver with { Step = takeOver.Step + dice.Pick([-1, 1]) },
        Command.TakeOver takeOver => takeOver with { RisesMm = In(takeOver.RisesMm) },
        Command.EnterRise rise => rise with { RiseMm = In(rise.RiseMm) },
        Command.EnterLevels levels => levels with { RisesMm = In(levels.RisesMm) },
        Command.EnterSinking sinking => sinking with { SunkMm = In(sinking.SunkMm) },
        Command.EnterHoles holes => holes with { LevelsMm = In(holes.LevelsMm) },
        Command.EnterReading reading => reading with { Value = In(reading.Value) },
        _ => command,
    };

    private Dictionary<string, double> In(IReadOnlyDictionary<string, double> figures)
    {
        Dictionary<string, double> typed = new(figures);
        string[] ids = [.. figures.Keys];
        string one = dice.Pick(ids);
        string other = dice.Pick(ids);
        if (one != other && dice.Chance(0.2))
        {
            typed[one] = figures[other];
            typed[other] = figures[one];
        }
        else
        {
            typed[one] = In(figures[one]);
        }

        return typed;
    }

    private double In(double figure) => Math.Round(dice.Below(6) switch
    {
        0 => -figure,
        1 => figure * dice.Pick([0.1, 10]),
        2 => WithTwoDigitsSwapped(figure),
        3 => figure + dice.Pick([-20, -10, 10, 20]),
        _ => figure + dice.Within(9),
    }, 1);

    private double WithTwoDigitsSwapped(double figure)
    {
        char[] tenths = [.. Math.Abs(10 * figure).ToString("00", CultureInfo.InvariantCulture)];
        Array.Reverse(tenths, dice.Below(tenths.Length - 1), 2);
        return Math.CopySign(double.Parse(tenths, CultureInfo.InvariantCulture) / 10, figure);
    }
}
