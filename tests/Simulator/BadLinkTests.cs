using CsCheck;
using LiftControl.Core.Sites;
using LiftControl.Plant;

namespace LiftControl.Simulator.Tests;

/// <summary>
/// Whatever the network does and whichever jack stalls, the true slab stays within its limit. The gateway's trip would see to that
/// alone, so the property asks for what only the ceiling gives: that in travel the slab never leaves the working band at all.
/// </summary>
public class BadLinkTests
{
    private static readonly Gen<Case> Cases = Gen.Select(
        Gen.Int[1, 1_000_000], Gen.Bool, Gen.Double[0, 0.5], Gen.Double[0, 0.5], Gen.OneOf(Gen.Int[20, 400], Gen.Int[400, 5000]),
        Gen.Int[0, 11], Gen.Int[15, 60],
        (seed, variable, loss, repeat, delayMs, column, riseMm) => new Case(seed, variable, loss, repeat, delayMs, column, riseMm));

    [Fact]
    public void Lost_late_repeated_and_reordered_frames_and_a_stalled_jack_never_bend_the_slab() => Check(Sabotage.None);

    [Fact]
    public void With_the_ceiling_taken_out_the_same_property_fails()
    {
        var failure = Assert.Throws<CsCheckException>(() => Check(Sabotage.Ceiling));
        Assert.Contains("left the band", failure.ToString(), StringComparison.Ordinal);
    }

    /// <summary>Each case comes from a generator of its own, since CsCheck seeds only its first.</summary>
    private static void Check(Sabotage sabotage)
    {
        for (var index = 1u; index <= 40; index++)
            Cases.Sample(each => Holds(each, sabotage), seed: new PCG(index, 2026 * index).ToString(), iter: 1, threads: 1);
    }

    private static void Holds(Case each, Sabotage sabotage)
    {
        var site = RandomSites.Shorten(Sites.Depot, 200) with
        {
            Jacks = Sites.Depot.Jacks with
            {
                Drive = each.Variable ? DriveKind.Variable : DriveKind.Contactor,
                SpeedMmS = each.Variable ? 2 : 1.2,
            },
            Control = new() { ExpiryMs = 1000 },
        };
        var lift = new Lift(site, new SimulationOptions
        {
            Plant = new() { Seed = each.Seed },
            Link = new(Repeat: each.Repeat),
            Sabotage = sabotage,
            Faults = [new(new(FaultKind.JackStall, each.Column), each.RiseMm)],
        }).WorkToRise(10);

        lift.Simulation.Site.Link = new(2, each.DelayMs, each.Loss, each.Repeat);
        lift.Simulation.Site.Inject(new(FaultKind.LinkReplay));
        lift.AssertStops();

        var bandMm = lift.Simulation.Supervisor.Check.Thresholds.TravelBandMm;
        Assert.InRange(lift.Judge.WorstMm, 0, 10);
        Assert.True(lift.Judge.WorstInTravelMm <= bandMm + site.Control.SensorErrorMm,
            $"The slab left the band: {lift.Judge.WorstInTravelMm:0.00} mm.");
    }

    private sealed record Case(int Seed, bool Variable, double Loss, double Repeat, int DelayMs, int Column, int RiseMm);
}
