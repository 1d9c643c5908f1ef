using System.Runtime.InteropServices;
using System.Text;
using LiftControl.Controller;

namespace LiftControl.Link;

/// <summary>
/// The datagrams that stand in for the cables between a column's computer and its jack in <c>liftctl rig</c>. They carry the
/// structures as they lie in memory, which is alike on x64 and arm64, so both ends must be of one version. No real jack hears them.
/// </summary>
internal static class RigWire
{
    public const int MostBytes = 256;

    private static readonly int OutputsBytes = System.Runtime.CompilerServices.Unsafe.SizeOf<ColumnOutputs>();
    private static readonly int InputsBytes = System.Runtime.CompilerServices.Unsafe.SizeOf<ColumnInputs>();

    /// <summary>The outputs, then the column's name.</summary>
    public static ReadOnlySpan<byte> Pack(in ColumnOutputs outputs, string column, Span<byte> buffer)
    {
        MemoryMarshal.Write(buffer, outputs);
        return buffer[..(OutputsBytes + Encoding.UTF8.GetBytes(column, buffer[OutputsBytes..]))];
    }

    public static ReadOnlySpan<byte> Pack(in ColumnInputs inputs, Span<byte> buffer)
    {
        MemoryMarshal.Write(buffer, inputs);
        return buffer[..InputsBytes];
    }

    public static bool TryUnpack(ReadOnlySpan<byte> datagram, out ColumnOutputs outputs, out string column)
    {
        column = datagram.Length > OutputsBytes ? Encoding.UTF8.GetString(datagram[OutputsBytes..]) : "";
        return MemoryMarshal.TryRead(datagram, out outputs) && Enum.IsDefined(outputs.Motor) && outputs.SpeedShare is >= 0 and <= 1;
    }

    public static bool TryUnpack(ReadOnlySpan<byte> datagram, out ColumnInputs inputs) =>
        MemoryMarshal.TryRead(datagram, out inputs) && datagram.Length == InputsBytes;
}
