using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Supervision;

/// <summary>One lifting unit as the gateway knows it: its design, its stored state, and what its sensors say now.</summary>
internal sealed class LiftingUnit
{
    /// <summary>How far a slab hangs above what it rested on, to be sure that it is clear.</summary>
    public const double HoverMm = 3;

    private readonly StrokeModel?[] models;
    private readonly uint[] references;

    public LiftingUnit(Site site, uint boot, string? checkpoint)
    {
        Site = site;
        references = [.. site.Grid.Columns.Select(_ => 1u)];
        Check = SiteCheck.Run(site);
        Budget = new(site);
        Motion = new(site.Jacks.Drive, site.Jacks.SpeedMmS);
        State = Checkpoints.Read(site, checkpoint);
        Links = new(site.Grid.Count, boot, site.Control.ExpiryMs);
        Shape = new(site);
        Forces = new(site);
        Gauges = new(site);
        foreach (StandingEntry entry in State.OverLimit)
            Gauges.Enter(entry.Gauge, new(entry.Value, entry.Column, 0, entry.By));
        Guard = new(site, Links, Shape, Forces, Gauges, checkpoint is null ? Cause.GatewayStarted : Cause.GatewayRestarted);
        Stability = new(this);
        Shims = new(this);
        Standstill = new(this, restarted: checkpoint is not null);
        State.StoodMm.CopyTo(Shape.RiseMm, 0);
        models = [.. site.Steps.Select(step => step is LiftStep lift
            ? new StrokeModel(site, lift, lift.Slabs.Select(slab => Check.Slabs[slab].Supports).Aggregate((sum, next) => sum.Plus(next)))
            : null)];
    }

    public Site Site { get; }

    public SiteCheck Check { get; }

    public StoppingBudget Budget { get; }

    public Motion Motion { get; }

    public LiftState State { get; }

    public ColumnLinks Links { get; }

    public SlabShape Shape { get; }

    public RodForces Forces { get; }

    public Gauges Gauges { get; }

    public LiveStability Stability { get; }

    public GatewayGuard Guard { get; }

    public ShimPlan Shims { get; }

    public Standstill Standstill { get; }

    public EventQueue Events { get; } = new();

    public long NowMs { get; set; }

    /// <summary>Null once the programme is done.</summary>
    public Step? Step => State.StepIndex < Site.Steps.Length ? Site.Steps[State.StepIndex] : null;

    public int StepNumber => Math.Min(State.StepIndex + 1, Site.Steps.Length);

    public StrokeModel Model => models[State.StepIndex] ?? throw new InvalidOperationException($"Step {StepNumber} is not a lift.");

    public SlabState LowestSlab => State.Slabs[Model.Step.Slabs[0]];

    public string SlabNames => Step switch
    {
        LiftStep lift => Site.NameOf(lift),
        FixStep fix => Site.Slabs[fix.Slab].Name,
        TieStep tie => Site.Slabs[tie.Slab].Name,
        _ => "",
    };

    /// <summary>The level at the top of the stroke: even a bowl's deepest column is then clear of its pin.</summary>
    public double TopLevelMm => Model.NominalRiseMm + Shape.DeepestMm + TravelRules.PinClearanceMm;

    /// <summary>
    /// One lift of break-out: under the 5 mm of GBJ 130-90 9.4.2, and with room in the widest band for suction letting go.
    /// </summary>
    public double EndLiftMm => Math.Min(4, 0.55 * Budget.WidestBandMm);

    public string IdOf(int column) => Site.Grid.Columns[column].Id;

    /// <summary>Of a name that is known to be a column's.</summary>
    public int IndexOf(string id) => Site.Grid.Find(id)!.Index;

    public double RodKnPerMm(StrokeState stroke) =>
        Site.Jacks.RodKnPerMm(Model.Step.JacksAtM - Model.CastHeightM - (stroke.OriginMm[0] / 1000));

    /// <summary>The level at which a slab on its full curve hovers clear of these rises.</summary>
    public double ClearLevelMm(double[] restMm) => restMm.Zip(Shape.DepthMm, (riseMm, depthMm) => riseMm + depthMm).Max() + HoverMm;

    /// <summary>Whether most of a column's share of the slab is on its rods.</summary>
    public bool Carries(int column) => Links[column].LoadKn > Forces.ExpectedKn[column] / 2;

    public bool IsSlack(int column) => Links[column].LoadKn <= Rods.SlackKn(Site.Jacks.CapacityKn);

    public bool IsTaut(int column) => Links[column].LoadKn > Rods.TautKn(Site.Jacks.CapacityKn);

    /// <summary>Changes whenever this column is to count its mismatch afresh.</summary>
    public uint ReferenceOf(int column) => references[column];

    /// <summary>
    /// A column that counts afresh forgets what its wire did on slack rods. So one that is slack does it only when it is rigged,
    /// released or measured.
    /// </summary>
    public void CountMismatchAfresh(Predicate<int> atColumn)
    {
        for (int column = 0; column < references.Length; column++)
        {
            if (atColumn(column))
                references[column]++;
        }
    }

    /// <summary>Brings everything that follows from the reports up to date.</summary>
    public void Measure()
    {
        Gauges.Read(Links, NowMs);
        if (State.Stroke is { } stroke)
        {
            Shape.Measure(Links, stroke);
            Forces.Predict(Model, stroke, Shape, RodKnPerMm(stroke), stuckDown: !LowestSlab.Freed);
            for (int column = 0; column < Links.Count; column++)
            {
                if (Links[column].Reference == references[column])
                    State.MismatchMm[column] = Links[column].MismatchMm;
            }
        }

        Stability.Update();
    }

    /// <summary>Keeps the stroke's worst figures, for its record.</summary>
    public void NotePeaks()
    {
        if (State.Stroke is not { } stroke)
            return;
        for (int pair = 0; pair < stroke.PeakDifferenceMm.Length; pair++)
            stroke.PeakDifferenceMm[pair] = Math.Max(stroke.PeakDifferenceMm[pair], Math.Abs(Shape.DifferenceMm(Site.Grid.Pairs[pair])));
        stroke.PeakEta = Math.Max(stroke.PeakEta, Stability.Eta ?? 0);
        for (int gauge = 0; gauge < Gauges.Count; gauge++)
        {
            if (Gauges[(Gauge)gauge] is { } reading && !(stroke.PeakReadings[gauge] >= reading.Value))
                stroke.PeakReadings[gauge] = reading.Value;
        }
    }

    public void Note(LiftEvent happening) => Events.Insert(Events.Count, happening with { AtMs = NowMs, Step = StepNumber });
}
