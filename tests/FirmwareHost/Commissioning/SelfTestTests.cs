using LiftControl.Core.Protocol;
using LiftControl.FirmwareHost.Commissioning;

namespace LiftControl.FirmwareHost.Tests.Commissioning;

public class SelfTestTests
{
    [Fact]
    public void A_sound_column_passes_and_its_screw_never_turns()
    {
        using var bench = new Workbench();

        var checks = new SelfTest(bench.Config, bench.Bench).Run().ToDictionary(check => check.What);

        Assert.DoesNotContain(checks.Values, check => check.Verdict == SelfTestVerdict.Fail);
        Assert.Contains("250 ms after the last toggle", checks["watchdog relay"].Found);
        Assert.Equal(SelfTestVerdict.Pass, checks["down contactor"].Verdict);
        Assert.Equal("not fitted", checks["wind"].Found);
        Assert.Contains("100.0 mm", checks["height"].Found);
        Assert.Equal((0, false, Direction.Hold), (bench.Read().ScrewMm, bench.Pins.Main, bench.Pins.Motor));
    }

    [Theory]
    [InlineData("draw-wire cut", "height", "open circuit")]
    [InlineData("draw-wire noisy", "height", "above 0.03")]
    [InlineData("load cell shorted", "load", "short circuit")]
    [InlineData("limit cable cut", "limit switches", "both are open")]
    [InlineData("button pressed", "emergency stop", "button is pressed")]
    [InlineData("up welded", "contactors at rest", "up reads closed")]
    [InlineData("relay bridged", "watchdog at rest", "without a toggle")]
    [InlineData("main coil open", "main contactor", "did not close")]
    [InlineData("relay slow", "watchdog relay", "still in")]
    [InlineData("coils crossed", "up contactor", "down answered")]
    public void Each_wiring_fault_fails_its_own_check(string fault, string what, string found)
    {
        using var bench = new Workbench();
        var random = new Random(1);
        long closedAtMs = -1000;
        bench.Obeyed = outputs => fault switch
        {
            "main coil open" => outputs with { Main = false },
            "coils crossed" => outputs with { Motor = (Direction)(-(int)outputs.Motor) },
            _ => outputs,
        };
        bench.Sensed = inputs => fault switch
        {
            "draw-wire cut" => inputs with { HeightMm = double.NaN },
            "draw-wire noisy" => inputs with { HeightMm = 100 + (0.5 * random.NextDouble()) },
            "load cell shorted" => inputs with { LoadKn = 5000 },
            "limit cable cut" => inputs with { AtTop = true, AtBottom = true },
            "button pressed" => inputs with { EmergencyStop = true },
            "up welded" => inputs with { UpClosed = true },
            "relay bridged" => inputs with { MainClosed = bench.Pins.Main },
            "relay slow" =>
                inputs with
                {
                    MainClosed = bench.Time.NowMs - (closedAtMs = inputs.MainClosed ? bench.Time.NowMs : closedAtMs) < 100
                    && bench.Pins.Main
                },
            _ => inputs,
        };

        var failure = Assert.Single(new SelfTest(bench.Config, bench.Bench).Run(), check => check.Verdict == SelfTestVerdict.Fail);

        Assert.Equal(what, failure.What);
        Assert.Contains(found, failure.Found);
        Assert.Equal(0, bench.Read().ScrewMm);
    }
}
