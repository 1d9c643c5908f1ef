using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>
/// Leads the programme from phase to phase. One start carries a slab from preload to its pins; all else waits for a person.
/// </summary>
internal sealed class Sequencer
{
    private readonly LiftingUnit unit;

    public Sequencer(LiftingUnit unit, PermitIssuer permits)
    {
        this.unit = unit;
        Runner = new(unit, permits);

        // A step that nobody has worked on may have been changed in the site file since the checkpoint.
        if (State is { Stroke: null, Confirmed.Count: 0 })
            State.Phase = FirstPhase();
        Stage = StageOf(State.Phase);
    }

    public MoveRunner Runner { get; }

    /// <summary>Null once the programme is done.</summary>
    public Stage? Stage { get; private set; }

    /// <summary>A jog, a nudge or a levelling is running.</summary>
    public bool Manual => Runner.Move is not null && Runner.Move != Stage;

    /// <summary>By the procedure, all of the slab's weight is on the rods.</summary>
    public bool HangsFree => State.Phase is Phase.Weigh or Phase.Lift or Phase.Pin or Phase.Lower or Phase.Flatten
        || (State.Phase == Phase.SetDown && !State.Begun);

    /// <summary>Some of it is, or may be.</summary>
    public bool Hangs => State.Stroke is not null && State.Phase != Phase.Release
        && (State.Phase is not (Phase.Preload or Phase.Survey) || AnyTaut());

    public Activity Activity => new(unit.StepNumber, State.Phase,
        unit.Guard.Latch.Tripped ? RunState.Tripped
        : Runner.Move is not null ? (Manual ? RunState.Manual : RunState.Running)
        : Stage is not Move ? RunState.Waiting
        : State.Begun ? RunState.Stopped : RunState.Ready);

    private LiftState State => unit.State;

    public void Advance()
    {
        if (unit.Guard.Latch.Tripped || Runner.Move is JogMove { Lapsed: true })
            Runner.Stop();
        else if (Runner.Move is { } move && Runner.Advance(move))
            Complete(move);
        else if (Stage is CrewStage crew && crew.Tick())
            Enter(crew.Finish());
    }

    /// <summary>Runs the phase's move, planned afresh from where the slab is now.</summary>
    public void Start()
    {
        Move move = (Move)(Stage = StageOf(State.Phase))!;
        (State.Begun, State.Recovering) = (true, false);
        Runner.Start(move);
    }

    /// <summary>Leaves the programme's order, at a person's word, and runs this phase.</summary>
    public void Divert(Phase phase)
    {
        Enter(phase);
        Start();
    }

    /// <summary>Moves on if the phase's chores are all confirmed.</summary>
    public void ReviewChores()
    {
        if (Stage is CrewStage crew and not (DatumStage or SurveyStage)
            && crew.Duties().All(duty => State.WhoDid(duty.Chore, duty.Column) is not null))
            Enter(crew.Finish());
    }

    /// <summary>Pins that were confirmed are out again, so there is nothing to set the slab down on.</summary>
    public void AwaitPins()
    {
        if (State.Phase == Phase.SetDown)
            Enter(Phase.Pin);
    }

    /// <summary>A travelling slab may have been weighed while it was caught on something, or bent by a lying sensor.</summary>
    public void WeighAgain()
    {
        if (State is not { Phase: Phase.Lift or Phase.Weigh, Stroke: { } stroke })
            return;
        stroke.BaselineKn = null;
        stroke.LoadsInDoubt |= stroke.FirstKn is not null;
        Enter(Phase.Level);
    }

    /// <summary>A rise has been measured. Whatever was concluded from the old one is concluded again.</summary>
    public void Remeasured(bool reshaped)
    {
        if (State.Phase == Phase.Release)
            Enter(Phase.Survey);
        else if (reshaped)
            WeighAgain();
    }

    private void Complete(Move move)
    {
        bool programmed = move == Stage;
        Phase next = move.Finish();
        if (programmed)
            Enter(next);

        // A move leads straight into the next, except that picking a slab up always takes a person's word.
        if (programmed && Stage is Move and not PreloadMove && !unit.Guard.Latch.Tripped && !unit.WantsLevels)
            Start();
        else
            Runner.Stop();
    }

    /// <param name="phase">Null ends the step.</param>
    private void Enter(Phase? phase)
    {
        if (phase is null)
        {
            State.StepIndex++;
            State.Confirmed.Clear();
            State.Pins = PinState.Unsurveyed(unit.Links.Count);
        }

        (State.Phase, State.Begun) = (phase ?? FirstPhase(), false);
        Stage = StageOf(State.Phase);
        unit.Note(new LiftEvent.PhaseBegan(State.Phase));

        // A slab that was lifted clear again with no shims to change was lifted for its pins to be looked at: all of them.
        if (State.Phase == Phase.Pin && State.Pins.ShimsMm is not null
            && State.Confirmed.Count(done => done.Chore == Chore.Pin) == unit.Links.Count)
            State.Withdraw(Chore.Pin);
    }

    private Phase FirstPhase() => unit.Step switch
    {
        LiftStep => State.ScrewsOutMm > 0 ? Phase.RunBack : Phase.Checklist,
        FixStep => Phase.Fix,
        TieStep => Phase.Tie,
        _ => Phase.Done,
    };

    private Stage? StageOf(Phase phase) => phase switch
    {
        Phase.RunBack => new RunBackMove(unit),
        Phase.Checklist => new ChecklistStage(unit),
        Phase.Trial => new TrialStage(unit),
        Phase.Rig => new RigStage(unit),
        Phase.Datum => new DatumStage(unit),
        Phase.Preload => new PreloadMove(unit),
        Phase.BreakOut => new BreakOutMove(unit),
        Phase.Level => new LevelMove(unit),
        Phase.Weigh => new WeighMove(unit),
        Phase.Lift or Phase.LiftClear => new LiftMove(unit),
        Phase.Pin => new PinStage(unit),
        Phase.SetDown => new SetDownMove(unit),
        Phase.Survey => new SurveyStage(unit),
        Phase.Release => new ReleaseStage(unit),
        Phase.Lower => new LowerMove(unit),
        Phase.Flatten => new FlattenMove(unit),
        Phase.Tie => new TieStage(unit),
        Phase.Fix when unit.Step is FixStep fix => new FixStage(unit, fix),
        _ => null,
    };

    private bool AnyTaut()
    {
        for (int column = 0; column < unit.Links.Count; column++)
        {
            if (unit.IsTaut(column))
                return true;
        }

        return false;
    }
}
