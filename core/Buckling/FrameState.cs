using LiftControl.Core.Sites;
using LiftControl.Core.Standards;

namespace LiftControl.Core.Buckling;

/// <summary>A slab that is off the casting bed. It makes the columns sway together, and may turn in plan.</summary>
/// <param name="HeightM">Of its underside, above the casting bed.</param>
/// <param name="Fixed">Whether it also holds the columns against turning.</param>
internal sealed record FrameFloor(int Slab, double HeightM, bool Hanging, bool Fixed, bool Tied);

/// <summary>What is on the columns at one moment.</summary>
/// <param name="Floors">From the lowest up.</param>
/// <param name="PinsAtM">The highest pins that carry a slab: the jacks', or with nothing hanging the highest slab's.</param>
/// <param name="SingleColumn">Whether a slab lies loose on top-bearing pins, so that the columns cannot count on each other
/// (4.2.3).</param>
internal sealed record FrameState(ImmutableArray<FrameFloor> Floors, double JacksAtM, double PinsAtM, bool SingleColumn)
{
    /// <summary>Heights closer than this are one, since a sliver of column spoils the equations.</summary>
    public const double ClosestM = 0.02;

    public static FrameState Parked(Site site, SlabPlaces places) => Of(site, places, lift: null, hangingAtM: 0);

    public static FrameState Lifting(Site site, SlabPlaces before, LiftStep lift, double heightM) => Of(site, before, lift, heightM);

    private static FrameState Of(Site site, SlabPlaces places, LiftStep? lift, double hangingAtM)
    {
        List<FrameFloor> floors = [];
        bool loose = false;
        foreach ((int slab, SlabPlace place) in places.Slabs.Index())
        {
            if (lift is not null && lift.Slabs.Contains(slab))
            {
                floors.Add(new FrameFloor(slab, places.HeightInStackM(lift, slab, hangingAtM), Hanging: true, Fixed: false, Tied: false));
            }
            else if (place.Raised)
            {
                floors.Add(new FrameFloor(slab, place.HeightM, Hanging: false, place.Fixed, place.Tied));
                loose |= !place.Gripping;
            }
        }

        ImmutableArray<FrameFloor> apart = Apart(floors, -site.Footing.DepthM);
        double highestM = apart.IsEmpty ? site.Columns.HeightM : apart[^1].HeightM;
        double jacksAtM = Math.Max(lift?.JacksAtM ?? places.JacksAtM, highestM + ClosestM);
        return new(apart, jacksAtM, lift is null ? highestM : jacksAtM, loose && site.Columns.TopBearingPins);
    }

    /// <summary>In order of height, and clear of the foot and of each other, even in a programme that other checks refuse.</summary>
    private static ImmutableArray<FrameFloor> Apart(List<FrameFloor> floors, double footM)
    {
        floors.Sort((first, second) => first.HeightM.CompareTo(second.HeightM));
        for (int floor = 0; floor < floors.Count; floor++)
        {
            double leastM = (floor == 0 ? footM : floors[floor - 1].HeightM) + ClosestM;
            if (floors[floor].HeightM < leastM)
                floors[floor] = floors[floor] with { HeightM = leastM };
        }

        return [.. floors];
    }
}
