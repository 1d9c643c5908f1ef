using LiftControl.Core.Protocol;

namespace LiftControl.Plant;

/// <summary>One collar that rubs on its column, and one that sticks and slips. Both begin after the slab has been weighed.</summary>
internal sealed class CollarFriction(ElasticSlab slab, Jack[] jacks, PlantSettings settings, Dice dice)
{
    private const double BeginsMm = 40;
    private const double RubGrowsOverMm = 20;
    private const double SticksAgainAfterMm = 2;

    /// <summary>Of running, for the rub to go from nothing to its whole force against the motion.</summary>
    private const double RubTurnsMs = 500;

    private readonly int rubbing = dice.Below(jacks.Length);
    private readonly int sticking = dice.Below(jacks.Length);
    private readonly double[] startMm = [.. slab.RiseMm];

    /// <summary>From −1 after lowering to 1 after lifting.</summary>
    private double rubShare;

    private double sticksAtMm = BeginsMm;
    private bool stuck;

    /// <summary>Adds to the slab's extra loads, so those must have been set afresh.</summary>
    public void Apply(long elapsedMs)
    {
        rubShare = Math.Clamp(rubShare + ((int)jacks[rubbing].Closed * elapsedMs / RubTurnsMs), -1, 1);
        double grownShare = Math.Clamp((RisenMm(rubbing) - BeginsMm) / RubGrowsOverMm, 0, 1);
        slab.ExtraKn[rubbing] += rubShare * grownShare * settings.RubKn;
        if (settings.StickKn > 0)
            StickOrSlip();
    }

    public void LetGo()
    {
        slab.SetStuck(sticking, double.PositiveInfinity);
        stuck = false;
        sticksAtMm = Math.Max(BeginsMm, RisenMm(sticking) + SticksAgainAfterMm);
    }

    private void StickOrSlip()
    {
        Direction way = jacks[sticking].Closed;
        if (stuck && (way == Direction.Down || slab.HeldDownKn(sticking) > settings.StickKn))
        {
            LetGo();
        }
        else if (!stuck && way == Direction.Up && RisenMm(sticking) > sticksAtMm)
        {
            slab.SetStuck(sticking, slab.RiseMm[sticking]);
            stuck = true;
        }
    }

    private double RisenMm(int column) => slab.RiseMm[column] - startMm[column];
}
