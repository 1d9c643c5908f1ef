using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Strips;

/// <summary>A site's strip models. Most sites repeat one floor, and a large plate takes seconds, so like slabs share one.</summary>
internal sealed class StripModels(Site site)
{
    private readonly Dictionary<int, StripModel> built = [];

    public StripModel this[int slab]
    {
        get
        {
            int first = site.FirstLike(slab);
            if (!built.TryGetValue(first, out StripModel? model))
                built[first] = model = LiftLoads.NeedsPlate(site, first) ? new PlateStrips(site, first) : new BeamStrips(site, first);
            return model;
        }
    }
}
