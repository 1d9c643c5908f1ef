using LiftControl.Core.Protocol;

namespace LiftControl.Controller;

/// <summary>The draw-wire through a first-order filter, which halves its noise so that noise starts no motor.</summary>
internal sealed class SmoothedHeight
{
    private long lastMs;

    /// <summary>NaN while the sensor is.</summary>
    public double Mm { get; private set; } = double.NaN;

    public void Add(double readingMm, long nowMs)
    {
        double elapsedMs = nowMs - lastMs;
        Mm = !double.IsFinite(Mm) ? readingMm : Mm + ((readingMm - Mm) * elapsedMs / (elapsedMs + Timing.HeightLagMs));
        lastMs = nowMs;
    }
}
