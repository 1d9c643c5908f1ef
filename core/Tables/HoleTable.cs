using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

public sealed record HoleTable(ImmutableArray<HoleReading> Holes, TableSource Source)
{
    public static HoleTable Read(Stream stream, string name, Site site, HoleOptions options)
    {
        double holeM = options.HoleM ?? throw new BadInputException($"{name}: say which row of holes the figures are for.");
        return new([.. ColumnLevels.ReadHoles(stream, name, site.Grid).Select(hole => new HoleReading(hole.Key, holeM, hole.Value))],
            new TableSource { Words = Phrase.Verbatim(name) });
    }
}
