using LiftControl.Core.Sites;

namespace LiftControl.Plant;

/// <summary>What changes the slab's reactions as it travels: rain, a barrow, curling in the sun, and softening.</summary>
internal sealed class SlabLoads
{
    private const double WaterKpaPerMm = 0.00981;
    private const double ConcreteExpansionPerK = 10e-6;
    private const double RainS = 600;
    private const double SweepingS = 8;
    private const double BarrowSpanS = 60;

    /// <summary>These two are time constants.</summary>
    private const double SoftenS = 300;

    private const double CurlS = 1200;

    private readonly ElasticSlab slab;
    private readonly PlantSettings settings;
    private readonly double[] fullRainKn;
    private readonly double[] fullCurlKn;
    private readonly double[] bendingKn;
    private double? sweptFromS;
    private double latestS;

    public SlabLoads(Site site, Rigging rigging, PlantSettings settings)
    {
        slab = rigging.Slab;
        this.settings = settings;
        ImmutableArray<GridColumn> columns = site.Grid.Columns;
        fullRainKn = [.. columns.Select(column => WaterKpaPerMm * settings.RainMm * site.Grid.TributaryAreaM2(column.Index))];
        bendingKn = new double[columns.Length];

        // A free slab with a warm top would be a dome. Holding it flat takes the forces that would bend the dome into a dish.
        double curvaturePerMm = ConcreteExpansionPerK * settings.CurlK / site.Slabs[rigging.Step.Slabs[0]].ThicknessMm;
        double[] dishMm = [.. columns.Select(column => curvaturePerMm / 2 * 1e6 * ((column.XM * column.XM) + (column.YM * column.YM)))];
        fullCurlKn = [.. columns.Select(column => slab.Plate.ExtraKn(column.Index, dishMm))];
    }

    public void StartSweeping() => sweptFromS ??= latestS;

    /// <summary>Sets the slab's extra loads for this time since it began to travel.</summary>
    public void Apply(double travelS)
    {
        latestS = travelS;
        double unsweptShare = Math.Max(0, 1 - (((travelS - sweptFromS) ?? 0) / SweepingS));
        double rainShare = unsweptShare * Math.Min(1, travelS / RainS);
        double lostShare = settings.Soften * (1 - Math.Exp(-travelS / SoftenS));
        double curlShare = (1 - lostShare) * (1 - Math.Exp(-travelS / CurlS));
        double[] extraKn = slab.ExtraKn;

        // The matrix keeps the uncracked plate, so the share of its bending forces that has been lost is handed back as a load.
        for (int column = 0; column < extraKn.Length; column++)
            extraKn[column] = (rainShare * fullRainKn[column]) + (curlShare * fullCurlKn[column]) - (lostShare * bendingKn[column]);
        WheelBarrow(travelS);
    }

    /// <summary>Call it when the slab has settled. Softening follows these forces one advance later, as creep would.</summary>
    public void NoteBending()
    {
        for (int column = 0; column < bendingKn.Length; column++)
            bendingKn[column] = slab.BendingKn(column);
    }

    /// <summary>It comes on at the first column, and then goes to each in turn.</summary>
    private void WheelBarrow(double travelS)
    {
        int count = slab.ExtraKn.Length;
        int spans = (int)(travelS / BarrowSpanS);
        double onwardShare = (travelS / BarrowSpanS) - spans;
        slab.ExtraKn[spans % count] += onwardShare * settings.BarrowKn;
        if (spans > 0)
            slab.ExtraKn[(spans - 1) % count] += (1 - onwardShare) * settings.BarrowKn;
    }
}
