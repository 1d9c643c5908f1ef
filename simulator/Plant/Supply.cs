namespace LiftControl.Plant;

/// <summary>The site's power: it sags when motors start together, and those motors stand until it recovers.</summary>
internal sealed class Supply(Jack[] jacks, PlantSettings settings)
{
    /// <summary>Starts this close draw their inrush together.</summary>
    private const int TogetherMs = 100;

    public void Sag(long nowMs)
    {
        if (settings.SupplySagMs == 0)
            return;

        int starting = 0;
        foreach (Jack jack in jacks)
        {
            if (jack.StartedMs > nowMs - TogetherMs)
                starting++;
        }

        foreach (Jack jack in jacks)
        {
            if (jack.StartedMs > nowMs - TogetherMs)
                jack.StandUntil(jack.StartedMs + (settings.SupplySagMs * starting / jacks.Length));
        }
    }
}
