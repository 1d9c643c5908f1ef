using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;

namespace LiftControl.Controller;

/// <summary>Compares what the screw does with what its motor was told: stalled, crawling, reversed or running away.</summary>
internal sealed class ScrewWatch(ColumnSettings settings)
{
    /// <summary>Long enough that one pulse is 2.5 % of it.</summary>
    private const double PaceWindowMm = 4;

    private const double LeastPace = 0.5;

    /// <summary>Three pulses.</summary>
    private const double StrayMm = 0.3;

    /// <summary>The travel asked for without one pulse: six pulses' worth, and the time to spin up.</summary>
    private readonly double stallMm = 0.6 + (0.2 * settings.SpeedMmS);

    /// <summary>A variable drive is asked for no more than its ramp can give.</summary>
    private readonly double rampPerMs = 1.0 / Math.Max(1, settings.Drive == DriveKind.Variable ? settings.RampMs : 0);

    private readonly double speedMmPerMs = settings.SpeedMmS / 1000;

    private Direction direction;
    private double askedShare;
    private double markMm;
    private int heading;
    private double furthestMm;
    private double lastScrewMm;
    private double heightAtPulseMm;
    private double askedSincePulseMm;
    private double askedMm;
    private double madeMm;

    /// <summary>Travel made over travel asked, in the last full window.</summary>
    public double Pace { get; private set; } = 1;

    public Breach Watch(in ColumnInputs inputs, in ColumnOutputs last, bool inMove, long elapsedMs)
    {
        if (last.Motor != direction)
        {
            direction = last.Motor;
            markMm = lastScrewMm;
        }

        askedShare = Math.Min(last.SpeedShare, askedShare + (elapsedMs * rampPerMs));
        double wantedMm = askedShare * speedMmPerMs * elapsedMs;
        double movedMm = NewGroundMm(inputs.ScrewMm, inMove);
        lastScrewMm = inputs.ScrewMm;

        return WatchDirection(inputs.ScrewMm)
            .Or(WatchPulses(movedMm, wantedMm, inputs.HeightMm, inMove))
            .Or(WatchPace(movedMm, wantedMm, inMove));
    }

    /// <summary>
    /// Travel beyond the furthest yet, the way that the motor last ran. A stalled screw that trembles across one pulse makes none.
    /// </summary>
    private double NewGroundMm(double screwMm, bool inMove)
    {
        if ((int)direction != heading && (direction != Direction.Hold || !inMove))
        {
            heading = (int)direction;
            furthestMm = (int)direction * lastScrewMm;
        }

        double gainedMm = Math.Max(0, (heading * screwMm) - furthestMm);
        furthestMm += gainedMm;
        return gainedMm;
    }

    private Breach WatchDirection(double screwMm)
    {
        if (direction == Direction.Hold)
        {
            Breach runaway = Breach.Beyond(Cause.Runaway, screwMm - markMm, StrayMm + (Motion.StoppingS * settings.SpeedMmS));
            if (runaway.Found)
                markMm = screwMm;
            return runaway;
        }

        double backMm = (int)direction * (markMm - screwMm);
        if (backMm < 0)
            markMm = screwMm;
        return backMm > StrayMm ? new Breach(Cause.Reversed, backMm, StrayMm) : default;
    }

    private Breach WatchPulses(double movedMm, double wantedMm, double heightMm, bool inMove)
    {
        askedSincePulseMm += wantedMm;
        if (movedMm != 0 || !inMove)
        {
            askedSincePulseMm = 0;
            heightAtPulseMm = heightMm;
        }

        // If the slab moved all the same, the screw is turning and it is the pulses that have gone.
        bool slabMoved = Math.Abs(heightMm - heightAtPulseMm) > stallMm / 2;
        return Breach.Beyond(slabMoved ? Cause.PulsesLost : Cause.Stalled, askedSincePulseMm, stallMm);
    }

    private Breach WatchPace(double movedMm, double wantedMm, bool inMove)
    {
        // A variable drive is still ramping when a short move ends, so a window never reaches across moves.
        askedMm = inMove ? askedMm + wantedMm : 0;
        madeMm = inMove ? madeMm + movedMm : 0;
        if (askedMm < PaceWindowMm)
            return default;

        Pace = madeMm / askedMm;
        askedMm = 0;
        madeMm = 0;
        return Pace < LeastPace ? new Breach(Cause.Slow, Pace, LeastPace) : default;
    }
}
