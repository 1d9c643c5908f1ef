using System.Device.Spi;

namespace LiftControl.FirmwareHost.Simulated;

/// <summary>An MCP3208 on a 2.048 V reference, answering the three-byte exchange of its data sheet.</summary>
internal sealed class SimulatedMcp3208(Func<int, double> volts) : SpiDevice
{
    private const double ReferenceV = 2.048;

    /// <summary>Five zeros, the start bit, and the bit for a single-ended input.</summary>
    private const int SingleEndedStart = 0b11;

    public override SpiConnectionSettings ConnectionSettings { get; } = new(0, 0);

    /// <summary>With no chip to drive it, the data line stays at this level.</summary>
    public bool? StuckHigh { get; set; }

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        readBuffer.Fill(StuckHigh == true ? byte.MaxValue : byte.MinValue);
        if (StuckHigh is not null || writeBuffer.Length != 3 || writeBuffer[0] >> 1 != SingleEndedStart)
            return;
        int channel = ((writeBuffer[0] & 1) << 2) | (writeBuffer[1] >> 6);
        int code = (int)Math.Clamp(Math.Round(volts(channel) / ReferenceV * 4096), 0, 4095);
        readBuffer[1] = (byte)(code >> 8);
        readBuffer[2] = (byte)code;
    }

    public override void Read(Span<byte> buffer) => TransferFullDuplex(stackalloc byte[buffer.Length], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, stackalloc byte[buffer.Length]);
}
