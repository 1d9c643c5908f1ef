using LiftControl.Supervision;

namespace LiftControl.Control.Tests.Gateway;

/// <summary>An error that is as likely anywhere within ±e has the variance e² / 3.</summary>
public class RiseDoubtTests
{
    private static readonly WireGrade Wire = new(ErrorMm: 0.6, OverMm: 1800);

    private static readonly RiseDoubt Some = new(AtMm: 100, Scale: 0.001, RiseVariance: 0.09, Covariance: 0.0003, ScaleVariance: 0.000002);

    [Fact]
    public void A_whole_stroke_from_the_bed_has_the_wires_own_variance() =>
        Assert.Equal(0.12, RiseDoubt.OnTheBed(Wire).CarriedTo(1800, Wire).RiseVariance, 1e-12);

    /// <summary>What repeats adds up, and what is new each time adds as squares: 0.12 × (0.85 × 2² + 0.15 × 2).</summary>
    [Fact]
    public void Two_strokes_have_more_than_twice_that() =>
        Assert.Equal(0.444, RiseDoubt.OnTheBed(Wire).CarriedTo(1800, Wire).CarriedTo(3600, Wire).RiseVariance, 1e-12);

    [Fact]
    public void Coming_back_takes_off_what_repeats_and_adds_what_does_not() =>
        Assert.Equal(0.12 * 0.15 * 2, RiseDoubt.OnTheBed(Wire).CarriedTo(1800, Wire).CarriedTo(0, Wire).RiseVariance, 1e-12);

    [Theory]
    [InlineData(101.39, true)]
    [InlineData(98.61, true)]
    [InlineData(101.41, false)]
    public void A_witness_agrees_within_its_own_error_and_three_standard_deviations(double witnessMm, bool agrees) =>
        Assert.Equal(agrees, Some.Agrees(witnessMm, errorMm: 0.5));

    /// <summary>The witness's variance is 0.03, so it gets three quarters of the weight, and the scale 0.0003 / 0.12 for each mm.</summary>
    [Fact]
    public void A_witness_corrects_both_the_rise_and_the_scale()
    {
        var after = Some.With(witnessMm: 98, errorMm: 0.3);

        Assert.Equal([98.5, 0.006, 0.0225, 0.075, 1.25],
            [after.AtMm, after.Scale, after.RiseVariance, 1e3 * after.Covariance, 1e6 * after.ScaleVariance], Sites.Near);
    }

    [Fact]
    public void A_witness_that_replaces_the_wire_leaves_only_its_own_doubt() =>
        Assert.Equal(Some with { AtMm = 90, RiseVariance = 3, Covariance = 0 }, Some.ReplacedBy(90, errorMm: 3));

    [Fact]
    public void Errors_add_as_variances() => Assert.Equal(3.09, Some.WidenedBy(3).RiseVariance, 1e-12);
}
