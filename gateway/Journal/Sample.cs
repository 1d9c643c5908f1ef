using System.Runtime.InteropServices;
using LiftControl.Supervision;

namespace LiftControl.Gateway.Journal;

/// <summary>What is sampled of the whole unit. The order is part of the journal's format.</summary>
public enum UnitQuantity
{
    /// <summary>The mean of the columns.</summary>
    RiseMm,
    WorstDifferenceMm,
    HighestLoadKn,
    Eta,
    WindMS,
    PlumbMm,
    DriftMm,
}

/// <summary>What is sampled of each column. The order is part of the journal's format.</summary>
public enum ColumnQuantity
{
    RiseMm,
    DeviationMm,
    LoadKn,
}

/// <summary>The least and the most that a quantity reached.</summary>
public readonly record struct Extremes(double Low, double High);

/// <summary>The extremes of every quantity over one stretch of time: a second as journalled, or many merged for a chart.</summary>
public sealed class Sample
{
    private const int UnitQuantities = 7;
    private const int ColumnQuantities = 3;

    // Low then high for each quantity: the unit's, then each column's. One that was never known has its low above its high.
    private readonly float[] values;

    internal Sample(DateTimeOffset time, int step, int columns)
    {
        Time = time;
        Step = step;
        values = new float[2 * (UnitQuantities + (ColumnQuantities * columns))];
        for (int i = 0; i < values.Length; i += 2)
        {
            values[i] = float.PositiveInfinity;
            values[i + 1] = float.NegativeInfinity;
        }
    }

    /// <summary>When the stretch began.</summary>
    public DateTimeOffset Time { get; }

    public int Step { get; }

    internal int Columns => ColumnsIn(values.Length);

    /// <summary>Null if it was not known at any time in the stretch.</summary>
    public Extremes? Of(UnitQuantity quantity) => At((int)quantity);

    public Extremes? Of(ColumnQuantity quantity, int column) => column < Columns ? At(Slot(quantity, column)) : null;

    internal static Sample Decode(DateTimeOffset time, ReadOnlySpan<byte> body)
    {
        int columns = ColumnsIn(Values(body).Length);
        Sample sample = new(time, BitConverter.ToInt32(body), columns);
        sample.TryInclude(body);
        return sample;
    }

    internal byte[] Encode() => [.. BitConverter.GetBytes(Step), .. MemoryMarshal.AsBytes(values.AsSpan())];

    /// <summary>Widens the extremes to take in an encoded sample, unless that is of another step or site.</summary>
    internal bool TryInclude(ReadOnlySpan<byte> body)
    {
        ReadOnlySpan<float> other = Values(body);
        if (BitConverter.ToInt32(body) != Step || other.Length != values.Length)
            return false;
        for (int i = 0; i < values.Length; i += 2)
            Widen(i, other[i], other[i + 1]);
        return true;
    }

    internal void Include(Snapshot snapshot)
    {
        double sumMm = 0;
        int measured = 0;
        double? highestKn = null;
        for (int i = 0; i < snapshot.Columns.Length; i++)
        {
            ref readonly ColumnView column = ref snapshot.Columns.ItemRef(i);
            if (column.HasRise())
            {
                Include(Slot(ColumnQuantity.RiseMm, i), column.RiseMm);
                Include(Slot(ColumnQuantity.DeviationMm, i), column.DeviationMm);
                sumMm += column.RiseMm;
                measured++;
            }

            if (!column.IsHeard())
                continue;
            Include(Slot(ColumnQuantity.LoadKn, i), column.LoadKn);
            if (highestKn is null || column.LoadKn > highestKn)
                highestKn = column.LoadKn;
        }

        Include((int)UnitQuantity.RiseMm, measured > 0 ? sumMm / measured : null);
        Include((int)UnitQuantity.WorstDifferenceMm, snapshot.DifferencesMm.IsEmpty ? null : snapshot.WorstDifferenceMm);
        Include((int)UnitQuantity.HighestLoadKn, highestKn);
        Include((int)UnitQuantity.Eta, snapshot.Eta);
        Include((int)UnitQuantity.WindMS, snapshot.Wind?.Value);
        Include((int)UnitQuantity.PlumbMm, snapshot.Plumb?.Value);
        Include((int)UnitQuantity.DriftMm, snapshot.Drift?.Value);
    }

    private static ReadOnlySpan<float> Values(ReadOnlySpan<byte> body) => body.Length >= sizeof(int) + (2 * UnitQuantities * sizeof(float))
        ? MemoryMarshal.Cast<byte, float>(body[sizeof(int)..])
        : throw new InvalidDataException("A sample is cut short.");

    private static int ColumnsIn(int count) => ((count / 2) - UnitQuantities) / ColumnQuantities;

    private static int Slot(ColumnQuantity quantity, int column) => UnitQuantities + (ColumnQuantities * column) + (int)quantity;

    private Extremes? At(int slot) => values[2 * slot] <= values[(2 * slot) + 1] ? new(values[2 * slot], values[(2 * slot) + 1]) : null;

    private void Include(int slot, double? value)
    {
        if (value is { } known)
            Widen(2 * slot, (float)known, (float)known);
    }

    private void Widen(int i, float low, float high)
    {
        if (low < values[i])
            values[i] = low;
        if (high > values[i + 1])
            values[i + 1] = high;
    }
}
