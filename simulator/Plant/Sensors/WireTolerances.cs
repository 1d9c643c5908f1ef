namespace LiftControl.Plant;

/// <summary>The errors of one draw-wire, for the error that a site declares between two neighbours' wires.</summary>
internal static class WireTolerances
{
    private static readonly Grade Best = new(DeclaredMm: 0.3, NonlinearityMm: 0, CalibrationErrorMm: 0.1);

    /// <summary>The reference parts, calibrated on ten points.</summary>
    private static readonly Grade TenPoints = new(DeclaredMm: 1.0, NonlinearityMm: 0.1, CalibrationErrorMm: 0.3);

    /// <summary>The same parts on two points.</summary>
    private static readonly Grade TwoPoints = new(DeclaredMm: 1.3, NonlinearityMm: 0.24, CalibrationErrorMm: 0.3);

    public static double NonlinearityMm(double declaredMm) => Interpolate(declaredMm, grade => grade.NonlinearityMm);

    public static double CalibrationErrorMm(double declaredMm) => Interpolate(declaredMm, grade => grade.CalibrationErrorMm);

    private static double Interpolate(double declaredMm, Func<Grade, double> errorMm)
    {
        Grade other = declaredMm < TenPoints.DeclaredMm ? Best : TwoPoints;
        double share = (declaredMm - TenPoints.DeclaredMm) / (other.DeclaredMm - TenPoints.DeclaredMm);
        return Math.Max(0, double.Lerp(errorMm(TenPoints), errorMm(other), share));
    }

    private sealed record Grade(double DeclaredMm, double NonlinearityMm, double CalibrationErrorMm);
}
