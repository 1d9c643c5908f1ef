using LiftControl.Core.Protocol;

namespace LiftControl.Plant;

/// <summary>What a sound draw-wire gets wrong beyond its gain and noise: play, a wave, gusts, spikes and missing samples.</summary>
internal sealed class WireErrors
{
    private const double SpikeChance = 0.05;
    private const double MsPerHour = 3_600_000;

    private readonly PlantSettings settings;
    private readonly Dice gustDice;
    private readonly Dice spikeDice;
    private readonly Dice dropoutDice;
    private readonly Wave wave;
    private double drumMm;
    private double gustMm;
    private double dropoutInMs;
    private Direction lastClosed;

    public WireErrors(PlantSettings settings, Dice dice)
    {
        this.settings = settings;
        wave = new Wave(settings.NonlinearityMm, lengthMm: dice.Between(1000, 2000), dice);
        gustDice = dice.Fork();
        spikeDice = dice.Fork();
        dropoutDice = dice.Fork();
        dropoutInMs = DrawDropoutMs();
    }

    /// <summary>A newly hooked wire stands in the middle of its play.</summary>
    public void Anchor(double riseMm) => drumMm = riseMm;

    /// <summary>Where the drum has the slab: it turns only once its play has been taken up.</summary>
    public double Drag(double riseMm)
    {
        double playMm = settings.HysteresisMm / 2;
        drumMm = Math.Clamp(drumMm, riseMm - playMm, riseMm + playMm);
        return drumMm;
    }

    public void Pass(long elapsedMs, in SensorInterval interval)
    {
        if (settings.FlutterMm > 0)
            gustMm = (interval.GustKept * gustMm) + gustDice.Normal(interval.FreshGustMm);
        dropoutInMs -= elapsedMs;
    }

    /// <summary>The error of the next sample, with this much wire out and this direction contactor closed.</summary>
    public double SampleMm(double wireMm, Direction closed)
    {
        double errorMm = wave.At(wireMm) + gustMm;
        if (closed != lastClosed && spikeDice.Chance(SpikeChance))
            errorMm += spikeDice.Chance(0.5) ? settings.SpikeMm : -settings.SpikeMm;
        lastClosed = closed;
        return errorMm;
    }

    /// <summary>Whether the next sample is missing. It says so once for each dropout.</summary>
    public bool DropsSample()
    {
        if (dropoutInMs > 0)
            return false;
        dropoutInMs = DrawDropoutMs();
        return true;
    }

    /// <summary>Dropouts come independently, so the time to the next is exponential.</summary>
    private double DrawDropoutMs() => settings.DropoutsPerHour == 0
        ? double.PositiveInfinity
        : -Math.Log(1 - dropoutDice.Between(0, 1)) * MsPerHour / settings.DropoutsPerHour;
}
