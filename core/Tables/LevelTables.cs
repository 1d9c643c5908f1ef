using LiftControl.Core.Sites;

namespace LiftControl.Core.Tables;

public static class LevelTables
{
    public static LevelTable Rises(Stream stream, string name, Site site, TableOptions options) =>
        new(ColumnLevels.ReadSomeRises(stream, name, site.Grid), new TableSource { Words = Phrase.Verbatim(name) });

    public static LevelTable Sinking(Stream stream, string name, Site site, TableOptions options) =>
        new(ColumnLevels.ReadSinking(stream, name, site.Grid), new TableSource { Words = Phrase.Verbatim(name) });
}
