using LiftControl.Gateway.Journal;

namespace LiftControl.Dashboard.Tests;

/// <summary>Four columns and one slab, lifted in two short strokes.</summary>
internal static class SmallSite
{
    public static Entry.SiteLoaded Named(string name = "Shed", string slab = "roof") => new("shed.toml", $"""
        format = 1
        name = '{name}'
        mode = "level"

        [grid]
        x_spans_m = [6.0]
        y_spans_m = [6.0]
        overhang_m = 1.5

        [columns]
        kind = "precast"
        size_x_mm = 400
        size_y_mm = 400
        height_m = 4.0
        concrete = "C30"

        [jacks]
        drive = "contactor"
        capacity_kn = 600
        weight_kn = 5
        speed_mm_s = 2
        stroke_mm = 1800
        rod_area_mm2 = 1608

        [[slabs]]
        name = '{slab}'
        type = "solid"
        thickness_mm = 200
        concrete = "C30"
        seat_m = 0.6

        [[steps]]
        lift = ['{slab}']
        to_m = 0.2
        jacks_at_m = 2.0

        [[steps]]
        lift = ['{slab}']
        to_m = 0.6
        jacks_at_m = 2.0

        [[steps]]
        fix = '{slab}'
        joint = "welded"
        """, By: null);

    /// <summary>
    /// The same on the warehouse's grid, with three strokes. The jacks climb for the second, and the first two are wedged.
    /// </summary>
    public static Entry.SiteLoaded OfFortyColumns()
    {
        string site = Named().Text.Replace("x_spans_m = [6.0]", "x_spans_m = [6.0, 6.0, 6.0, 6.0, 6.0, 6.0, 6.0]", StringComparison.Ordinal)
            .Replace("y_spans_m = [6.0]", "y_spans_m = [6.0, 6.0, 6.0, 6.0]", StringComparison.Ordinal)
            .Replace("seat_m = 0.6", "seat_m = 1.2", StringComparison.Ordinal);
        return new("shed.toml", site[..site.IndexOf("[[steps]]", StringComparison.Ordinal)] + """
            [[steps]]
            lift = ["roof"]
            to_m = 0.2
            jacks_at_m = 2.0
            wedge = true

            [[steps]]
            lift = ["roof"]
            to_m = 0.7
            jacks_at_m = 2.6
            wedge = true

            [[steps]]
            lift = ["roof"]
            to_m = 1.2
            jacks_at_m = 2.6
            """, By: null);
    }
}
