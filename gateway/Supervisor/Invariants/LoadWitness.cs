namespace LiftControl.Supervision;

/// <summary>
/// No shape is believed that the load cells contradict. A hanging slab that is bent pushes on its rods; where heights call for a
/// large reaction and the load shows next to none of it, the heights are wrong.
/// </summary>
internal sealed class LoadWitness(ColumnLinks links, SlabShape shape)
{
    /// <summary>A cracked slab gives at least this share of the reaction that its equivalent beams would.</summary>
    private const double LeastStiffness = 0.4;

    /// <summary>A reaction whose terms cancel to less than this share of their sizes could have either sign in a real plate.</summary>
    private const double LeastNetShare = 0.5;

    /// <summary>Rods that go slack shed no more.</summary>
    private const double MostShedShare = 0.8;

    /// <summary>A difference under this calls for no reaction that a load window would not hide.</summary>
    private const double LeastDifferenceMm = 2;

    /// <summary>One column can be caught on something. Two that both lack their reactions cannot be explained so.</summary>
    public bool ContradictsTheWires { get; private set; }

    public void Follow(StrokeModel model, StrokeState stroke)
    {
        int count = 0;
        for (int column = 0; shape.WorstMm > LeastDifferenceMm && column < links.Count; column++)
            count += !stroke.Columns[column].Levelled && Contradicts(model, stroke, shape.RiseMm, column) ? 1 : 0;
        ContradictsTheWires = count >= 2;
    }

    /// <summary>Whether this column's load rules out a slab with these rises.</summary>
    public bool Contradicts(StrokeModel model, StrokeState stroke, double[] riseMm, int column)
    {
        // A weighed slab's baseline has the bowl's forces in it already.
        (double netKn, double grossKn) = model.Reaction(column, riseMm, stroke.BaselineKn is null ? null : shape.DepthMm);
        double shareKn = stroke.BaselineKn?[column] ?? model.DesignKn[column];
        double doubtKn = model.Loads.WindowKn[column] + (stroke.BaselineKn is null ? RodForces.DesignDoubt * shareKn : 0);
        double leastKn = Math.Min(LeastStiffness * Math.Abs(netKn), netKn < 0 ? MostShedShare * shareKn : double.PositiveInfinity);
        double shownKn = Math.Sign(netKn) * (links[column].LoadKn - shareKn);
        return Math.Abs(netKn) > LeastNetShare * grossKn && leastKn > doubtKn && shownKn < leastKn - doubtKn;
    }
}
