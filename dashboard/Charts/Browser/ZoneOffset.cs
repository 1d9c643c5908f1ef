namespace LiftControl.Dashboard.Charts;

/// <summary>How far the gateway's clock stands ahead of UTC from some time on. A browser may be set to any other zone.</summary>
internal sealed record ZoneOffset(long FromMs, long OffsetMs)
{
    /// <summary>No zone changes its clocks and changes them back within a week.</summary>
    private const long StrideMs = 7L * 86_400_000;

    /// <summary>The offset at the start, then each change up to the end.</summary>
    public static List<ZoneOffset> Between(TimeZoneInfo zone, DateTimeOffset from, DateTimeOffset to)
    {
        ZoneOffset At(long timeMs) =>
            new(timeMs, (long)zone.GetUtcOffset(DateTimeOffset.FromUnixTimeMilliseconds(timeMs)).TotalMilliseconds);

        List<ZoneOffset> offsets = [At(from.ToUnixTimeMilliseconds())];
        long endMs = to.ToUnixTimeMilliseconds();
        for (long startMs = offsets[0].FromMs; startMs < endMs; startMs += StrideMs)
        {
            ZoneOffset before = At(startMs);
            ZoneOffset after = At(Math.Min(startMs + StrideMs, endMs));
            if (after.OffsetMs == before.OffsetMs)
                continue;
            while (after.FromMs - before.FromMs > 1)
            {
                ZoneOffset middle = At((before.FromMs + after.FromMs) / 2);
                if (middle.OffsetMs == before.OffsetMs)
                    before = middle;
                else
                    after = middle;
            }

            offsets.Add(after);
        }

        return offsets;
    }
}
