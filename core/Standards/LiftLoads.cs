using LiftControl.Core.Plates;
using LiftControl.Core.Sites;
using LiftControl.Core.Slabs;

namespace LiftControl.Core.Standards;

/// <summary>What the jacks are expected to feel of a slab. Unfactored, and without construction load.</summary>
public static class LiftLoads
{
    public static SupportModel Of(Site site, int slab) =>
        NeedsPlate(site, slab) ? PlateModel.Condense(site, slab) : new EquivalentBeams(site, slab).Supports();

    /// <summary>GBJ 130-90 3.1.5 keeps equivalent beams for a full rectangular grid without openings.</summary>
    public static bool NeedsPlate(Site site, int slab) => !site.Grid.Omit.IsEmpty || !site.Slabs[slab].Openings.IsEmpty;
}
