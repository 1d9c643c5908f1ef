using LiftControl.Core.Sites;

namespace LiftControl.Plant;

/// <summary>The mechanics of one stroke, from rigging to release: where the screws put the slab, and what the rods carry.</summary>
internal sealed class PlantStroke
{
    /// <summary>Weather and wear begin at this mean rise. The slab has been weighed by then, so the weighing cannot absorb them.</summary>
    private const double TravelsFromMm = 30;

    /// <summary>The time constant of rods warming in the sun.</summary>
    private const double SunS = 600;

    /// <summary>A coupler snaps home at this share of its column's load.</summary>
    private const double SnapsAtShare = 0.7;

    /// <summary>A smaller correction waits for the next advance, so that steady travel needs one solution of the slab.</summary>
    private const double SettledMm = 0.002;

    private const double SettledKn = 0.05;
    private const int MostRounds = 200;

    private readonly Jack[] jacks;
    private readonly PlantSettings settings;
    private readonly ElasticSlab slab;
    private readonly SlabLoads loads;
    private readonly CollarFriction friction;
    private readonly BedSuction suction;
    private readonly Ringing ringing;
    private readonly bool[] inSun;
    private readonly double[] reachMm;
    private readonly double startMeanMm;
    private int? looseCoupler;
    private long? travelMs;

    public PlantStroke(Site site, Rigging rigging, Jack[] jacks, PlantSettings settings, Dice dice)
    {
        Rigging = rigging;
        this.jacks = jacks;
        this.settings = settings;
        slab = rigging.Slab;
        loads = new SlabLoads(site, rigging, settings);
        friction = new CollarFriction(slab, jacks, settings, dice.Fork());
        suction = new BedSuction(slab, settings);
        ringing = new Ringing(slab, settings.BounceHz);
        int sunnyRow = dice.Pick(site.Grid.Columns).Row;
        inSun = [.. site.Grid.Columns.Select(column => column.Row == sunnyRow)];
        looseCoupler = dice.Below(jacks.Length);
        reachMm = new double[jacks.Length];
        RiseMm = [.. slab.RiseMm];
        startMeanMm = RiseMm.Average();
    }

    public Rigging Rigging { get; }

    /// <summary>The true rise, with the slab's ringing.</summary>
    public double[] RiseMm { get; }

    /// <summary>How the slab moves in the next advance only.</summary>
    public RestShift NextMovement { get; set; }

    /// <summary>With the slab's ringing. Slack rods carry nothing.</summary>
    public double RodKn(int column)
    {
        double restingKn = slab.RodKn(column);
        return restingKn > 0 ? Math.Max(0, restingKn - (Rigging.Paths[column].KnPerMm * ringing.OffsetMm[column])) : 0;
    }

    public void EaseOffBed() => suction.StartEasing();

    public void Sweep() => loads.StartSweeping();

    public void Advance(long elapsedMs, bool[] rodBroken, double[] sunkMm)
    {
        double travelS = CountTravelS(elapsedMs);
        loads.Apply(travelS);
        friction.Apply(elapsedMs);
        suction.Ease(elapsedMs);
        SnapCoupler();
        FindReaches(travelS, rodBroken, sunkMm);
        Settle();
        loads.NoteBending();

        ringing.Follow(elapsedMs, NextMovement);
        NextMovement = RestShift.Steady;
        for (int column = 0; column < RiseMm.Length; column++)
            RiseMm[column] = slab.RiseMm[column] + ringing.OffsetMm[column];
    }

    /// <summary>The rods come off, and the slab lies on its supports under its own weight alone.</summary>
    public void Release()
    {
        friction.LetGo();
        Array.Clear(slab.ExtraKn);
        Array.Clear(slab.FadingSuctionKn);
        for (int column = 0; column < RiseMm.Length; column++)
            slab.SetReach(column, double.NegativeInfinity);
        slab.Settle();
        slab.RiseMm.CopyTo(RiseMm, 0);
    }

    private double CountTravelS(long elapsedMs)
    {
        if (travelMs is not null)
            travelMs += elapsedMs;
        else if (RiseMm.Average() - startMeanMm > TravelsFromMm)
            travelMs = 0;
        return travelMs.GetValueOrDefault() / 1000.0;
    }

    private void SnapCoupler()
    {
        if (looseCoupler is { } column && slab.RodKn(column) > SnapsAtShare * slab.Plate.LoadKn[column])
        {
            Rigging.Drop(column, settings.CouplerSnapMm);
            looseCoupler = null;
        }
    }

    /// <summary>The rise at which each column's rods would be just taut, if no joint had bedded in.</summary>
    private void FindReaches(double travelS, bool[] rodBroken, double[] sunkMm)
    {
        double sunStrain = Steel.ExpansionPerK * settings.SunK * (1 - Math.Exp(-travelS / SunS));
        for (int column = 0; column < jacks.Length; column++)
        {
            double woundMm = Rigging.WoundMm(column);
            double warmedMm = inSun[column] ? sunStrain * (Rigging.RodLengthMm - woundMm) : 0;
            Rigging.Paths[column].WindIn(woundMm);
            reachMm[column] = rodBroken[column] ? double.NegativeInfinity : Rigging.ReachMm(column) - sunkMm[column] - warmedMm;
        }
    }

    /// <summary>The slab's matrix is linear. What is not is corrected from its last value, until the corrections are small.</summary>
    private void Settle()
    {
        LoadPath[] paths = Rigging.Paths;
        for (int round = 0; round < MostRounds; round++)
        {
            for (int column = 0; column < paths.Length; column++)
                slab.SetReach(column, reachMm[column] - paths[column].ExtraGiveMm);
            slab.Settle();

            bool settled = suction.Fade() < SettledKn;
            for (int column = 0; column < paths.Length; column++)
                settled &= paths[column].Correct(slab.RodKn(column), stretchMm: reachMm[column] - slab.RiseMm[column]) < SettledMm;
            if (settled)
                break;
        }

        foreach (LoadPath path in paths)
            path.KeepBedding();
    }
}
