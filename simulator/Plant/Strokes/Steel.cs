namespace LiftControl.Plant;

/// <summary>The rods' steel. The plant keeps its own figures, so that a mistake in a guard's is not repeated here.</summary>
internal static class Steel
{
    public const double ModulusKnPerMm2 = 200;
    public const double WeightKnPerMm3 = 77e-9;
    public const double ExpansionPerK = 12e-6;
}
