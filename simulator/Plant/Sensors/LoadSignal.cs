using LiftControl.Core.Sites;

namespace LiftControl.Plant;

/// <summary>What a sound load cell and its transmitter make of a force: a gain that wanders with travel, a filter and a zero.</summary>
internal sealed class LoadSignal(JackDesign jack, PlantSettings settings, Dice dice)
{
    private readonly double zeroKn = dice.Within(settings.LoadZero) * jack.CapacityKn;
    private readonly Wave wander = new(settings.LoadWander, lengthMm: dice.Between(500, 1000), dice);
    private double filteredKn;

    public double Kn => filteredKn + zeroKn;

    public void Follow(double forceKn, double screwMm, in SensorInterval interval)
    {
        double sensedKn = forceKn * (1 + wander.At(screwMm));
        filteredKn = sensedKn + (interval.LoadKept * (filteredKn - sensedKn));
    }

    /// <summary>Taking the rods off takes far longer than any filter.</summary>
    public void Unload() => filteredKn = 0;
}
