using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Supervision;

/// <summary>Copies the supervisor's knowledge into a <see cref="Snapshot"/> that any thread may keep.</summary>
internal sealed class SnapshotMaker(LiftingUnit unit, Sequencer sequencer, Interlocks interlocks, Guidance guidance, Warnings warnings)
{
    private LiftState State => unit.State;

    public Snapshot Make(string? acknowledgedBy)
    {
        bool rigged = State.Stroke is not null;
        bool resting = rigged && State.Phase is Phase.Survey or Phase.Release;
        bool byHand = interlocks.ByHand() is null;
        double meanLevelMm = unit.Shape.LevelMm.Average();
        (double progress, double? remainingS) = Progress();
        return new()
        {
            AtMs = unit.NowMs,
            Activity = sequencer.Activity,
            Doing = guidance.Doing(),
            Next = guidance.Next(),
            Chores = [.. interlocks.Duties().Select(Chore)],
            Nudged = sequencer.Stage is TrialStage { Nudged: >= 0 } trial ? unit.IdOf(trial.Nudged) : null,
            Offers = new(interlocks.Start() is null, interlocks.Reset() is null, byHand, byHand, interlocks.LowerBack() is null,
                interlocks.EnterHoles() is null, interlocks.EnterRise() is null, interlocks.LiftClear() is null)
            {
                EnterLevels = interlocks.EnterLevels() is null,
                WeighAgain = interlocks.WeighAgain() is null,
            },
            Trip = Trip(acknowledgedBy),
            Warnings = warnings.Current(),
            Columns = [.. unit.Site.Grid.Columns.Select(column => Column(column, meanLevelMm))],
            DifferencesMm = rigged ? [.. unit.Site.Grid.Pairs.Select(unit.Shape.DifferenceMm)] : [],
            WorstDifferenceMm = rigged ? unit.Shape.WorstMm : 0,
            WorstPair = rigged ? unit.Shape.WorstPair : null,
            LimitMm = resting ? unit.Model.RestingLimitMm : unit.Budget.LimitMm,
            WarningMm = resting ? unit.Model.RestingLimitMm - unit.Budget.SensorErrorMm : unit.Budget.WarningMm,
            Eta = Known(unit.Stability.Eta ?? double.NaN),
            Wind = Reading(Gauge.Wind),
            Plumb = Reading(Gauge.Plumb),
            Drift = Reading(Gauge.Drift),
            Slabs = [.. unit.Site.Slabs.Select(Slab)],
            JacksAtM = rigged ? unit.Model.Step.JacksAtM : unit.Stability.Places.JacksAtM,
            Progress = progress,
            RemainingS = remainingS,
            HangingS = unit.Standstill.HangingMs / 1000.0,
            Weighing = State.Stroke?.Weighing,
            LevelsWanted = unit.WantsLevels ? [.. unit.LevelsWanted()] : null,
            Sinking = unit.Sinking.Columns is [_, ..] watched
                ? new([.. watched.Select(unit.IdOf)], unit.Thresholds.SinkingEveryMm, watched.Min(unit.Sinking.DueInMm))
                : null,
        };
    }

    private static double? Known(double value) => double.IsFinite(value) ? value : null;

    private ChoreView Chore(Duty duty)
    {
        string? doneBy = State.WhoDid(duty.Chore, duty.Column);
        bool open = doneBy is null && duty.Obstacle is null && sequencer.Runner.Move is null;
        return new(duty.Chore, duty.Column, ChoreWording.Of(duty, unit), duty.LeastValue, open, duty.Optional, doneBy);
    }

    private TripView? Trip(string? acknowledgedBy) => unit.Guard.Latch is { Tripped: true } latch
        ? new(TripWording.Of(latch.First, unit), [.. latch.Consequences.Select(trip => TripWording.Of(trip, unit))], latch.AtMs,
            latch.First.Cause == Cause.GatewayStarted, acknowledgedBy)
        : null;

    private ColumnView Column(GridColumn column, double meanLevelMm)
    {
        int index = column.Index;
        ColumnView view = new()
        {
            Id = column.Id,
            RiseMm = unit.Shape.RiseMm[index],
            HoleMm = State.Pins.SurveyedMm[index],
            ShimsMm = State.Pins.ShimsMm?[index],
        };
        if (State.Stroke is not null)
        {
            view = view with
            {
                DeviationMm = unit.Shape.LevelMm[index] - meanLevelMm,
                ExpectedLoadKn = unit.Forces.ExpectedKn[index],
                DifferenceForceKn = unit.Forces.ReactionKn[index],
                TripLoadKn = unit.Forces.TripKn(index, sequencer.Manual),
            };
        }

        ref readonly Report report = ref unit.Links[index];
        return !unit.Links.Heard(index) ? view : view with
        {
            AgeMs = unit.Links.AgeMs(index, unit.NowMs),
            Stale = unit.Links.IsStale(index, unit.NowMs),
            LoadKn = Known(report.LoadKn),
            HeightMm = Known(report.HeightMm),
            ScrewMm = report.ScrewMm,
            MismatchMm = Math.MaxMagnitude(report.MismatchMm, State.MismatchMm[index]),
            Pace = report.Pace,
            Motor = report.Motor,
            MainClosed = report.MainClosed,
            Trip = report.Trip.Cause,
        };
    }

    private Reading? Reading(Gauge gauge) => unit.Gauges[gauge] is { } reading
        ? new(reading.Value, reading.Column < 0 ? null : unit.IdOf(reading.Column), unit.NowMs - reading.AtMs, reading.EnteredBy)
        : null;

    private SlabView Slab(Slab slab, int index)
    {
        SlabPlace place = unit.Stability.Places[index];
        if (State.Stroke is null || !unit.Model.Step.Slabs.Contains(index))
            return new(slab.Name, place.HeightM, false, place.Wedged, place.Tied, place.Fixed);
        double heightM = unit.Site.CastHeightM(index) + (unit.Shape.RiseMm.Average() / 1000);
        return new(slab.Name, heightM, true, State.WhoDid(Supervision.Chore.Wedged) is not null, false, false);
    }

    private (double Share, double? RemainingS) Progress()
    {
        double speedMmS = unit.Motion.SpeedMmS;
        if (sequencer.Stage is RunBackMove back)
            return (1 - (back.LeftMm / State.ScrewsOutMm), back.LeftMm / speedMmS);
        if (State.Stroke is not { } stroke)
            return (State.Phase == Phase.Done ? 1 : 0, null);
        if (State.Phase is Phase.Pin or Phase.Survey or Phase.Release || (State.Phase == Phase.SetDown && !stroke.Returning))
            return (1, null);

        double fromMm = stroke.OriginMm.Average();
        double share = Math.Clamp((unit.Shape.LowestLevelMm - fromMm) / (unit.TopLevelMm - fromMm), 0, 1);
        return (share, (stroke.Returning ? share : 1 - share) * (unit.TopLevelMm - fromMm) / speedMmS);
    }
}
