using LiftControl.Controller;
using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Plant;

/// <summary>One screw jack with its contactors and its watchdog relay. The screw is self-locking: only the motor moves it.</summary>
/// <param name="leadError">The share by which the screw lifts further than it should for its turns.</param>
internal sealed class Jack(JackDesign design, PlantSettings settings, Dice dice, double travelMm, double leadError)
{
    /// <summary>Where a screw stands when the jack is first hung.</summary>
    private const double StartMm = 15;

    /// <summary>The relay drops the main contactor this long after the last change of its input.</summary>
    private const int WatchdogMs = 250;

    private const int SpinUpMs = 80;
    private const int TransientStepMs = 10;

    private readonly double ratedMmS = design.SpeedMmS * (1 + dice.Within(settings.JackSpeedSpread));
    private readonly double slowingPerKn = settings.SlowingAtCapacity / design.CapacityKn;
    private ColumnOutputs coils;
    private double speedShare;
    private double speedMmS;
    private long nowMs;
    private long toggledMs = long.MinValue / 2;
    private long standsUntilMs;
    private double drivenMm = StartMm;
    private long? directionSwitchesMs;
    private long? mainSwitchesMs;

    /// <summary>From the lower limit switch, by the turns of the drive, where the encoder is.</summary>
    public double ScrewMm { get; private set; } = StartMm;

    /// <summary>The same where the rods hang, beyond the backlash and with the screw's true lead.</summary>
    public double LiftedMm => drivenMm * (1 + leadError);

    /// <summary>Which direction contactor is closed.</summary>
    public Direction Closed { get; private set; }

    public bool MainClosed { get; private set; }

    public bool AtBottom => ScrewMm <= 0;

    public bool AtTop => ScrewMm >= travelMm;

    public bool Turning => speedMmS != 0;

    public int Starts { get; private set; }

    /// <summary>When the motor was last switched on.</summary>
    public long StartedMs { get; private set; } = long.MinValue;

    /// <summary>The last moment at which the motor had power.</summary>
    public long PoweredMs { get; private set; }

    public double LoadKn { get; set; }

    /// <summary>False while the emergency-stop loop is open or the site has no power.</summary>
    public bool Supplied { get; set; } = true;

    /// <summary>1 when healthy, 0 when stalled, −1 with its phases swapped.</summary>
    public double Health { get; set; } = 1;

    /// <summary>A direction contactor that closes stays closed.</summary>
    public bool Welds { get; set; }

    /// <summary>Flat out, upwards, under its present load.</summary>
    public double LiftingMmS => ratedMmS * Health * (1 - (slowingPerKn * LoadKn));

    private bool Powered => MainClosed && Closed != Direction.Hold;

    /// <summary>Once it is up to speed; upwards is positive.</summary>
    private double RunningMmS => (int)Closed * speedShare * (Closed == Direction.Up ? LiftingMmS : ratedMmS * Health);

    /// <summary>Pins keep their levels until they are driven again, as a Raspberry Pi's do when its process dies.</summary>
    public void Drive(in ColumnOutputs outputs, long atMs)
    {
        Advance(atMs);
        if (outputs.Watchdog != coils.Watchdog)
            toggledMs = nowMs;
        coils = outputs;
        if (outputs.Motor != Direction.Hold)
            speedShare = design.Drive == DriveKind.Variable ? outputs.SpeedShare : 1;
    }

    /// <summary>The motor gives no torque before this moment, even with power.</summary>
    public void StandUntil(long untilMs) => standsUntilMs = Math.Max(standsUntilMs, untilMs);

    public void Advance(long toMs)
    {
        while (nowMs < toMs)
        {
            Switch();
            bool stands = nowMs < standsUntilMs;
            double wantedMmS = Powered && !stands ? RunningMmS : 0;

            // Straight to the next thing that happens, in short steps only while the speed is really changing.
            long untilMs = Math.Min(toMs, Math.Min(directionSwitchesMs ?? toMs, mainSwitchesMs ?? toMs));
            if (MainClosed && toggledMs + WatchdogMs > nowMs)
                untilMs = Math.Min(untilMs, toggledMs + WatchdogMs);
            if (stands)
                untilMs = Math.Min(untilMs, standsUntilMs);
            if (Math.Abs(wantedMmS - speedMmS) > 0.05 * ratedMmS)
                untilMs = Math.Min(untilMs, nowMs + TransientStepMs);

            Turn(wantedMmS, untilMs - nowMs);
            nowMs = untilMs;
            if (Powered)
                PoweredMs = nowMs;
        }
    }

    private void Switch()
    {
        bool wasPowered = Powered;
        bool mainCoil = coils.Main && Supplied && nowMs < toggledMs + WatchdogMs;
        if (Due(ref mainSwitchesMs, mainCoil != MainClosed))
        {
            MainClosed = mainCoil;
            if (MainClosed && design.Drive == DriveKind.Variable)
                StandUntil(nowMs + settings.InverterReadyMs);
        }

        if (Due(ref directionSwitchesMs, coils.Motor != Closed && !(Welds && Closed != Direction.Hold)))
            Closed = coils.Motor;
        if (Powered && !wasPowered)
        {
            Starts++;
            StartedMs = nowMs;
        }
    }

    /// <summary>A contactor follows its coil after its delay, if the coil has not changed back by then.</summary>
    private bool Due(ref long? switchesMs, bool differs)
    {
        switchesMs = differs ? switchesMs ?? nowMs + settings.ContactorMs : null;
        if (!(switchesMs <= nowMs))
            return false;
        switchesMs = null;
        return true;
    }

    private void Turn(double wantedMmS, long forMs)
    {
        if (wantedMmS == 0 && speedMmS == 0)
            return;

        // Slowing evenly over twice the coast time covers the coast's distance.
        int fullChangeMs = !Powered ? 2 * settings.CoastMs : design.Drive == DriveKind.Variable ? settings.RampMs : SpinUpMs;
        double changeMmS = wantedMmS - speedMmS;
        bool getsThere = Health == 0 || Math.Abs(changeMmS) * fullChangeMs <= ratedMmS * forMs;
        double nextMmS = getsThere ? wantedMmS : speedMmS + Math.CopySign(ratedMmS * forMs / fullChangeMs, changeMmS);
        ScrewMm += (speedMmS + nextMmS) / 2 * forMs / 1000;
        drivenMm = Math.Clamp(drivenMm, ScrewMm, ScrewMm + settings.BacklashMm);
        speedMmS = nextMmS;
    }
}
