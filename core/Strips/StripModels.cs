using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Strips;

/// <summary>A site's strip models. Most sites repeat one floor, and a large plate takes seconds, so like slabs share one.</summary>
internal sealed class StripModels(Site site)
{
    private readonly Dictionary<int, BeamStrips> beams = [];
    private readonly Dictionary<int, PlateStrips> plates = [];
    private readonly bool hasBeams = BeamLine.CanStandFor(site.Grid);

    /// <summary>The model that GBJ 130-90 3.1.5 prescribes.</summary>
    public StripModel this[int slab] => LiftLoads.NeedsPlate(site, slab) ? Plate(slab) : Beams(slab);

    /// <summary>
    /// The beams, if they can be formed, and then the plate. Beams leave out the slab's twisting, and so understate differences. They give
    /// the middle strips more than the plate does, and see no openings, so that an opening cannot lessen a figure.
    /// </summary>
    public ImmutableArray<StripModel> All(int slab) => hasBeams ? [Beams(slab), Plate(slab)] : [Plate(slab)];

    /// <summary>For a check that keeps to the code's model: that one, after the beams where it is the plate.</summary>
    public ImmutableArray<StripModel> ByCode(int slab) => LiftLoads.NeedsPlate(site, slab) ? All(slab) : [Beams(slab)];

    private BeamStrips Beams(int slab) => Shared(beams, slab, first => new(site, first));

    private PlateStrips Plate(int slab) => Shared(plates, slab, first => new(site, first));

    private T Shared<T>(Dictionary<int, T> built, int slab, Func<int, T> build)
    {
        int first = site.FirstLike(slab);
        return built.TryGetValue(first, out T? model) ? model : built[first] = build(first);
    }
}
