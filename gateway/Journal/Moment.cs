using System.IO.Compression;
using System.Text.Json;
using LiftControl.Supervision;

namespace LiftControl.Gateway.Journal;

/// <summary>The lift as the screen showed it at one time.</summary>
/// <param name="Time">The journal's time.</param>
public sealed record Moment(DateTimeOffset Time, Snapshot Snapshot)
{
    private const int BrotliQuality = 4;
    private const int BrotliWindowBits = 16;

    internal static Moment Decode(long timeMs, byte[] body)
    {
        using BrotliStream json = new(new MemoryStream(body), CompressionMode.Decompress);
        try
        {
            return new(DateTimeOffset.FromUnixTimeMilliseconds(timeMs), JsonSerializer.Deserialize<Snapshot>(json, MomentJson.Options)!);
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidDataException("A moment cannot be unpacked.", error);
        }
    }

    internal byte[] Encode()
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(Snapshot, MomentJson.Options);
        byte[] packed = new byte[BrotliEncoder.GetMaxCompressedLength(json.Length)];
        BrotliEncoder.TryCompress(json, packed, out int length, BrotliQuality, BrotliWindowBits);
        return packed[..length];
    }
}
