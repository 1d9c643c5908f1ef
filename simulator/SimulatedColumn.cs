using LiftControl.Controller;
using LiftControl.Core.Protocol;
using LiftControl.Plant;

namespace LiftControl.Simulator;

/// <summary>One column's computer: the real controller, wired to the plant, able to hang, die and start again.</summary>
internal sealed class SimulatedColumn(LiftPlant plant, int index, Dice dice, Sabotage sabotage)
{
    private const double OutOfReachMm = 1e5;

    private ColumnController? controller = Boot(plant, dice);
    private long bootMs = -dice.Below(1_000_000);
    private Permit? hoarded;

    /// <summary>It keeps its memory and its output pins, and does nothing.</summary>
    public bool Hung { get; set; }

    public void Die() => controller = null;

    public void Restart(long nowMs)
    {
        (controller, bootMs, hoarded) = (Boot(plant, dice), nowMs, null);
        plant.ZeroCounter(index);
    }

    public void Receive(in Permit permit, long nowMs, Link<Report> uplink)
    {
        if (controller is null || Hung)
            return;
        if (controller.Receive(sabotage == Sabotage.None ? permit : Tamper(permit, nowMs), nowMs - bootMs))
            Step(nowMs, uplink);
    }

    public void Step(long nowMs, Link<Report> uplink)
    {
        if (controller is null || Hung)
            return;

        ColumnInputs inputs = plant.Read(index);
        if (sabotage == Sabotage.CrossCheck)
            inputs = inputs with { ScrewMm = inputs.ScrewMm + plant.LieMm(index) };
        if (hoarded is { } permit)
            controller.Receive(permit with { EchoMs = nowMs - bootMs }, nowMs - bootMs);

        plant.Drive(index, controller.Step(inputs, nowMs - bootMs), nowMs);
        uplink.Send(controller.Report, nowMs);
        if (controller.JustTripped)
            uplink.Send(controller.Report, nowMs);
    }

    private static ColumnController Boot(LiftPlant plant, Dice dice) => new(ColumnSettings.Of(plant.Site.Jacks), dice.BootId());

    private Permit Tamper(in Permit permit, long nowMs)
    {
        if (sabotage == Sabotage.Expiry)
            hoarded = permit with { EchoMs = nowMs - bootMs };
        return hoarded ?? (sabotage == Sabotage.Ceiling ? permit with { HeightBoundMm = (int)permit.Direction * OutOfReachMm } : permit);
    }
}
