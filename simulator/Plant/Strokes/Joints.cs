namespace LiftControl.Plant;

/// <summary>How far a column's joints have bedded in, and the highest load that they have carried.</summary>
internal readonly record struct Bedding(double GivenMm, double UnderKn);

/// <summary>Threads and couplers that bed in plastically: by <c>MostMm · (1 − exp(−F / ScaleKn))</c> under a first load F.</summary>
internal readonly record struct Joints(double MostMm, double ScaleKn)
{
    private const double SolvedKn = 0.005;

    /// <summary>
    /// Shares a stretch between these joints and a spring in series, by Newton's method. The curve is concave, so each step from the
    /// bedding so far falls short of the answer and none overshoots.
    /// </summary>
    public Bedding Share(double stretchMm, double springKnPerMm, Bedding soFar)
    {
        double loadKn = soFar.UnderKn;
        double givenMm = soFar.GivenMm;
        double stepKn;
        do
        {
            double mmPerKn = (1 / springKnPerMm) + ((MostMm - givenMm) / ScaleKn);
            stepKn = (stretchMm - givenMm - (loadKn / springKnPerMm)) / mmPerKn;
            loadKn += stepKn;
            givenMm = MostMm * (1 - Math.Exp(-loadKn / ScaleKn));
        }
        while (stepKn > SolvedKn);
        return new Bedding(givenMm, loadKn);
    }
}
