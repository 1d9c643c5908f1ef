using LiftControl.Core.Protocol;

namespace LiftControl.Controller;

/// <summary>
/// Catches a lying sensor. On taut rods, slab rise = screw travel − change in rod stretch; until they are first taut, the slab stays
/// where it is. Whatever the height sensor shows beyond that adds up as the mismatch. One bad sample is outlasted.
/// </summary>
internal sealed class SensorCrossCheck(ColumnSettings settings)
{
    /// <summary>The rods' stiffness and the load cell together give a stretch no better than this.</summary>
    private const double StretchError = 0.15;

    /// <summary>More in one cycle than noise, wind on the wire and one pulse can explain.</summary>
    private const double JumpLimitMm = 0.65;

    /// <summary>A step over this, just as the column's own contactor switches, is left out once, as a likely spike.</summary>
    private const double LeastSpikeMm = 0.3;

    /// <summary>The sensors are read a moment apart.</summary>
    private const double ReadSkewS = 0.05;

    /// <summary>Of capacity, and clear of the load cell's noise. A slab that drops jolts its rods; a sensor that jumps does not.</summary>
    private const double JoltShare = 0.0025;

    /// <summary>So many samples in a row may be missing or far out. The screw stands in for them.</summary>
    private const int MostBridged = 2;

    /// <summary>How much of a sample's own error is remembered a cycle later.</summary>
    private const double NoiseMemory = 0.7;

    /// <summary>
    /// A slab rings when it comes free, faster than wire and load cell keep time with each other. This share of its latest swing is
    /// let pass, where that is over <see cref="StillMm"/> in a cycle.
    /// </summary>
    private const double SwingError = 0.6;

    private const double StillMm = 0.15;
    private const double SwingMemory = 0.95;

    private readonly GustFilter wind = new();

    /// <summary>The last sample that was believed.</summary>
    private ColumnInputs last = new();
    private (uint Gateway, uint Count) reference;
    private double totalMm;
    private double stretchMm;
    private double noiseMm;
    private double swingMm;
    private double lastGainedKn;
    private double shakingKn;
    private int bridged;
    private bool taut;

    /// <summary>How slack the rods are, by the sensors. It is known only once they have been taut.</summary>
    private double? slackMm;

    /// <summary>The draw-wire's reading less any gust, or in place of a bad one, where the screw has taken the last good one.</summary>
    public double HeightMm { get; private set; } = double.NaN;

    /// <summary>
    /// What the samples that are being outlasted may yet prove to be: a fall with no switching to blame, or a lost wire. Nothing should
    /// move until that is settled.
    /// </summary>
    public Cause Doubt { get; private set; }

    /// <summary>The latest sample was left out. A contactor that switched now could spoil the next one too.</summary>
    public bool Bridging => bridged > 0;

    /// <summary>The part of the total that an error in the rods' stiffness cannot explain.</summary>
    public double MismatchMm => totalMm - Math.CopySign(Math.Min(Math.Abs(totalMm), StretchError * Math.Abs(stretchMm)), totalMm);

    private double RingingMm => SwingError * Math.Max(0, swingMm - StillMm);

    public Breach Watch(in ColumnInputs inputs, in Permit permit)
    {
        if (reference != (permit.Gateway, permit.Reference))
            CountAfresh(permit);
        HeightMm = inputs.HeightMm;
        Doubt = Cause.None;
        if (!double.IsFinite(inputs.LoadKn))
            return new(Cause.LoadCellLost);

        bool rigged = permit.RodKnPerMm > 0;
        if (!double.IsFinite(inputs.HeightMm))
        {
            Doubt = rigged && bridged > 0 ? Cause.HeightLost : Cause.None;
            return Bridge(inputs) || !rigged ? default : new Breach(Cause.HeightLost);
        }

        Breach jump = default;
        if (rigged && double.IsFinite(last.HeightMm))
        {
            Movement moved = Since(inputs, permit.RodKnPerMm);
            jump = JumpIn(moved, inputs);

            // A spike and a little noise on the load look like a fall. The motors are held, and the next sample tells them apart.
            bool maySpike = jump.Cause == Cause.SupportLost && bridged == 0 && Switched(inputs);
            if ((maySpike || jump.Cause == Cause.HeightJump) && Bridge(inputs))
            {
                Doubt = jump.Value < 0 && (maySpike || bridged > 1 || !Switched(inputs)) ? Cause.HeightJump : Cause.None;
                return default;
            }

            if (!jump.Found && bridged == 0 && Switched(inputs) && Math.Abs(moved.UnexplainedMm) > LeastSpikeMm && Bridge(inputs))
                return default;
            Add(moved, jump.Found, permit.RodKnPerMm);
        }

        Believe(inputs, rigged);
        HeightMm -= wind.GustMm;
        return jump.Or(Breach.Beyond(Cause.Mismatch, MismatchMm, StoppingBudget.MismatchLimitMm + RingingMm));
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
        reference = (permit.Gateway, permit.Reference);
        stretchMm = 0;
    }

    /// <summary>False once the bad samples have outlasted the bridge.</summary>
    private bool Bridge(in ColumnInputs inputs)
    {
        if (bridged == MostBridged)
            return false;
        bridged++;
        HeightMm = last.HeightMm - wind.GustMm + (taut ? inputs.ScrewMm - last.ScrewMm : 0);
        return double.IsFinite(HeightMm);
    }

    private Movement Since(in ColumnInputs inputs, double rodKnPerMm)
    {
        double screwMm = inputs.ScrewMm - last.ScrewMm;
        double gainedKn = inputs.LoadKn - last.LoadKn;
        double stretchedMm = taut ? gainedKn / rodKnPerMm : 0;
        double explainedMm = taut ? screwMm - stretchedMm : 0;
        double risenMm = inputs.HeightMm - last.HeightMm;
        return new(screwMm, gainedKn, stretchedMm, risenMm, UnexplainedMm: risenMm - explainedMm);
    }

    /// <summary>A jump is far from the last sample, and from those before it too, since the last may itself have been out.</summary>
    private Breach JumpIn(in Movement moved, in ColumnInputs inputs)
    {
        double limitMm = JumpLimitMm + (settings.SpeedMmS * ReadSkewS) + RingingMm;
        double stepMm = Math.MinMagnitude(moved.UnexplainedMm, moved.UnexplainedMm + noiseMm);

        // Load that was changing already, as in a landing, is no jolt. As its own contactor switches, a column's wire may give a spike,
        // so a load that is only shaking as it has been is none either.
        double suddenKn = Math.MinMagnitude(moved.GainedKn, moved.GainedKn - lastGainedKn);
        bool jolted = Math.Abs(suddenKn) > (JoltShare * settings.CapacityKn) + (Switched(inputs) ? shakingKn : 0);
        if (jolted && stepMm < -limitMm && moved.RisenMm < StillMm + moved.ScrewMm)
            return new(Cause.SupportLost, moved.UnexplainedMm, limitMm);

        limitMm += StretchError * Math.Abs(moved.StretchedMm);
        return Math.Abs(stepMm) > limitMm ? new Breach(Cause.HeightJump, moved.UnexplainedMm, limitMm) : default;
    }

    private bool Switched(in ColumnInputs inputs) => (inputs.UpClosed, inputs.DownClosed) != (last.UpClosed, last.DownClosed);

    private void Add(in Movement moved, bool jumped, double rodKnPerMm)
    {
        double gustMm = wind.GustMm;
        wind.Add(jumped ? 0 : moved.UnexplainedMm, moved.StretchedMm, taut);
        totalMm -= wind.GustMm - gustMm;
        stretchMm += moved.StretchedMm;
        noiseMm = jumped ? 0 : NoiseMemory * (noiseMm + moved.UnexplainedMm);
        lastGainedKn = moved.GainedKn;
        shakingKn = Math.Max(SwingMemory * shakingKn, Math.Abs(moved.GainedKn));

        // Only a slab that moves as its rods stretch is swinging.
        double swungMm = moved.RisenMm * moved.StretchedMm < 0 ? Math.MinMagnitude(moved.RisenMm, moved.StretchedMm) : 0;
        swingMm = Math.Max(SwingMemory * swingMm, Math.Abs(swungMm));

        // A stiff slab can be carried along by its neighbours while a lightly loaded column's rods hang slack.
        if (taut || slackMm is null || jumped)
            totalMm += moved.UnexplainedMm;
        else
            slackMm += moved.UnexplainedMm - moved.ScrewMm + (moved.GainedKn / rodKnPerMm);
    }

    private void Believe(in ColumnInputs inputs, bool rigged)
    {
        last = inputs;
        bridged = 0;
        taut = inputs.LoadKn > (taut ? Rods.SlackKn(settings.CapacityKn) : Rods.TautKn(settings.CapacityKn));

        // Rods have no slack when they are taut, and never less than none: what the sensors say otherwise is mismatch.
        if (taut || slackMm < 0)
        {
            totalMm += slackMm.GetValueOrDefault();
            slackMm = 0;
        }

        if (!rigged)
            slackMm = null;
    }

    /// <summary>What has changed since the last sample that was believed.</summary>
    private readonly record struct Movement(double ScrewMm, double GainedKn, double StretchedMm, double RisenMm, double UnexplainedMm);
}
