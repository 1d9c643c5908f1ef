using LiftControl.Core.Slabs;
using MathNet.Numerics.LinearAlgebra;

namespace LiftControl.Plant;

/// <summary>A spring at one column that acts one way only. It is at its natural length when the slab is at <see cref="LevelMm"/>.</summary>
internal struct Contact
{
    public double LevelMm;
    public double KnPerMm;
    public bool Engaged;

    /// <summary>Upwards on the slab.</summary>
    public readonly double ForceKn(double riseMm) => Engaged ? KnPerMm * (LevelMm - riseMm) : 0;
}

/// <summary>
/// The true slab: an elastic plate that hangs on rods, which only pull, and rests on a bed or pins, which only push. This is its
/// place of rest, always in equilibrium; <see cref="Ringing"/> adds its inertia.
/// </summary>
internal sealed class ElasticSlab
{
    /// <summary>How far a support gives under its share of the slab. Bearings are sized to their loads, so all give alike.</summary>
    public const double BeddingMm = 0.03;

    private const double SnagKnPerMm = 1000;

    /// <summary>Ties each point very lightly to where it just was, so that the matrix has an inverse even with no support.</summary>
    private const double TetherKnPerMm = 1e-4;

    private const double NothingKn = 1e-4;

    /// <summary>
    /// A slab that teeters on two rods has an almost singular matrix, and rounding can then make and break one contact for ever.
    /// After <see cref="UsualTriesPerColumn"/>, a contact may be this far wrong.
    /// </summary>
    private const double NextToNothingKn = 0.2;

    private const int UsualTriesPerColumn = 20;

    private readonly Flexibility flexibility;
    private readonly double[] weightKn;
    private readonly double[] suctionKn;
    private readonly double[] forcesKn;
    private readonly double[] movedMm;
    private readonly Contact[] rods;
    private readonly Contact[] supports;
    private readonly Contact[] snags;
    private readonly double[] snaggedAtMm;
    private readonly double[] stuckAtMm;
    private readonly bool suctionFades;

    /// <param name="suctionKn">What each column must pull, over its share of the weight, to come unstuck; zeros for a freed slab.</param>
    /// <param name="suctionFades">Suction that has come unstuck goes on as <see cref="FadingSuctionKn"/>.</param>
    public ElasticSlab(SupportModel plate, double[] supportsMm, double[] suctionKn, bool suctionFades, double[] rodsKnPerMm)
    {
        Plate = plate;
        weightKn = plate.LoadKn;
        this.suctionKn = suctionKn;
        this.suctionFades = suctionFades;
        forcesKn = new double[plate.Count];
        movedMm = new double[plate.Count];
        ExtraKn = new double[plate.Count];
        FadingSuctionKn = new double[plate.Count];
        snaggedAtMm = [.. supportsMm.Select(_ => double.PositiveInfinity)];
        stuckAtMm = [.. snaggedAtMm];
        RiseMm = [.. supportsMm];
        rods = [.. rodsKnPerMm.Select(knPerMm => new Contact { KnPerMm = knPerMm, LevelMm = double.NegativeInfinity })];
        supports = [.. supportsMm.Zip(weightKn,
            (levelMm, loadKn) => new Contact { KnPerMm = Math.Max(1, loadKn) / BeddingMm, LevelMm = levelMm, Engaged = true })];
        snags = [.. supportsMm.Select(_ => new Contact { KnPerMm = SnagKnPerMm, LevelMm = double.PositiveInfinity })];
        flexibility = new(Matrix<double>.Build.DenseOfArray(plate.StiffnessKnPerMm)
            + Matrix<double>.Build.DenseOfDiagonalArray([.. supports.Select(support => support.KnPerMm + TetherKnPerMm)]));
        Settle();
    }

    public SupportModel Plate { get; }

    public double[] RiseMm { get; }

    /// <summary>Downwards, beyond the slab's weight.</summary>
    public double[] ExtraKn { get; }

    /// <summary>Downwards, where the slab has left the bed but air has yet to get under it.</summary>
    public double[] FadingSuctionKn { get; }

    public double RodKn(int column) => Math.Max(0, rods[column].ForceKn(RiseMm[column]));

    public double SupportMm(int column) => supports[column].LevelMm;

    /// <summary>By a snag or a stuck collar.</summary>
    public double HeldDownKn(int column) => -snags[column].ForceKn(RiseMm[column]);

    /// <summary>It bears on its support, or against a snag.</summary>
    public bool IsHeld(int column) => supports[column].Engaged || snags[column].Engaged;

    /// <summary>The upward force that bends the plate: stiffness times rise, found from the balance of a slab just settled.</summary>
    public double BendingKn(int column) => NetKn(column, RiseMm[column]);

    /// <summary>The rise at which this column's rods would be just taut. Minus infinity takes them off.</summary>
    public void SetReach(int column, double levelMm) => Place(ref rods[column], column, levelMm);

    public void SetSupport(int column, double levelMm) => Place(ref supports[column], column, levelMm);

    /// <summary>Something holds the slab down at this rise. Plus infinity takes it away.</summary>
    public void SetSnag(int column, double levelMm)
    {
        snaggedAtMm[column] = levelMm;
        HoldDown(column);
    }

    /// <summary>The same for a collar that sticks, which comes and goes whether or not there is a snag.</summary>
    public void SetStuck(int column, double levelMm)
    {
        stuckAtMm[column] = levelMm;
        HoldDown(column);
    }

    public void WeakenSuction(double keptShare)
    {
        for (int column = 0; column < RiseMm.Length; column++)
        {
            suctionKn[column] *= keptShare;
            FadingSuctionKn[column] *= keptShare;
        }
    }

    /// <summary>
    /// Finds the equilibrium, making and breaking one contact at a time, lowest column first: Murty's rule, which always ends.
    /// </summary>
    public void Settle()
    {
        int tries = 0;
        do
        {
            if (++tries > 200 * RiseMm.Length)
                throw new InvalidOperationException("The simulated slab found no equilibrium.");
            Solve();
        }
        while (ChangeOneContact(tries > UsualTriesPerColumn * RiseMm.Length ? NextToNothingKn : NothingKn) || BreakSuction());
    }

    private void HoldDown(int column) => Place(ref snags[column], column, Math.Min(snaggedAtMm[column], stuckAtMm[column]));

    /// <summary>Upwards, of all the contacts and loads at a column, if the slab were at this rise.</summary>
    private double NetKn(int column, double riseMm) =>
        rods[column].ForceKn(riseMm) + supports[column].ForceKn(riseMm) + snags[column].ForceKn(riseMm)
        - weightKn[column] - ExtraKn[column] - FadingSuctionKn[column];

    private void Place(ref Contact contact, int column, double levelMm)
    {
        if (contact.Engaged && double.IsInfinity(levelMm))
            Toggle(ref contact, column);
        contact.LevelMm = levelMm;
    }

    /// <summary>Heights are taken from the first column's, since a plate feels no common rise and small numbers round less.</summary>
    private void Solve()
    {
        double originMm = RiseMm[0];
        for (int column = 0; column < RiseMm.Length; column++)
            forcesKn[column] = NetKn(column, originMm) + (TetherKnPerMm * (RiseMm[column] - originMm));

        flexibility.Deflect(forcesKn, movedMm);
        for (int column = 0; column < RiseMm.Length; column++)
            RiseMm[column] = originMm + movedMm[column];
    }

    private bool ChangeOneContact(double toleranceKn)
    {
        for (int column = 0; column < RiseMm.Length; column++)
        {
            if (Mend(ref rods[column], column, way: 1, toleranceKn)
                || (suctionKn[column] == 0 && Mend(ref supports[column], column, way: 1, toleranceKn))
                || Mend(ref snags[column], column, way: -1, toleranceKn))
                return true;
        }

        return false;
    }

    /// <summary>Suction holds like glue up to its limit, and then either fades or is gone at once.</summary>
    private bool BreakSuction()
    {
        for (int column = 0; column < RiseMm.Length; column++)
        {
            if (suctionKn[column] > 0 && -supports[column].ForceKn(RiseMm[column]) > suctionKn[column])
            {
                FadingSuctionKn[column] = suctionFades ? suctionKn[column] : 0;
                suctionKn[column] = 0;
                return true;
            }
        }

        return false;
    }

    /// <summary>Engages a contact that is being pressed, and frees one that is acting the wrong way.</summary>
    private bool Mend(ref Contact contact, int column, int way, double toleranceKn)
    {
        double pressKn = way * contact.KnPerMm * (contact.LevelMm - RiseMm[column]);
        bool wrong = contact.Engaged ? pressKn < -toleranceKn : pressKn > toleranceKn;
        if (wrong)
            Toggle(ref contact, column);
        return wrong;
    }

    private void Toggle(ref Contact contact, int column)
    {
        contact.Engaged = !contact.Engaged;
        flexibility.AddSpring(column, contact.Engaged ? contact.KnPerMm : -contact.KnPerMm);
    }
}
