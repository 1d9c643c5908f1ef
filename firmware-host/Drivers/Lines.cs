using System.Device.Gpio;
using LiftControl.Core;
using LiftControl.Core.Columns;

namespace LiftControl.FirmwareHost.Drivers;

/// <summary>The column's digital lines by name. Reading or writing one is a register access in the kernel, which never waits.</summary>
internal sealed class Lines : IDisposable
{
    private readonly GpioController gpio;
    private readonly int[] pins;

    /// <summary>Claims the outputs first, and low in the same request, so that none is ever high for a moment.</summary>
    public Lines(GpioDriver driver, Wiring wiring)
    {
        gpio = new(driver);
        pins = [.. Enum.GetValues<Line>().Select(line => wiring.Pins[line])];
        foreach (Line line in Enum.GetValues<Line>().OrderByDescending(Wiring.Outputs.Contains))
        {
            try
            {
                if (Wiring.Outputs.Contains(line))
                    gpio.OpenPin(pins[(int)line], PinMode.Output, PinValue.Low);
                else
                    gpio.OpenPin(pins[(int)line], PinMode.InputPullUp);
            }
            catch (IOException error)
            {
                throw new BadInputException($"GPIO {pins[(int)line]} (pins.{Wiring.KeyOf(line)}) cannot be claimed. {error.Message} "
                    + "If the service is running, stop it first.", error);
            }
        }
    }

    public bool IsHigh(Line line) => gpio.Read(pins[(int)line]) == PinValue.High;

    // The overload for one pin allocates on every call.
    public void Set(Line line, bool high) => gpio.Write([new PinValuePair(pins[(int)line], high)]);

    /// <summary>A Pi keeps a released pin at its last level, so every output is driven low first.</summary>
    public void Dispose()
    {
        foreach (Line output in Wiring.Outputs)
            Set(output, high: false);
        gpio.Dispose();
    }
}
