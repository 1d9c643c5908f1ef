using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.RootFinding;

namespace LiftControl.Core.Buckling;

/// <summary>
/// The linear buckling of every column, floor and tie in one state. Under a multiple of its load each column is condensed to its
/// stiffness at the floors. Those add up to a matrix of three freedoms to a floor: sway in x, sway in y, and turning in plan.
/// The frame stands as long as that matrix, and each column between its floors, resists every movement.
/// </summary>
internal sealed class WholeFrame
{
    private const int PerFloor = 3;
    private const int Turning = 2;

    private const double Precision = FrameStability.Precision / 10;

    private static readonly Axis[] Directions = [Axis.X, Axis.Y];

    private readonly Site site;
    private readonly FrameState state;
    private readonly ImmutableArray<ColumnSet> sets;
    private readonly ColumnMesh mesh;
    private readonly ColumnSection[] sections;
    private readonly SymmetricMatrix column;
    private readonly SymmetricMatrix floors;
    private readonly List<(int First, int Second, double Stiffness)> fromCore = [];

    /// <summary>Whether a column sways alike both ways, so that one calculation serves.</summary>
    private readonly bool square;

    /// <param name="sets">One set of one column stands for a column alone.</param>
    public WholeFrame(Site site, FrameState state, ImmutableArray<ColumnSet> sets, CoreSupport? core)
    {
        this.site = site;
        this.state = state;
        this.sets = sets;
        mesh = new(site, state);
        sections = [new(site.Columns, Axis.X), new(site.Columns, Axis.Y)];
        square = site.Columns.SizeXMm == site.Columns.SizeYMm && state.Floors.All(floor => !floor.Fixed);
        column = new(mesh.Freedoms);
        floors = new(PerFloor * state.Floors.Length);
        if (core is not null)
            TieTo(core);
        if (sets is [{ Members.Length: 1 }])
            fromCore.AddRange(state.Floors.Select((_, floor) => (Freedom(floor, Turning), Freedom(floor, Turning), CoreSupport.RigidKnM2)));
    }

    /// <summary>Whether it carries this multiple of its loads. Far quicker than finding the factor.</summary>
    public bool Stands(double factor) => TryAssemble(factor) && floors.TryCondense(floors.Order);

    /// <summary>The multiple of its loads at which it buckles.</summary>
    public double BucklingFactor()
    {
        double high = 1;
        while (Stands(high))
            high *= 4;
        while (!Stands(high / 4) && high > Precision)
            high /= 4;
        if (high <= Precision)
            return Precision;

        Matrix<double> unloaded = Unloaded();
        return Brent.FindRoot(factor => Softest(unloaded, factor)?.EigenValues[0].Real ?? -1, high / 4, high, Precision * high / 4);
    }

    /// <summary>The shape in which it buckles, at its buckling factor.</summary>
    public BuckledShape Shape(double bucklingFactor)
    {
        double factor = bucklingFactor > Precision ? bucklingFactor * (1 - (10 * Precision)) : 0;
        Matrix<double> unloaded = Unloaded();
        Vector<double> moved = unloaded.TransposeThisAndMultiply(Softest(unloaded, factor)!.EigenVectors.Column(0));

        List<BuckledColumn> columns = [];
        foreach (ColumnSet set in sets)
        {
            ImmutableArray<double>[] Sways(Axis direction)
            {
                TryCondense(set, direction, factor);
                double[] AtFloors(double leverM) => [.. state.Floors.Select((_, floor) =>
                    moved[Freedom(floor, (int)direction)] + (leverM * moved[Freedom(floor, Turning)]))];
                return [.. set.Members.Select(member =>
                    mesh.Sways(column.Following(AtFloors(ColumnSet.LeverM(site.Grid, direction, member.XM, member.YM)))))];
            }

            columns.AddRange(set.Members.Zip(Sways(Axis.X), Sways(Axis.Y))
                .Select(each => new BuckledColumn(each.First, each.Second, each.Third)));
        }

        return BuckledShape.Of([.. mesh.HeightsM], [.. state.Floors.Select(floor => floor.HeightM)], columns);
    }

    private static int Freedom(int floor, int which) => (PerFloor * floor) + which;

    /// <summary>L⁻¹, where L·Lᵀ is the floors' stiffness with no load. Measured by it, every movement's stiffness starts at 1.</summary>
    private Matrix<double> Unloaded()
    {
        TryAssemble(0);
        return Dense().Cholesky().Factor.Inverse();
    }

    /// <summary>
    /// The floors' movements, from the one with least of its stiffness left. Null if a column buckles between its floors.
    /// </summary>
    private Evd<double>? Softest(Matrix<double> unloaded, double factor) =>
        TryAssemble(factor) ? (unloaded * Dense()).TransposeAndMultiply(unloaded).Evd(Symmetricity.Symmetric) : null;

    private Matrix<double> Dense() => Matrix<double>.Build.Dense(floors.Order, floors.Order, (i, j) => floors[i, j]);

    private bool TryAssemble(double factor)
    {
        floors.Clear();
        Action<int, int, double> add = floors.Add;
        foreach ((int first, int second, double stiffness) in fromCore)
            floors.Add(first, second, stiffness);
        foreach (ColumnSet set in sets)
        {
            foreach (Axis direction in Directions)
            {
                if (!(square && direction == Axis.Y) && !TryCondense(set, direction, factor))
                    return false;
                for (int i = 0; i < state.Floors.Length; i++)
                {
                    for (int j = i; j < state.Floors.Length; j++)
                        Spread(add, i, j, direction, set.LeversFor(direction), column[mesh.OwnFreedoms + i, mesh.OwnFreedoms + j]);
                }
            }
        }

        return true;
    }

    private bool TryCondense(ColumnSet set, Axis direction, double factor)
    {
        mesh.Assemble(column, set.Column, sections[(int)direction], set.Column.RestraintKnm(direction), factor);
        return column.TryCondense(mesh.OwnFreedoms);
    }

    /// <summary>A stiffness between two floors in one direction resists their sway, and through its levers their turning.</summary>
    private static void Spread(Action<int, int, double> add, int lower, int upper, Axis direction, Levers levers, double knPerM)
    {
        add(Freedom(lower, (int)direction), Freedom(upper, (int)direction), knPerM * levers.Count);
        add(Freedom(lower, Turning), Freedom(upper, Turning), knPerM * levers.SquaresM2);
        add(Freedom(lower, (int)direction), Freedom(upper, Turning), knPerM * levers.SumM);
        if (lower != upper)
            add(Freedom(lower, Turning), Freedom(upper, (int)direction), knPerM * levers.SumM);
    }

    private void TieTo(CoreSupport core)
    {
        int[] tied = [.. Enumerable.Range(0, state.Floors.Length).Where(floor => state.Floors[floor].Tied)];
        if (tied.Length == 0)
            return;
        double[] tiesAtM = [.. tied.Select(floor => state.Floors[floor].HeightM)];
        Matrix<double> bending = core.Bending(tiesAtM);
        Matrix<double> twisting = core.Twisting(tiesAtM);
        void Keep(int first, int second, double stiffness) => fromCore.Add((first, second, stiffness));
        for (int i = 0; i < tied.Length; i++)
        {
            for (int j = i; j < tied.Length; j++)
            {
                Keep(Freedom(tied[i], Turning), Freedom(tied[j], Turning), twisting[i, j]);
                foreach (Axis direction in Directions)
                    Spread(Keep, tied[i], tied[j], direction, core.LeversFor(direction), core.RigidityKnm2(direction) * bending[i, j]);
            }
        }
    }
}
