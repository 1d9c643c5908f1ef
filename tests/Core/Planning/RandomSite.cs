using System.Text;

namespace LiftControl.Core.Tests.Planning;

/// <summary>Site files without steps, of every kind that the planner treats differently. Some have no programme.</summary>
internal static class RandomSite
{
    private const string Core = "[core]\nstiffness_ratio = 9";

    public static string Text(Random random)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        string Spans(int count) => string.Join(", ", Enumerable.Range(0, count).Select(_ => Pick(5.4, 6, 6.6)));

        StringBuilder slabs = new();
        double seatM = 0;
        for (int slab = random.Next(1, 6); slab > 0; slab--)
        {
            seatM = Math.Round(seatM + 2.7 + (0.05 * random.Next(36)) + Pick(0, 0, 0.0125), 4);
            string form = Pick("type = 'solid'\nthickness_mm = 180", "type = 'solid'\nthickness_mm = 225",
                "type = 'box'\nthickness_mm = 300\nbox_side_mm = 500\nbox_height_mm = 180\nrib_mm = 80");
            slabs.Append(null, $"[[slabs]]\nname = 'slab {slab}'\n{form}\nconcrete = 'C30'\nseat_m = {seatM}\n");
        }

        return $"""
            format = 1
            name = "Random"
            mode = "{Pick("level", "level", "bowl")}"
            rules = ["gbj130"{Pick("", "", ", 'osha'")}]
            [grid]
            x_spans_m = [{Spans(random.Next(2, 4))}]
            y_spans_m = [{Spans(2)}]
            overhang_m = {Pick(0.6, 1.5)}
            {Pick("", "", "", "", "", "", "", "omit = ['A1']")}
            [columns]
            kind = "{Pick("precast", "precast", "cast-in-place")}"
            size_x_mm = {Pick(300, 400, 500)}
            size_y_mm = {Pick(350, 450)}
            height_m = {Math.Round(seatM + Pick(0.6, 1.2, 2.1), 4)}
            concrete = "C30"
            {Pick("", "", "pins = 'top-bearing'")}
            {Pick("", "hole_height_mm = 150", "hole_height_mm = 250")}
            [jacks]
            drive = "variable"
            capacity_kn = {Pick(900, 1300, 2000, 3500)}
            weight_kn = 5
            speed_mm_s = 0.6
            stroke_mm = {Pick(1200, 1500, 1800, 2000)}
            rod_area_mm2 = 3000
            {Pick("", "", "", Core, $"{Core}\nsymmetric = true", $"{Core}\nx_m = {Pick(-3, 6)}\ny_m = 6\ntorsion_knm2 = {Pick(1e4, 1e6)}")}
            {Pick("", "", "[footing]\ndepth_m = 0.5", "[footing]\nrotation_knm_per_rad = 83000")}
            {slabs}
            """;
    }
}
