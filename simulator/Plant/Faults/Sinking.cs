namespace LiftControl.Plant;

/// <summary>Footings or jacks' seats that give way as their screws lift. The jack and its draw-wire go down together.</summary>
internal sealed class Sinking(Jack[] jacks)
{
    private readonly double[] mmPerM = new double[jacks.Length];
    private readonly double[] lastScrewMm = new double[jacks.Length];

    /// <summary>Since the last rigging; positive is down.</summary>
    public double[] SunkMm { get; } = new double[jacks.Length];

    /// <summary>A rate of 0 stops the sinking, and gives nothing back.</summary>
    public void SetRate(int column, double mmPerMOfTravel) => mmPerM[column] = mmPerMOfTravel;

    public void StartAfresh()
    {
        Array.Clear(SunkMm);
        for (int column = 0; column < jacks.Length; column++)
            lastScrewMm[column] = jacks[column].ScrewMm;
    }

    public void FollowScrews()
    {
        for (int column = 0; column < jacks.Length; column++)
        {
            double screwMm = jacks[column].ScrewMm;
            if (mmPerM[column] > 0 && screwMm > lastScrewMm[column])
                SunkMm[column] += mmPerM[column] * (screwMm - lastScrewMm[column]) / 1000;
            lastScrewMm[column] = screwMm;
        }
    }
}
