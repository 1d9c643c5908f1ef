using LiftControl.Core.Input;

namespace LiftControl.Core.Columns;

/// <summary>Reads <c>[pins]</c>, <c>[channels]</c>, <c>[buses]</c> and <c>[calibration]</c>, in which every key is optional.</summary>
internal static class HardwareReader
{
    /// <summary>The hat's EEPROM, I²C, SPI, the serial console and the speed signal.</summary>
    private static readonly int[] TakenPins = [0, 1, 2, 3, 7, 8, 9, 10, 11, 14, 15, 18];

    /// <summary>A Pi pulls the pins below this one high from power-on until a program opens them.</summary>
    private const int FirstPulledDownPin = 9;

    public static Wiring Wiring(TomlSection root)
    {
        Wiring usual = new();
        TomlSection buses = root.OptionalTable("buses")
            .Only("gpio_chip", "i2c_bus", "i2c_address", "spi_bus", "spi_chip_select", "pwm_chip", "pwm_channel");
        int Bus(string key, int otherwise) => buses.Optional(key)?.Whole(Allowed.Between(0, 31)) ?? otherwise;

        return new()
        {
            Pins = Places(root.OptionalTable("pins"), usual.Pins, Columns.Wiring.KeyOf, Pin),
            Channels = Places(root.OptionalTable("channels"), usual.Channels, sensor => sensor.ChannelKey,
                (_, value) => value.Whole(Allowed.Between(0, 7))),
            GpioChip = Bus("gpio_chip", usual.GpioChip),
            I2cBus = Bus("i2c_bus", usual.I2cBus),
            I2cAddress = buses.Optional("i2c_address")?.Whole(Allowed.Between(0x48, 0x4B)) ?? usual.I2cAddress,
            SpiBus = Bus("spi_bus", usual.SpiBus),
            SpiChipSelect = Bus("spi_chip_select", usual.SpiChipSelect),
            PwmChip = Bus("pwm_chip", usual.PwmChip),
            PwmChannel = Bus("pwm_channel", usual.PwmChannel),
        };
    }

    public static Calibration Calibration(TomlSection table)
    {
        table.Only(["pulse_mm", .. Sensor.All.Select(sensor => sensor.ScaleKey)]);
        return new()
        {
            PulseMm =
                table.Optional("pulse_mm")?.Number(Allowed.Between(0.01, Columns.Calibration.CoarsestPulseMm)) ?? new Calibration().PulseMm,
            Scales = Sensor.All.Where(sensor => table.Has(sensor.ScaleKey))
                .ToImmutableDictionary(sensor => sensor, sensor => Scale(table[sensor.ScaleKey])),
        };
    }

    /// <summary>The usual places with the table's changes. No two things may share one.</summary>
    private static ImmutableDictionary<T, int> Places<T>(TomlSection table, ImmutableDictionary<T, int> usual, Func<T, string> keyOf,
        Func<T, TomlValue, int> read)
        where T : notnull
    {
        table.Only([.. usual.OrderBy(entry => entry.Value).Select(entry => keyOf(entry.Key))]);
        ImmutableDictionary<T, int> places = usual.ToImmutableDictionary(
            entry => entry.Key,
            entry => table.Optional(keyOf(entry.Key)) is { } value ? read(entry.Key, value) : entry.Value);
        if (places.GroupBy(entry => entry.Value, entry => keyOf(entry.Key)).FirstOrDefault(group => group.Count() > 1) is { } shared)
            throw table.Error(
                Phrase.Of($"{Spelling.AllOf(shared.Order().Select(table.PathOf))} are both {shared.Key}. Give each its own."));
        return places;
    }

    private static int Pin(Line line, TomlValue value)
    {
        int pin = value.Whole(Allowed.Between(0, 27));
        if (TakenPins.Contains(pin))
            throw value.Expected(Phrase.Of($"a pin that no bus uses: none of {string.Join(", ", TakenPins)}"));
        if (pin < FirstPulledDownPin && Columns.Wiring.Outputs.Contains(line))
            throw value.Expected(Phrase.Of($"{FirstPulledDownPin} or above, since a Pi pulls the lower pins high while it starts"));
        return pin;
    }

    private static Scale Scale(TomlValue list)
    {
        ScalePoint[] points = [.. list.List().Select(Point)];
        try
        {
            return new(points);
        }
        catch (BadInputException error)
        {
            throw list.Error(Phrase.Of($"is no calibration. {error.Words}"));
        }
    }

    private static ScalePoint Point(TomlValue pair) => pair.IsList && pair.List() is [{ } current, { } value]
        ? new(current.Number(Allowed.Between(Columns.Scale.LeastMa, Columns.Scale.MostMa)), value.Number(Columns.Calibration.Values))
        : throw pair.Expected(Phrase.Of("a current in mA and its value, as in [4.0, 0.0]"));
}
