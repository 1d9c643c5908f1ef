using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Device.I2c;
using System.Device.Pwm;
using System.Device.Spi;
using System.Runtime.InteropServices;
using LiftControl.Core;
using LiftControl.Core.Columns;
using LiftControl.Core.Sites;

namespace LiftControl.FirmwareHost.Drivers;

/// <summary>The four buses of a column's computer: the seam below which everything is either Linux or simulated.</summary>
/// <param name="Pwm">Null for a contactor drive.</param>
internal sealed record Devices(GpioDriver Gpio, I2cDevice I2c, SpiDevice Spi, PwmChannel? Pwm)
{
    /// <summary>Half of what the MCP3208 allows at its lowest supply, which gives its sampling capacitor 3 µs.</summary>
    private const int SpiClockHz = 500_000;

    private const int PwmHz = 1000;

    /// <exception cref="BadInputException">A bus is missing, or this user may not open it.</exception>
    public static Devices Open(ColumnConfig config)
    {
        Wiring wiring = config.Wiring;
        return new(
            Open($"/dev/gpiochip{wiring.GpioChip}", "gpio_chip", () => OpenGpio(wiring.GpioChip)),
            Open($"/dev/i2c-{wiring.I2cBus}", "i2c_bus", () => I2cDevice.Create(new(wiring.I2cBus, wiring.I2cAddress))),
            Open($"/dev/spidev{wiring.SpiBus}.{wiring.SpiChipSelect}", "spi_bus", () =>
                SpiDevice.Create(new(wiring.SpiBus, wiring.SpiChipSelect) { ClockFrequency = SpiClockHz, Mode = SpiMode.Mode0 })),
            config.Drive == DriveKind.Contactor ? null : Open($"/sys/class/pwm/pwmchip{wiring.PwmChip}", "pwm_chip", () =>
                PwmChannel.Create(wiring.PwmChip, wiring.PwmChannel, PwmHz, dutyCyclePercentage: 0)));
    }

    /// <summary>
    /// Never the library's default driver: on a Pi 3 or 4 it writes the registers, and two programs could then share a pin.
    /// </summary>
    private static GpioDriver OpenGpio(int chip) =>
        NativeLibrary.TryLoad("libgpiod.so.2", out _) ? new LibGpiodDriver(chip)
        : NativeLibrary.TryLoad("libgpiod.so.3", out _) ? new LibGpiodV2Driver(chip)
        : throw new IOException("libgpiod is not installed. Install the package gpiod.");

    private static T Open<T>(string path, string key, Func<T> open)
    {
        if (!Path.Exists(path))
        {
            throw new BadInputException($"{path} does not exist. On a Pi, enable the bus as hardware/setup.md describes, "
                + $"or correct buses.{key}. Elsewhere, use --simulated.");
        }

        try
        {
            return open();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException($"{path}: cannot be opened. {error.Message} This user must be in the groups gpio, i2c and spi.",
                error);
        }
    }
}
