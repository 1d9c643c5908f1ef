using LiftControl.Core.Sites;
using LiftControl.Core.Standards;
using MathNet.Numerics.LinearAlgebra;

namespace LiftControl.Core.Buckling;

/// <summary>
/// The core as the tied floors feel it: a cantilever from the columns' foot, which bends and twists about its shear centre.
/// </summary>
internal sealed class CoreSupport
{
    /// <summary>Stands for a core that does not twist: a thousand times any that a site may give.</summary>
    public const double RigidKnM2 = 1e14;

    private readonly Site site;

    private CoreSupport(Site site, CoreTwist twist)
    {
        this.site = site;
        Twist = twist;
    }

    public CoreTwist Twist { get; }

    /// <summary>Null unless the site describes how its core twists, or states that it is symmetric (GBJ 130-90 4.2.3).</summary>
    public static CoreSupport? Of(Site site) => site switch
    {
        { CoreStiffnessRatio: null } => null,
        { CoreTwist: { } twist } => new(site, twist),
        { CoreSymmetric: true } => new(site, new CoreTwist(site.Grid.XAxesM[^1] / 2, site.Grid.YAxesM[^1] / 2, RigidKnM2)),
        _ => null,
    };

    public double RigidityKnm2(Axis direction) =>
        site.CoreStiffnessRatio!.Value * site.Grid.Count * new ColumnSection(site.Columns, direction).StiffnessKnM2;

    public Levers LeversFor(Axis direction)
    {
        double leverM = ColumnSet.LeverM(site.Grid, direction, Twist.XM, Twist.YM);
        return new(1, leverM, leverM * leverM);
    }

    /// <summary>The force at each tie for a unit sway of any one, with an E·I of 1.</summary>
    public Matrix<double> Bending(IReadOnlyList<double> tiesAtM) =>
        Stiffness(tiesAtM, (lowerM, upperM) => lowerM * lowerM * ((3 * upperM) - lowerM) / 6);

    /// <summary>The torque at each tie for a radian at any one.</summary>
    public Matrix<double> Twisting(IReadOnlyList<double> tiesAtM) => Twist.TorsionKnM2 * Stiffness(tiesAtM, (lowerM, _) => lowerM);

    private Matrix<double> Stiffness(IReadOnlyList<double> tiesAtM, Func<double, double, double> flexibility)
    {
        double HeightM(int tie) => tiesAtM[tie] + site.Footing.DepthM;
        return Matrix<double>.Build
            .Dense(tiesAtM.Count, tiesAtM.Count, (i, j) => flexibility(HeightM(Math.Min(i, j)), HeightM(Math.Max(i, j))))
            .Inverse();
    }
}
