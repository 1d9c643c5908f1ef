using System.Text.RegularExpressions;
using System.Xml.Linq;
using LiftControl.Core.Columns;

namespace LiftControl.FirmwareHost.Tests;

public class HardwareDesignTests
{
    /// <summary>The 40-pin header's position for each of GPIO 0 to 27.</summary>
    private static readonly int[] Header =
        [27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13];

    private static readonly Wiring Defaults = new();

    [Fact]
    public void The_pin_table_is_the_default_pin_map()
    {
        var lines = Enum.GetValues<Line>().Select(line => $"| `{Wiring.KeyOf(line)}` | {Defaults.Pins[line]} | "
            + $"{Header[Defaults.Pins[line]]} | {(Wiring.Outputs.Contains(line) ? "out" : "in")} |");
        var channels = Defaults.Channels.OrderBy(input => input.Value).Select(input => $"| `{input.Key.ChannelKey}` | {input.Value} |");

        var rows = Regex.Matches(Read("pins.md"), @"^\| `\w+` \| \d+ \|( \d+ \| (in|out) \|)?", RegexOptions.Multiline)
            .Select(row => row.Value);

        Assert.Equal(lines.Concat(channels), rows);
    }

    [Fact]
    public void The_drawings_and_the_boot_settings_use_the_default_pins()
    {
        string wiring = XDocument.Parse(Read("wiring.svg")).Root!.Value, circuit = XDocument.Parse(Read("safety-circuit.svg")).Root!.Value;

        Assert.All(Defaults.Pins, pin =>
            Assert.Contains($"{pin.Value} ({Header[pin.Value]}){(Wiring.Outputs.Contains(pin.Key) ? "" : " " + Wiring.KeyOf(pin.Key))}",
                wiring));
        Assert.All(Wiring.Outputs, line => Assert.Contains($"GPIO {Defaults.Pins[line]}", circuit));
        Assert.Contains($"gpio={string.Join(',', Wiring.Outputs.Select(line => Defaults.Pins[line]))}=op,dl", Read("setup.md"));
    }

    private static string Read(string name) => File.ReadAllText(Repository.PathOf($"hardware/{name}"));
}
