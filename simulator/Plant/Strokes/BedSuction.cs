namespace LiftControl.Plant;

/// <summary>What becomes of the bed's hold once the slab pulls free of it, or wedges are driven under it. It only ever falls.</summary>
internal sealed class BedSuction(ElasticSlab slab, PlantSettings settings)
{
    private const double EasingMs = 5000;
    private const double GoneKn = 0.02;

    /// <summary>The highest that the slab has been at each column, starting from the bed.</summary>
    private readonly double[] highestMm = [.. Enumerable.Range(0, slab.RiseMm.Length).Select(slab.SupportMm)];

    private double easingLeftMs;

    public void StartEasing()
    {
        if (easingLeftMs == 0)
            easingLeftMs = EasingMs;
    }

    /// <summary>Wedges take the suction down to nothing at an even rate.</summary>
    public void Ease(long elapsedMs)
    {
        if (easingLeftMs == 0)
            return;
        double leftMs = Math.Max(0, easingLeftMs - elapsedMs);
        slab.WeakenSuction(keptShare: leftMs / easingLeftMs);
        easingLeftMs = leftMs;
    }

    /// <summary>
    /// Lets air in wherever the gap is wider than ever before, and gives the largest fall in force. Less suction can only widen the
    /// gap, so repeating this and settling the slab comes to rest from one side, and cannot oscillate.
    /// </summary>
    public double Fade()
    {
        double[] fadingKn = slab.FadingSuctionKn;
        double mostFallKn = 0;
        for (int column = 0; column < fadingKn.Length; column++)
        {
            if (fadingKn[column] == 0 || slab.RiseMm[column] <= highestMm[column])
                continue;
            double leftKn = fadingKn[column] * Math.Exp((highestMm[column] - slab.RiseMm[column]) / settings.SuctionGapMm);
            mostFallKn = Math.Max(mostFallKn, fadingKn[column] - leftKn);
            fadingKn[column] = leftKn < GoneKn ? 0 : leftKn;
            highestMm[column] = slab.RiseMm[column];
        }

        return mostFallKn;
    }
}
