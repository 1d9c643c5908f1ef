using LiftControl.Core.Plates;
using LiftControl.Core.Sites;
using static LiftControl.Core.Calculix.Deck;

namespace LiftControl.Core.Calculix;

/// <summary>
/// A slab on its columns for CalculiX, as S8R shells with the plate's rigidities. They are made thin, so that shear does not count.
/// The first step is its own weight, and the second a set of heights alone. Each prints the force at every column, in their order.
/// </summary>
internal sealed class SlabDeck
{
    private const double ThinM = 0.02;

    /// <summary>Under weight a support is a spring to a node of its own, whose force is then the reaction and nothing else.</summary>
    private const double SupportKnPerM = 1e9;

    private readonly Deck deck;
    private readonly double[] xLinesM;
    private readonly double[] yLinesM;

    /// <summary>By their places in half elements.</summary>
    private readonly Dictionary<(int I, int J), int> nodes = [];

    public SlabDeck(Site site, int slab, IReadOnlyList<double> riseMm, string heading)
    {
        deck = new($"{heading}\nUnits are kN and m. Step 1 is the slab's weight, and step 2 the worst heights that the limit allows.");
        Func<PlanRectangle, Rigidity> rigidity = RigidityMap.Of(site, slab, PlateModel.ConcretePoisson);
        PlateMesh mesh = new(site.Grid, site.Slabs[slab].Openings, PlateModel.FineMesh, rigidity);
        xLinesM = mesh.LinesM(Axis.X);
        yLinesM = mesh.LinesM(Axis.Y);

        // The supports' nodes come first, so that they are printed in the columns' order.
        int[] held = [.. site.Grid.Columns.Select(column =>
            Node(2 * mesh.NearestLine(Axis.X, column.XM), 2 * mesh.NearestLine(Axis.Y, column.YM)))];
        List<Rigidity> kinds = AddShells(mesh, rigidity);
        int[] grounds = [.. site.Grid.Columns.Select(column => deck.Node(column.XM, column.YM, -1))];
        foreach ((int node, int ground) in held.Zip(grounds))
            deck.Element("SPRING2", "SUPPORTS", ground, node);
        deck.Card("*SPRING, ELSET=SUPPORTS", Line(3, 3), Line(SupportKnPerM));
        deck.Card("*NSET, NSET=COLUMNS", grounds.Select(ground => Line(ground)));
        deck.Card("*NSET, NSET=HELD", held.Select(node => Line(node)));
        deck.Card("*BOUNDARY", held.Select(node => Line(node, 1, 2)).Append("COLUMNS, 1, 3"));

        deck.Card("*STEP");
        deck.Card("*STATIC");
        deck.Card("*DLOAD", kinds.Select((kind, index) => Line($"SLAB{index}", "P", -kind.WeightKpa)));
        EndStep("COLUMNS");
        deck.Card("*STEP");
        deck.Card("*STATIC");
        deck.Card("*DLOAD, OP=NEW");
        foreach (int[] ends in (int[][])[grounds, held])
            deck.Card("*BOUNDARY", ends.Select((node, column) => Line(node, 3, 3, riseMm[column] / 1000)));
        EndStep("HELD");
    }

    public override string ToString() => deck.ToString();

    private void EndStep(string printed)
    {
        deck.Card($"*NODE PRINT, NSET={printed}", "RF");
        deck.Card("*NODE FILE", "U");
        deck.Card("*END STEP");
    }

    /// <summary>Elements that are alike share a set, whose number is that of their rigidity in the list returned.</summary>
    private List<Rigidity> AddShells(PlateMesh mesh, Func<PlanRectangle, Rigidity> rigidityOf)
    {
        static double Rounded(double figure) => (float)figure;
        OrderedDictionary<Rigidity, string> sets = [];
        foreach ((int i, int j) in from i in Enumerable.Range(0, xLinesM.Length - 1)
                                   from j in Enumerable.Range(0, yLinesM.Length - 1)
                                   where mesh.At(Axis.X, i, j) is not null
                                   select (i, j))
        {
            Rigidity exact = rigidityOf(new PlanRectangle(xLinesM[i], yLinesM[j], xLinesM[i + 1], yLinesM[j + 1]));
            Rigidity kind = new(Rounded(exact.XKnm), Rounded(exact.YKnm), Rounded(exact.CouplingKnm),
                Rounded(exact.TwistKnm), Rounded(exact.WeightKpa));
            if (sets.TryAdd(kind, $"SLAB{sets.Count}"))
                AddSection(sets[kind], kind);
            (int X, int Y)[] places = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)];
            deck.Element("S8R", sets[kind], [.. places.Select(place => Node((2 * i) + place.X, (2 * j) + place.Y))]);
        }

        return [.. sets.Keys];
    }

    /// <summary>In plane stress D = Q·t³/12. Nothing couples the plane to the thickness, and shear across it is made stiff.</summary>
    private void AddSection(string set, Rigidity kind)
    {
        double perKnm = 12 / Math.Pow(ThinM, 3);
        double stiffKpa = perKnm * Math.Max(kind.XKnm, kind.YKnm);
        deck.Card($"*MATERIAL, NAME={set}");
        deck.Card("*ELASTIC, TYPE=ORTHO",
            Line(perKnm * kind.XKnm, perKnm * kind.CouplingKnm, perKnm * kind.YKnm, 0.0, 0.0, stiffKpa,
                perKnm * kind.TwistKnm, stiffKpa / 2),
            Line(stiffKpa / 2));
        deck.Card($"*SHELL SECTION, ELSET={set}, MATERIAL={set}", Line(ThinM));
    }

    private int Node(int i, int j)
    {
        static double At(double[] linesM, int half) => (linesM[half / 2] + linesM[(half + 1) / 2]) / 2;
        return nodes.TryGetValue((i, j), out int node) ? node : nodes[(i, j)] = deck.Node(At(xLinesM, i), At(yLinesM, j), 0);
    }
}
