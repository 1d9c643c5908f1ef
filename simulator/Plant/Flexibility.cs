using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace LiftControl.Plant;

/// <summary>The inverse of a stiffness matrix whose diagonal changes as springs make and break contact.</summary>
internal sealed class Flexibility
{
    private readonly Matrix<double> stiffness;
    private readonly double[] column;
    private readonly int size;
    private double[] inverse = [];
    private int updates;

    public Flexibility(Matrix<double> stiffnessKnPerMm)
    {
        stiffness = stiffnessKnPerMm;
        size = stiffness.RowCount;
        column = new double[size];
        Invert();
    }

    /// <summary>By Sherman and Morrison's formula, and now and then from scratch so that rounding cannot build up.</summary>
    public void AddSpring(int node, double knPerMm)
    {
        stiffness[node, node] += knPerMm;
        double pivot = 1 + (knPerMm * inverse[(node * size) + node]);
        if (++updates > size || pivot < 1e-4)
        {
            Invert();
            return;
        }

        inverse.AsSpan(node * size, size).CopyTo(column);
        for (int row = 0; row < size; row++)
        {
            double factor = knPerMm * column[row] / pivot;
            for (int other = 0; other < size; other++)
                inverse[(row * size) + other] -= factor * column[other];
        }
    }

    public void Deflect(double[] forcesKn, double[] deflectionsMm)
    {
        ReadOnlySpan<Lanes> forces = MemoryMarshal.Cast<double, Lanes>(forcesKn);
        for (int row = 0; row < size; row++)
        {
            ReadOnlySpan<double> mmPerKn = inverse.AsSpan(row * size, size);
            ReadOnlySpan<Lanes> lanes = MemoryMarshal.Cast<double, Lanes>(mmPerKn);
            Lanes sums = default;
            for (int at = 0; at < forces.Length; at++)
                sums += lanes[at] * forces[at];

            double sum = System.Numerics.Vector.Sum(sums);
            for (int at = forces.Length * Lanes.Count; at < size; at++)
                sum += mmPerKn[at] * forcesKn[at];
            deflectionsMm[row] = sum;
        }
    }

    private void Invert()
    {
        inverse = stiffness.Inverse().ToRowMajorArray();
        updates = 0;
    }
}
