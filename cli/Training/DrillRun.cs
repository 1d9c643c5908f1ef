using LiftControl.Core;
using LiftControl.Gateway;
using LiftControl.Plant;
using LiftControl.Simulator;
using LiftControl.Supervision;

namespace LiftControl.Cli.Training;

/// <summary>
/// One drill as it is worked: it strikes, watches the true slab and the screen, mends the fault, and says when it is over.
/// </summary>
internal sealed class DrillRun(DrillScript script, SimulatedSite columns, Fault fault)
{
    /// <summary>Far enough into the travel for the trainee to have seen it go well.</summary>
    private const double StrikesAfterMm = 20;

    /// <summary>Longer than any wait of the jacks for one another.</summary>
    private const int MotorsStayOffMs = 1000;

    private static readonly TimeSpan TravelsOnFor = TimeSpan.FromSeconds(15);

    private readonly Judge judge = new(columns.Plant);
    private readonly DrillLog log = new();
    private readonly List<Phrase> passedOver = [];
    private DateTimeOffset? began;
    private DateTimeOffset? struck;
    private DateTimeOffset? motorsOff;
    private DateTimeOffset? mended;
    private DateTimeOffset? travellingSince;
    private double? travelsFromMm;
    private Snapshot? lastScreen;

    public Drill Drill => script.Drill;

    private LiftPlant Plant => columns.Plant;

    /// <summary>Call it each cycle while the simulated crew is making ready.</summary>
    public void Prepare()
    {
        if (script.IsAtThePins && Plant.Rigged is not null && !columns.Faults.Any())
            columns.Inject(fault);
    }

    /// <summary>Call it each cycle once the trainee has the lift. Null while the drill goes on.</summary>
    /// <param name="nowMs">The plant's time.</param>
    public DrillOutcome? Follow(Snapshot screen, DateTimeOffset now, long nowMs)
    {
        if (began is null && !script.Begins(screen))
            return DrillOutcome.NotPrepared;
        began ??= now;
        bool live = columns.Gateway == GatewayCondition.Running;
        Sample(live ? screen : null, now);
        NoteEarlyReset(screen);
        if (struck is null)
        {
            StrikeIfDue(screen, now);
            return null;
        }

        if (motorsOff is null && (screen.Trip is not null || screen.LandingFailed || !live) && nowMs - Plant.PoweredMs >= MotorsStayOffMs)
            motorsOff = now.AddMilliseconds(Plant.PoweredMs - nowMs);
        if (mended is null)
            MendIfDue(screen, now);
        travellingSince = live && IsTravelling(screen) && mended is not null ? travellingSince ?? now : null;
        return screen switch
        {
            { Activity.Phase: Phase.Release } => DrillOutcome.Parked,
            { MakingSafe: true, AtRest: true } => DrillOutcome.MadeSafe,
            _ => now - travellingSince >= TravelsOnFor && !script.IsAtThePins ? DrillOutcome.Resumed : null,
        };
    }

    public Debrief End(DrillOutcome outcome, DateTimeOffset now)
    {
        columns.Clear(fault);
        return new Debrief
        {
            Drill = Drill,
            Outcome = outcome,
            Column = fault.Column is { } column ? Plant.Site.Grid.Columns[column].Id : null,
            Began = began ?? now,
            Ended = now,
            Struck = struck,
            MotorsOff = motorsOff < struck ? struck : motorsOff,
            Mended = mended,
            Samples = log.Samples,
            PassedOver = [.. passedOver.Distinct()],
        };
    }

    private static bool IsTravelling(Snapshot screen) => screen.Activity is { Phase: Phase.Lift, State: RunState.Running };

    private static IEnumerable<RecoveryView> StepsOf(Snapshot? screen) => screen?.Recovery ?? [];

    private void StrikeIfDue(Snapshot screen, DateTimeOffset now)
    {
        double riseMm = screen.Columns.Average(column => column.RiseMm);
        travelsFromMm = IsTravelling(screen) ? travelsFromMm ?? riseMm : travelsFromMm;
        if (!script.IsAtThePins && !(IsTravelling(screen) && riseMm - travelsFromMm >= StrikesAfterMm))
            return;
        columns.Inject(fault);
        struck = now;
    }

    private void MendIfDue(Snapshot screen, DateTimeOffset now)
    {
        bool due = script.PassesAfterS is { } seconds
            ? now - motorsOff >= TimeSpan.FromSeconds(seconds)
            : StepsOf(screen).Any(step => step is { Step: RecoveryStep.Inspect, Done: true }) || screen.Activity.Phase == Phase.LiftClear;
        if (due)
        {
            columns.Clear(fault);
            mended = now;
        }
        else if (fault.Type.Passes)
        {
            // Left alone it would be over before anyone had noticed.
            columns.Inject(fault);
        }
    }

    private void NoteEarlyReset(Snapshot screen)
    {
        if (lastScreen is { Trip: not null } && screen.Trip is null && !screen.MakingSafe)
        {
            passedOver.AddRange(StepsOf(lastScreen).TakeWhile(step => step.Step != RecoveryStep.Reset)
                .Where(step => step is { Done: false, Step: RecoveryStep.Inspect or RecoveryStep.WedgesIn }).Select(step => step.Label));
        }

        lastScreen = screen;
    }

    private void Sample(Snapshot? screen, DateTimeOffset now)
    {
        IEnumerable<int> watched = fault.Column is { } column ? [column] : Enumerable.Range(0, Plant.Site.Grid.Count);
        SlabReading? shown = screen is null
            ? null
            : new SlabReading(screen.WorstDifferenceMm, watched.Max(each => screen.Columns[each].LoadKn.GetValueOrDefault()));
        log.Add(new DrillSample(now, new SlabReading(judge.DifferenceNowMm, watched.Max(Plant.RodKn)), shown));
    }
}
