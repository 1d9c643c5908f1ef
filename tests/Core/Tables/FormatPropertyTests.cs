using CsCheck;
using LiftControl.Core.Tables;

namespace LiftControl.Core.Tests.Tables;

/// <summary>Each format's reader, on generated surveys. Every case has a seed of its own, so that each run is the same.</summary>
public class FormatPropertyTests
{
    /// <summary>In tenths of a millimetre: a datum from below the ground to a mountain town, and up to 30 mm on it.</summary>
    private static readonly Gen<int[]> Levels = Gen.Select(
        Gen.OneOf(Gen.Int[-200_000, -2000], Gen.Int[2000, 30_000_000]),
        Gen.Int[0, 300].Array[12],
        (datum, above) => above.Select(each => datum + each).ToArray());

    public static TheoryData<string> Formats { get; } =
        ["gsi-8", "gsi-16", "m5", "r5", "dl-100", "sdr33", "cass", "pnezd", "html", "xml-2003", "ods"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_survey_comes_back_as_it_was_written(string format) => Assert.All(Cases(Levels, 100), tenths =>
    {
        var table = Read(Written.Survey(format, tenths));

        Assert.Equal(tenths.Select(each => each / 10.0), table.LevelsMm);
        Assert.Equal(format, table.Source.Format);
    });

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_cut_at_any_byte_is_refused_or_right(string format) => Assert.All(Cases(Levels, 2), tenths =>
    {
        byte[] whole = Written.Survey(format, tenths);
        for (int length = 0; length < whole.Length; length++)
        {
            if (TryRead(whole[..length]) is { } table)
                Assert.Equal(tenths.Select(each => each / 10.0), table.LevelsMm);
        }
    });

    /// <summary>No reader can tell a changed digit, so the noise has nothing that could be part of a figure or a column's name.</summary>
    [Theory]
    [MemberData(nameof(Formats))]
    public void Noise_in_a_file_is_refused_or_harmless(string format)
    {
        var noise = Gen.Select(Gen.Int[0, 100_000], Gen.Char["\0\u0001\u007f?#|<>&*~@$xq"].Select(letter => (byte)letter)).Array[1, 3];

        Assert.All(Cases(Gen.Select(Levels, noise), 400), each =>
        {
            byte[] bytes = Written.Survey(format, each.Item1);
            foreach (var (place, letter) in each.Item2)
                bytes[place % bytes.Length] = letter;
            if (TryRead(bytes) is { } table)
                Assert.Equal(each.Item1.Select(tenths => tenths / 10.0), table.LevelsMm);
        });
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Any_bytes_spliced_in_give_a_refusal_or_a_whole_survey(string format)
    {
        var splice = Gen.Select(Levels, Gen.Int[0, 100_000], Gen.Int[0, 30], Gen.OneOf(Gen.Byte, Gen.Byte[10, 62]).Array[0, 6]);

        Assert.All(Cases(splice, 400), each =>
        {
            byte[] bytes = Written.Survey(format, each.Item1);
            int start = each.Item2 % bytes.Length;
            if (TryRead([.. bytes[..start], .. each.Item4, .. bytes.Skip(start + each.Item3)]) is { } table)
                Assert.Equal(12, table.LevelsMm.Count(double.IsFinite));
        });
    }

    private static IEnumerable<T> Cases<T>(Gen<T> gen, int count) =>
        Enumerable.Range(1, count).Select(seed => gen.Generate(new PCG(stream: 1, seed: (ulong)seed * 0x9E3779B97F4A7C15), null, out _));

    private static SurveyTable Read(byte[] bytes) => SurveyTable.Read(new MemoryStream(bytes), "levels", Shed.Site, new TableOptions());

    private static SurveyTable? TryRead(byte[] bytes)
    {
        try
        {
            return Read(bytes);
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
