using LiftControl.Core.Plates;

namespace LiftControl.Core.Seating;

/// <summary>One floor of a frame without sway: beams in line, and a rotational spring for the columns at each joint.</summary>
internal sealed class PlaneFrame
{
    private readonly FrameMember[] beams;
    private readonly BandMatrix joints;

    public PlaneFrame(FrameMember[] beams, double[] columnsKnm)
    {
        this.beams = beams;
        joints = new(columnsKnm.Length, halfBand: 1);
        for (int joint = 0; joint < columnsKnm.Length; joint++)
            joints[joint, joint] = columnsKnm[joint];
        for (int span = 0; span < beams.Length; span++)
        {
            joints[span, span] += beams[span].StartKnm;
            joints[span + 1, span + 1] += beams[span].EndKnm;
            joints[span + 1, span] = beams[span].CarryOverKnm;
        }

        if (!joints.TryFactor())
            throw new ArgumentException("A frame needs beams with stiffness.", nameof(beams));
    }

    /// <summary>The moment at each end of each span, sagging positive.</summary>
    /// <param name="loadKnM">Downwards, on each span.</param>
    /// <param name="firstOverhangKnm">The overhang's hogging moment at the first joint, as a positive number.</param>
    public (double StartKnm, double EndKnm)[] EndMoments(
        IReadOnlyList<double> loadKnM, double firstOverhangKnm = 0, double lastOverhangKnm = 0)
    {
        // Slope-deflection, with clockwise moments and turns positive.
        (double StartKnm, double EndKnm)[] held = [.. beams.Select((beam, span) => beam.FixedEnds(loadKnM[span]))];
        double[] turn = new double[beams.Length + 1];
        turn[0] = -firstOverhangKnm;
        turn[^1] = lastOverhangKnm;
        for (int span = 0; span < beams.Length; span++)
        {
            turn[span] += held[span].StartKnm;
            turn[span + 1] -= held[span].EndKnm;
        }

        joints.Solve(turn);
        return [.. beams.Select((beam, span) => (
            (beam.StartKnm * turn[span]) + (beam.CarryOverKnm * turn[span + 1]) - held[span].StartKnm,
            -(beam.EndKnm * turn[span + 1]) - (beam.CarryOverKnm * turn[span]) - held[span].EndKnm))];
    }
}
