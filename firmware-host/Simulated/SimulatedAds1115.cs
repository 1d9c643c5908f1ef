using System.Buffers.Binary;
using System.Device.I2c;

namespace LiftControl.FirmwareHost.Simulated;

/// <summary>An ADS1115's registers, after its data sheet, with a voltage between AIN0 and AIN1. Conversions take no time.</summary>
internal sealed class SimulatedAds1115(Func<double> volts) : I2cDevice
{
    private const ushort ConfigAtReset = 0x8583;
    private const int StartBit = 0x8000;
    private const int SingleShotBit = 0x0100;

    private static readonly double[] RangesV = [6.144, 4.096, 2.048, 1.024, 0.512, 0.256, 0.256, 0.256];

    private byte pointer;
    private short conversion;

    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x48);

    public ushort Config { get; private set; } = ConfigAtReset;

    /// <summary>Off the bus, it acknowledges nothing.</summary>
    public bool Unplugged { get; set; }

    private bool Continuous => (Config & SingleShotBit) == 0;

    public void PowerOnReset()
    {
        Config = ConfigAtReset;
        pointer = 0;
        conversion = 0;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        Acknowledge();
        pointer = buffer[0];
        if (pointer != 1 || buffer.Length != 3)
            return;
        Config = BinaryPrimitives.ReadUInt16BigEndian(buffer[1..]);
        if ((Config & StartBit) != 0)
            Convert();
    }

    public override void Read(Span<byte> buffer)
    {
        Acknowledge();
        if (Continuous)
            Convert();

        // The start bit reads as 1 only while the chip is idle.
        int config = Continuous ? Config & ~StartBit : Config | StartBit;
        BinaryPrimitives.WriteUInt16BigEndian(buffer, (ushort)(pointer == 0 ? conversion : config));
    }

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Write(writeBuffer);
        Read(readBuffer);
    }

    private void Convert()
    {
        bool acrossShunt = ((Config >> 12) & 7) == 0;
        double counts = acrossShunt ? volts() / RangesV[(Config >> 9) & 7] * 32768 : 0;
        conversion = (short)Math.Clamp(Math.Round(counts), short.MinValue, short.MaxValue);
    }

    private void Acknowledge()
    {
        if (Unplugged)
            throw new IOException("Error 121 performing I2C data transfer.");
    }
}
