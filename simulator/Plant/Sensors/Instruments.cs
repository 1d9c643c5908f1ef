using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Plant;

/// <summary>One column's draw-wire, screw encoder and load cell, with their errors and their faults.</summary>
internal sealed class Instruments(JackDesign jack, PlantSettings settings, Dice dice, WireErrors wire, LoadSignal load)
{
    /// <summary>Twelve bits over a little more than the jack's capacity.</summary>
    private readonly double loadStepKn = 1.25 * jack.CapacityKn / 4096;

    private readonly double heightGain = 1 + (dice.Within(settings.CalibrationErrorMm) / jack.StrokeMm);
    private readonly double loadGain = 1 + dice.Within(settings.LoadCellSpread);
    private double wireMm = dice.Between(40, 80);
    private double lastDrumMm;
    private double lastReadingMm;
    private long? lastPulse;
    private long pulses;

    /// <summary>What faults have added to the height reading.</summary>
    public double LieMm { get; private set; }

    public bool Frozen { get; set; }

    /// <summary>Extra reading for each millimetre of rise.</summary>
    public double Slip { get; set; }

    public bool HeightLost { get; set; }

    public bool LoadLost { get; set; }

    public bool PulsesLost { get; set; }

    /// <summary>How far a person is holding the wire out.</summary>
    public double PulledMm { get; set; }

    /// <summary>The wire is hooked to a slab, at whatever length it happens to have.</summary>
    public void Anchor(double riseMm)
    {
        wireMm = dice.Between(40, 80);
        lastDrumMm = riseMm;
        LieMm = 0;
        wire.Anchor(riseMm);
    }

    /// <summary>The slab has this rise as seen from the jack, where the wire's drum is fixed.</summary>
    public void Follow(double riseMm)
    {
        double drumMm = wire.Drag(riseMm);
        double movedMm = drumMm - lastDrumMm;
        wireMm += heightGain * movedMm;
        LieMm += (Frozen ? -heightGain : Slip) * movedMm;
        lastDrumMm = drumMm;
    }

    /// <summary>Time passes, with this force on the load cell.</summary>
    public void Pass(long elapsedMs, in SensorInterval interval, double cellKn, double screwMm)
    {
        wire.Pass(elapsedMs, interval);
        load.Follow(cellKn, screwMm, interval);
    }

    public void Unload() => load.Unload();

    public void Knock(double byMm) => LieMm += byMm;

    /// <summary>The wire is put right: it tells the truth again.</summary>
    public void Reseat() => LieMm = 0;

    public void ZeroCounter() => pulses = 0;

    public double ReadHeightMm(Direction closed)
    {
        double errorMm = wire.SampleMm(wireMm + PulledMm, closed);
        if (!Frozen)
            lastReadingMm = Quantise(wireMm + LieMm + PulledMm + errorMm + dice.Normal(settings.HeightNoiseMm), settings.HeightStepMm);
        return wire.DropsSample() || HeightLost ? double.NaN : lastReadingMm;
    }

    public double ReadScrewMm(double screwMm)
    {
        long pulse = (long)Math.Floor(screwMm / settings.PulseMm);
        pulses += PulsesLost ? 0 : pulse - (lastPulse ?? pulse);
        lastPulse = pulse;
        return pulses * settings.PulseMm;
    }

    public double ReadLoadKn() =>
        LoadLost ? double.NaN : Quantise((loadGain * load.Kn) + dice.Normal(settings.LoadNoise * jack.CapacityKn), loadStepKn);

    private static double Quantise(double value, double step) => Math.Round(value / step) * step;
}
