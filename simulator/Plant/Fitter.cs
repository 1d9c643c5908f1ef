namespace LiftControl.Plant;

/// <summary>A person with a tape and a level. Each reading has a fresh error, and is rounded to the instrument's marks.</summary>
internal sealed class Fitter(PlantSettings settings, Dice dice)
{
    private const int TapeMarksPerMm = 2;
    private const int LevelMarksPerMm = 10;

    public double Tape(double trueMm) => Read(trueMm, settings.TapeErrorMm, TapeMarksPerMm);

    public double Level(double trueMm) => Read(trueMm, settings.LevelErrorMm, LevelMarksPerMm);

    /// <summary>Rounding never takes a reading outside its error, unless no mark lies inside it.</summary>
    private double Read(double trueMm, double errorMm, int marksPerMm)
    {
        double lowestMark = Math.Ceiling((trueMm - errorMm) * marksPerMm);
        double highestMark = Math.Floor((trueMm + errorMm) * marksPerMm);
        double seenMark = Math.Round((trueMm + dice.Within(errorMm)) * marksPerMm);
        double mark = lowestMark <= highestMark ? Math.Clamp(seenMark, lowestMark, highestMark) : Math.Round(trueMm * marksPerMm);

        // Adding zero turns −0 into 0, which prints without a sign.
        return (mark / marksPerMm) + 0.0;
    }
}
