namespace LiftControl.Plant;

/// <summary>How the slab's place of rest moved since the plant last advanced.</summary>
internal enum RestShift
{
    /// <summary>At an even speed, as screws move it.</summary>
    Steady,

    /// <summary>All at once, at the start of the interval, as when a rod breaks.</summary>
    Sudden,

    /// <summary>With the crew's care, as when a fault is mended. It leaves the slab still.</summary>
    Gentle,
}

/// <summary>The slab's inertia: at each column it trails its place of rest as one lightly damped mass would.</summary>
internal sealed class Ringing(ElasticSlab slab, double frequencyHz)
{
    /// <summary>Of critical damping; usual for a bare concrete floor.</summary>
    private const double Damping = 0.02;

    private readonly double[] lastRestMm = [.. slab.RiseMm];
    private readonly double[] speedMmS = new double[slab.RiseMm.Length];

    /// <summary>How far the slab is above its place of rest.</summary>
    public double[] OffsetMm { get; } = new double[slab.RiseMm.Length];

    /// <summary>By the exact solution of the free oscillator, so an interval of any length is stable.</summary>
    public void Follow(long elapsedMs, RestShift movement)
    {
        if (frequencyHz == 0)
            return;

        double elapsedS = elapsedMs / 1000.0;
        double omega = Math.Tau * frequencyHz;
        double decayPerS = Damping * omega;
        double dampedOmega = omega * Math.Sqrt(1 - (Damping * Damping));
        double kept = Math.Exp(-decayPerS * elapsedS);
        double cosine = kept * Math.Cos(dampedOmega * elapsedS);
        double sineS = kept * Math.Sin(dampedOmega * elapsedS) / dampedOmega;
        bool sudden = movement == RestShift.Sudden || elapsedMs == 0;

        for (int column = 0; column < OffsetMm.Length; column++)
        {
            double restMm = slab.RiseMm[column];
            double movedMm = restMm - lastRestMm[column];
            lastRestMm[column] = restMm;
            if (movement == RestShift.Gentle || slab.IsHeld(column))
            {
                StopAt(column, offsetMm: 0);
                continue;
            }

            double restMmS = sudden ? 0 : movedMm / elapsedS;
            double offsetMm = sudden ? OffsetMm[column] - movedMm : OffsetMm[column];
            double offsetMmS = speedMmS[column] - restMmS;
            OffsetMm[column] = ((cosine + (decayPerS * sineS)) * offsetMm) + (sineS * offsetMmS);
            speedMmS[column] = restMmS + ((cosine - (decayPerS * sineS)) * offsetMmS) - (omega * omega * sineS * offsetMm);

            double supportOffsetMm = slab.SupportMm(column) - restMm;
            if (OffsetMm[column] < supportOffsetMm)
                StopAt(column, supportOffsetMm);
        }
    }

    private void StopAt(int column, double offsetMm)
    {
        OffsetMm[column] = offsetMm;
        speedMmS[column] = 0;
    }
}
