using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Strips;

/// <summary>A site's strip models. Most sites repeat one floor, and a large plate takes seconds, so like slabs share one.</summary>
internal sealed class StripModels(Site site)
{
    private readonly Dictionary<int, BeamStrips> beams = [];
    private readonly Dictionary<int, PlateStrips> plates = [];

    /// <summary>The model that GBJ 130-90 3.1.5 prescribes.</summary>
    public StripModel this[int slab] => LiftLoads.NeedsPlate(site, slab) ? Plate(slab) : Shared(beams, slab, first => new(site, first));

    /// <summary>
    /// That model, and then the plate if it is another. Beams leave out the slab's twisting, and so understate differences.
    /// </summary>
    public ImmutableArray<StripModel> All(int slab) => LiftLoads.NeedsPlate(site, slab) ? [Plate(slab)] : [this[slab], Plate(slab)];

    private PlateStrips Plate(int slab) => Shared(plates, slab, first => new(site, first));

    private T Shared<T>(Dictionary<int, T> built, int slab, Func<int, T> build)
    {
        int first = site.FirstLike(slab);
        return built.TryGetValue(first, out T? model) ? model : built[first] = build(first);
    }
}
