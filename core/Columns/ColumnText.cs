using LiftControl.Core.Sites;

namespace LiftControl.Core.Columns;

/// <summary>Lays a column's configuration out as TOML, with the comments that a fitter needs.</summary>
internal static class ColumnText
{
    public static string Of(ColumnConfig config) => $"""
        # One column's configuration. It holds the column's key and password: keep it private.
        format = {ColumnFile.Format}
        unit = {Quote(config.Unit)}
        column = {Quote(config.Column)}
        key = "{Convert.ToHexStringLower(config.Key.AsSpan())}"

        [broker]
        url = "{config.Broker}"
        {CaFileLine(config.Broker.CaFile)}
        user = {Quote(config.Broker.User)}
        password = {Quote(config.Broker.Password)}

        [jack]
        drive = "{(config.Drive == DriveKind.Variable ? "variable" : "contactor")}"
        speed_mm_s = {config.SpeedMmS}
        capacity_kn = {config.CapacityKn}
        {UnlessUsual("ready_ms", config.ReadyMs, JackDesign.UsualReadyMs)}
        {UnlessUsual("ramp_ms", config.RampMs, JackDesign.UsualRampMs)}
        {UnlessUsual("starts_per_hour", config.StartsPerHour, JackDesign.UsualStartsPerHour)}

        [pins]  # GPIO numbers, not header positions
        {Lines(config.Wiring.Pins.OrderBy(pin => pin.Key).Select(pin => $"{Wiring.KeyOf(pin.Key)} = {pin.Value}"))}

        [channels]  # of the MCP3208
        {Lines(config.Wiring.Channels.OrderBy(channel => channel.Value).Select(channel => $"{channel.Key.ChannelKey} = {channel.Value}"))}

        [buses]
        gpio_chip = {config.Wiring.GpioChip}
        i2c_bus = {config.Wiring.I2cBus}
        i2c_address = 0x{config.Wiring.I2cAddress:X}
        spi_bus = {config.Wiring.SpiBus}
        spi_chip_select = {config.Wiring.SpiChipSelect}
        pwm_chip = {config.Wiring.PwmChip}
        pwm_channel = {config.Wiring.PwmChannel}

        [calibration]  # [mA, value] points, from `lift-column calibrate`. A line that starts with # shows the nominal range.
        pulse_mm = {config.Calibration.PulseMm}
        {Lines(Sensor.All.Select(sensor => ScaleLine(config, sensor)))}

        """;

    /// <summary>A usual value is only a comment, so that a column service that does not know the key still reads the file.</summary>
    private static string UnlessUsual(string key, int value, int usual) => $"{(value == usual ? "# " : "")}{key} = {value}";

    private static string CaFileLine(string? caFile) =>
        caFile is null ? "# ca_file = \"ca.pem\"  # with mqtts://, to trust the site's own authority" : $"ca_file = {Quote(caFile)}";

    private static string ScaleLine(ColumnConfig config, Sensor sensor)
    {
        IEnumerable<string> points = config.ScaleOf(sensor).Points.Select(point => $"[{point.CurrentMa}, {point.Value}]");
        return $"{(config.Calibration.Scales.ContainsKey(sensor) ? "" : "# ")}{sensor.ScaleKey} = [{string.Join(", ", points)}]";
    }

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);

    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char letter) =>
        letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? $"\\u{(int)letter:X4}" : $"{letter}";
}
