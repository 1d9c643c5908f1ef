using LiftControl.Core.Protocol;

namespace LiftControl.Controller;

/// <summary>
/// Catches a lying sensor. On taut rods, slab rise = screw travel − change in rod stretch; until they are first taut, the slab stays
/// where it is. Whatever the height sensor shows beyond that adds up as the mismatch.
/// </summary>
internal sealed class SensorCrossCheck(ColumnSettings settings)
{
    /// <summary>
    /// Rods are within 10 % of their nominal stiffness and load cells within 1 %, so a stretch is known no better than this.
    /// </summary>
    private const double StretchError = 0.15;

    /// <summary>More in one cycle than noise, one pulse and the sensors' being read a moment apart can explain.</summary>
    private const double JumpLimitMm = 0.5;

    private const double ReadSkewS = 0.05;

    /// <summary>Clear of the load cell's noise. A slab that drops sheds load; a sensor that jumps does not.</summary>
    private const double ShedKn = 1.5;

    private ColumnInputs last = new();
    private (uint Gateway, uint Count) reference;
    private double totalMm;
    private double stretchMm;
    private bool taut;

    /// <summary>How slack the rods are, by the sensors. It is known only once they have been taut.</summary>
    private double? slackMm;

    /// <summary>The part of the total that an error in the rods' stiffness cannot explain.</summary>
    public double MismatchMm => Math.Sign(totalMm) * Math.Max(0, Math.Abs(totalMm) - (StretchError * Math.Abs(stretchMm)));

    public Breach Watch(in ColumnInputs inputs, in Permit permit)
    {
        if (reference != (permit.Gateway, permit.Reference))
            CountAfresh(permit);
        if (!double.IsFinite(inputs.LoadKn))
            return new(Cause.LoadCellLost);
        if (!double.IsFinite(inputs.HeightMm))
            return permit.RodKnPerMm > 0 ? new(Cause.HeightLost) : default;

        Breach jump = permit.RodKnPerMm > 0 && double.IsFinite(last.HeightMm) ? Add(inputs, permit.RodKnPerMm) : default;

        last = inputs;
        taut = inputs.LoadKn > (taut ? Rods.SlackKn(settings.CapacityKn) : Rods.TautKn(settings.CapacityKn));

        // Rods have no slack when they are taut, and never less than none: what the sensors say otherwise is mismatch.
        if (taut || slackMm < 0)
            (totalMm, slackMm) = (totalMm + slackMm.GetValueOrDefault(), 0);
        if (permit.RodKnPerMm == 0)
            slackMm = null;
        return jump.Or(Breach.Beyond(Cause.Mismatch, MismatchMm, StoppingBudget.MismatchLimitMm));
    }

    /// <summary>
    /// A gateway that has been away has not seen what the wire did meanwhile, so its stored figure cannot lessen ours. Any other new
    /// count also drops the slack, which was worked out from the readings that it corrects.
    /// </summary>
    private void CountAfresh(in Permit permit)
    {
        bool resumed = permit.Gateway != reference.Gateway && permit.RodKnPerMm > 0;
        totalMm = resumed ? Math.MaxMagnitude(MismatchMm, permit.MismatchMm) : permit.MismatchMm;
        slackMm = resumed ? slackMm : null;
        (reference, stretchMm) = ((permit.Gateway, permit.Reference), 0);
    }

    private Breach Add(in ColumnInputs inputs, double rodKnPerMm)
    {
        double gainedKn = inputs.LoadKn - last.LoadKn;
        double stretchedMm = taut ? gainedKn / rodKnPerMm : 0;
        double explainedMm = taut ? inputs.ScrewMm - last.ScrewMm - stretchedMm : 0;
        double stepMm = inputs.HeightMm - last.HeightMm - explainedMm;
        stretchMm += stretchedMm;

        double limitMm = JumpLimitMm + (settings.SpeedMmS * ReadSkewS) + (StretchError * Math.Abs(stretchedMm));
        Breach jump = Breach.Beyond(stepMm < 0 && gainedKn < -ShedKn ? Cause.SupportLost : Cause.HeightJump, stepMm, limitMm);

        // A stiff slab can be carried along by its neighbours while a lightly loaded column's rods hang slack.
        if (taut || slackMm is null || jump.Found)
            totalMm += stepMm;
        else
            slackMm += stepMm - (inputs.ScrewMm - last.ScrewMm) + (gainedKn / rodKnPerMm);
        return jump;
    }
}
