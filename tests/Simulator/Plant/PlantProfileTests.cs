using LiftControl.Core.Protocol;
using LiftControl.Core.Sites;
using LiftControl.Plant;
using static LiftControl.Simulator.Tests.PlantBench;

namespace LiftControl.Simulator.Tests;

/// <summary>The typical and the ideal plant as wholes.</summary>
public class PlantProfileTests
{
    private static readonly Site Declaring = Square with
    {
        Jacks = Square.Jacks with { LeadErrorMm = 1.8, RampMs = 1500, ReadyMs = 900 },
        Control = Square.Control with { SensorErrorMm = 1.3, HoleSurveyErrorMm = 2, LevelErrorMm = 0.8, SuctionKpa = 5 },
    };

    [Theory]
    [InlineData(0.3, 0, 0.1)]
    [InlineData(0.65, 0.05, 0.2)]
    [InlineData(1.0, 0.1, 0.3)]
    [InlineData(1.3, 0.24, 0.3)]
    [InlineData(1.6, 0.38, 0.3)]
    public void Wires_are_as_good_as_the_site_declares(double declaredMm, double nonlinearityMm, double calibrationErrorMm)
    {
        var settings = new PlantSettings().For(Square with { Control = Square.Control with { SensorErrorMm = declaredMm } });

        Assert.Equal(nonlinearityMm, settings.NonlinearityMm, 1e-9);
        Assert.Equal(calibrationErrorMm, settings.CalibrationErrorMm, 1e-9);
    }

    [Fact]
    public void So_are_screws_drives_surveys_and_the_bed()
    {
        var settings = new PlantSettings().For(Declaring);

        Assert.Equal((1.8, 1500, 900), (settings.LeadErrorMm, settings.RampMs, settings.InverterReadyMs));
        Assert.Equal((2, 0.8, 5), (settings.HoleSurveyErrorMm, settings.LevelErrorMm, settings.SuctionKpa));
    }

    [Fact]
    public void What_has_been_set_does_not_follow_the_site()
    {
        Assert.Equal(0.2, new PlantSettings { LeadErrorMm = 0.2 }.For(Declaring).LeadErrorMm);
        Assert.Equal(PlantSettings.Ideal, PlantSettings.Ideal.For(Declaring));
    }

    [Fact]
    public void One_seed_gives_one_run_and_a_fitter_does_not_disturb_it()
    {
        var plain = new PlantBench(new PlantSettings { Seed = 7 });
        var measured = new PlantBench(new PlantSettings { Seed = 7 });

        measured.Plant.TapeRiseMm(0);

        Assert.Equal(plain.Move(70).Plant.Read(0), measured.Move(70).Plant.Read(0));
    }

    [Fact]
    public void A_typical_plant_allocates_nothing_in_steady_travel()
    {
        var bench = new PlantBench(new PlantSettings { JackSpeedSpread = 0.001 }, Wide).Run(150_000, Direction.Up);
        var before = GC.GetAllocatedBytesForCurrentThread();

        bench.Run(100_000, Direction.Up);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
